using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability.Systems.Analysis;

/// <summary>As much of a structure's unavailability over a horizon as it takes to bound that of several in series.</summary>
/// <param name="Calm">Its mean, with the outages counted as zero.</param>
/// <param name="RootMeanSquare">Of the same.</param>
/// <param name="Peak">It is no higher outside the outages and the <see cref="Spikes"/>.</param>
/// <param name="Outage">The share of the horizon for which it is sure to be failed, as it is while a test takes it out of service.</param>
/// <param name="Outages">The start and the end of each in turn, as shares of the horizon; null if they were not kept.</param>
internal sealed record Sketch(double Calm, double RootMeanSquare = 0, double Peak = 0, double Outage = 0, double[]? Outages = null)
{
    /// <summary>No figure of a sketch is out by this share.</summary>
    public const double Margin = 1e-4;

    public double Mean => Calm + Outage;

    /// <summary>The part of <see cref="Calm"/> that falls in brief spells, as when one channel is under test, and their peak.</summary>
    public (double Mean, double Peak) Spikes { get; init; }

    /// <summary>What is left of <see cref="Calm"/> at the least, once an outage of something else has hidden a share of the horizon.</summary>
    public double CalmBeside(double outage)
    {
        double hidden = Math.Min(outage * Math.Max(Peak, Spikes.Peak), Spikes.Mean + (outage * Peak));
        return Math.Max(0, Calm - hidden);
    }

    /// <summary>The share of the horizon for which any of some is out: both the same where the outages were kept.</summary>
    public static (double AtLeast, double AtMost) OutageOfAny(Sketch[] all)
    {
        Sketch[] some = Array.FindAll(all, sketch => sketch.Outage > 0);
        if (some.Length < 2 || Array.Exists(some, sketch => sketch.Outages is null))
        {
            return some.Length == 0 ? default : (some.Max(sketch => sketch.Outage), some.Sum(sketch => sketch.Outage));
        }

        double share = LengthOfUnion(Array.ConvertAll(some, sketch => sketch.Outages!));
        return (share, share);
    }

    /// <summary>Takes the spells of all the lists in the order of their starts, and counts what each adds to those before.</summary>
    [MethodImpl(Jit.HotLoop)]
    private static double LengthOfUnion(double[][] lists)
    {
        int[] next = new int[lists.Length];
        double length = 0, covered = double.NegativeInfinity;
        while (true)
        {
            int earliest = -1;
            double start = double.PositiveInfinity;
            for (int list = 0; list < lists.Length; list++)
            {
                if (next[list] < lists[list].Length && lists[list][next[list]] < start)
                {
                    earliest = list;
                    start = lists[list][next[list]];
                }
            }

            if (earliest < 0)
            {
                return length;
            }

            double end = lists[earliest][next[earliest] + 1];
            next[earliest] += 2;
            if (end > covered)
            {
                length += end - Math.Max(start, covered);
                covered = end;
            }
        }
    }
}

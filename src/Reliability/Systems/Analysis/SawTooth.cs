using Reliability.Numerics;
using Reliability.Systems.Lives;
using Reliability.Systems.Logic;

namespace Reliability.Systems.Analysis;

/// <summary>Questions about the shape of the unavailability. In most systems it only rises within a segment, which makes them exact.</summary>
internal sealed class SawTooth(Structure structure, Life[] lives, CancellationToken cancellation)
{
    private const int SamplesInPiece = 16;

    private readonly Evaluator<OneLane> evaluator = new(structure);

    public Probability At(Phase[] phases, double origin, double offset = 0)
    {
        double down = evaluator.Fails(phases, origin, new(offset)).Value;
        return Probability.FromSides(down, down <= 0.5 ? 1 - down : evaluator.Both(phases, origin, new(offset)).Works.Value);
    }

    /// <summary>The first time that it is highest.</summary>
    public CurvePoint Peak(Horizon horizon)
    {
        var timeline = Timeline.Folded(lives, horizon, cancellation);
        bool onlyRises = structure.IsCoherent && Array.TrueForAll(lives, life => life.OnlyRises);
        CurvePoint? peak = null;
        while (timeline.MoveNext())
        {
            foreach (double offset in onlyRises ? [timeline.Length] : Summits(timeline))
            {
                Probability down = At(timeline.Phases, timeline.Start, offset);
                if (peak is null || down > peak.Value.Unavailability)
                {
                    double hours = offset == timeline.Length ? Timeline.JustBefore(timeline.End) : timeline.Start + offset;
                    peak = new(new(hours), down);
                }
            }
        }

        return peak!.Value;
    }

    /// <summary>For a coherent system: the share of the time spent in each band between ascending levels. There is one more band than levels.</summary>
    public double[] ShareOfTimeBetween(Horizon horizon, double[] levels)
    {
        var timeline = Timeline.Folded(lives, horizon, cancellation);
        double[] shares = new double[levels.Length + 1];
        while (timeline.MoveNext())
        {
            double passed = 0;
            for (int band = 0; band <= levels.Length; band++)
            {
                double crossing = band < levels.Length ? Crossing(timeline, levels[band]) : timeline.Length;
                shares[band] += Math.Max(0, crossing - passed) / horizon.Hours * timeline.Repeats;
                passed = Math.Max(passed, crossing);
            }
        }

        return shares;
    }

    private double Down(Timeline segment, double offset) => evaluator.Fails(segment.Phases, segment.Start, new(offset)).Value;

    /// <summary>How far into a segment the unavailability reaches a level.</summary>
    private double Crossing(Timeline segment, double level)
    {
        double length = segment.Length, first = Down(segment, 0), last = Down(segment, length);
        if (first >= level || last <= level)
        {
            return first >= level ? 0 : length;
        }

        double Excess(double offset) => offset >= length ? 1 : (Down(segment, offset) / level) - 1;
        return Math.Min(length, Search.RootOfIncreasing(Excess, length * (level - first) / (last - first)));
    }

    /// <summary>
    /// With negation, or a repair under way, it can fall as well as rise. The segment is sampled more finely than its fastest leaf changes, and each
    /// sample that is higher than its neighbours is followed to its summit. The two ends are candidates too.
    /// </summary>
    private List<double> Summits(Timeline segment)
    {
        List<double> offsets = [0];
        double firstWidth = Math.Min(1 / segment.TotalRate, segment.Length) * (segment.RoughPower is null ? 1 : 1e-12);
        for (double start = 0, width; start < segment.Length; start += width)
        {
            width = Quadrature.PieceWidth(start, segment.Length, firstWidth);
            offsets.AddRange(Enumerable.Range(1, SamplesInPiece).Select(sample => start + (width * sample / SamplesInPiece)));
        }

        double[] downs = [.. offsets.Select(offset => Down(segment, offset))];
        List<double> summits = [0];
        for (int i = 0; i < downs.Length; i++)
        {
            int before = Math.Max(0, i - 1), after = Math.Min(downs.Length - 1, i + 1);
            if (downs[i] >= Math.Max(downs[before], downs[after]) && downs[i] > Math.Min(downs[before], downs[after]))
            {
                cancellation.ThrowIfCancellationRequested();
                double to = Math.Min(offsets[after], segment.Length), from = Math.Max(offsets[before], Math.Max(to * 1e-9, double.Epsilon));
                summits.Add(Search.MinimumBetween(offset => -Down(segment, offset), from, Math.Max(from, to)));
            }
        }

        summits.Add(segment.Length);
        return summits;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Reliability.Numerics;
using Reliability.Systems.Analysis;
using Reliability.Systems.Lives;

namespace Reliability.Systems.Planning;

/// <summary>Bounds the average unavailability of a coherent system over a set of schedules, from samples taken once.</summary>
/// <remarks>
/// At each sampled time, put every leaf at the lowest value that its remaining intervals allow. The system can be no
/// better than that. Raising one leaf then adds its rise times its Birnbaum importance, and raising the leaves before it
/// can shrink that importance by no more than the share of their availability that they may lose.
/// </remarks>
internal sealed class ScheduleGrid
{
    private const int FewestPoints = 4, MostPoints = 32;
    private const double CloseEnough = 1e-7;

    private readonly Evaluator<NativeLanes> evaluator;
    private readonly ScheduleSamples samples;
    private readonly MovedLeaf[] moved;
    private readonly SpanningCause[] spanning;
    private readonly long workOfOneBound;
    private long extraWork;

    // By column.
    private readonly NativeLanes[] sums;

    /// <param name="module">The system.</param>
    /// <param name="timings">By test.</param>
    /// <param name="exactly">The figure under an index into those for each test.</param>
    /// <exception cref="ArgumentOutOfRangeException">The timings are past a limit on dates or samples.</exception>
    public ScheduleGrid(DiagramModule module, Timing[][] timings, Func<int[], Probability> exactly)
    {
        evaluator = module.Model.NewEvaluator();
        var columns = new ScheduleColumns(module, timings);
        Life[] lives = columns.Lives;
        spanning = columns.Spanning;
        sums = new NativeLanes[lives.Length];
        Inspection[] spanningDates = [.. spanning.SelectMany(cause => cause.Inspections).Distinct()];

        // The fewest points that reproduce the exact figures for the two extreme schedules.
        int[][] extremes = [new int[timings.Length], Array.ConvertAll(timings, options => options.Length - 1)];
        double[] exact = Array.ConvertAll(extremes, choice => exactly(choice).Value);
        double[][] gains = Array.ConvertAll(timings, options => new double[options.Length]);
        double error;
        int points = FewestPoints;
        do
        {
            samples = new(lives, spanningDates, module.MissionTime, points, module.Cancellation);
            moved = columns.Moved(samples);
            foreach (SpanningCause cause in spanning)
            {
                cause.Forget();
            }

            double[] sampled = Array.ConvertAll(extremes, choice => Bound(Array.ConvertAll(choice, OptionSet.Only), gains));
            error = sampled.Zip(exact, (estimate, truth) => truth == 0 ? 0 : Math.Abs((estimate / truth) - 1)).Max();
            points *= 2;
        }
        while (error > CloseEnough && points <= MostPoints);

        Margin = CloseEnough + (100 * error);
        workOfOneBound = (long)samples.Weights.Length * NativeLanes.Count * (lives.Length + (3L * evaluator.Work));
    }

    /// <summary>The rough number of operations in the last bound.</summary>
    public long Work => workOfOneBound + extraWork;

    /// <summary>The relative error that a bound may have.</summary>
    public double Margin { get; }

    /// <summary>
    /// A floor such that every schedule made of the open options has an unavailability of at least the floor plus, for each
    /// test, the gain written for its option. With one option left for each test, the floor is the value.
    /// </summary>
    public double Bound(OptionSet[] open, double[][] gains)
    {
        extraWork = 0;
        NativeLanes[][] spanningValues = Array.ConvertAll(spanning, cause => cause.Lowest(open, samples, ref extraWork));
        foreach (MovedLeaf leaf in moved)
        {
            leaf.Open(open);
        }

        Array.Clear(sums);
        double floor = Floor(spanningValues, withGains: Array.Exists(open, options => options.Count > 1));
        foreach (double[] ofTest in gains)
        {
            Array.Clear(ofTest);
        }

        foreach (MovedLeaf leaf in moved)
        {
            foreach ((int test, int column) in leaf.Drivers)
            {
                foreach (int option in open[test])
                {
                    gains[test][option] += Vector.Sum(sums[column + option].Value);
                }
            }
        }

        return floor;
    }

    [MethodImpl(Jit.HotLoop)]
    private double Floor(NativeLanes[][] spanningValues, bool withGains)
    {
        Span<NativeLanes> leaves = evaluator.LeafFails;
        NativeLanes floor = default;
        for (int block = 0; block < samples.Weights.Length; block++)
        {
            ReadOnlySpan<NativeLanes> row = samples.Row(block);
            row[..leaves.Length].CopyTo(leaves);
            foreach (MovedLeaf leaf in moved)
            {
                leaves[leaf.Leaf] = leaf.Reaches[block].Lowest;
            }

            for (int i = 0; i < spanning.Length; i++)
            {
                spanningValues[i].AsSpan(block * spanning[i].Leaves, spanning[i].Leaves).CopyTo(leaves[spanning[i].FirstLeaf..]);
            }

            floor += samples.Weights[block] * evaluator.FailsFromLeaves();
            if (withGains)
            {
                AddGains(block, row);
            }
        }

        return Vector.Sum(floor.Value);
    }

    [MethodImpl(Jit.HotLoop)]
    private void AddGains(int block, ReadOnlySpan<NativeLanes> row)
    {
        evaluator.DifferentiateRoughly();
        ReadOnlySpan<NativeLanes> slopes = evaluator.LeafSlopes;
        NativeLanes weight = samples.Weights[block];
        foreach (MovedLeaf leaf in moved)
        {
            ref readonly MovedLeaf.Reach reach = ref leaf.Reaches[block];
            leaf.AddGains(reach, row, weight * slopes[leaf.Leaf], sums);
            weight *= reach.Kept;
        }
    }
}

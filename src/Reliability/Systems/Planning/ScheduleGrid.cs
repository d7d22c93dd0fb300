using System.Numerics;
using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability.Systems;

/// <summary>Bounds the average unavailability over a set of schedules, from samples taken once.</summary>
/// <remarks>
/// At each sampled time, put every leaf at the lowest value that its remaining intervals allow. The system can be no
/// better than that. Raising one leaf then adds its rise times its Birnbaum importance, and raising the leaves before it
/// can shrink that importance by no more than the share of their availability that they may lose.
/// </remarks>
internal sealed class ScheduleGrid : IScheduleRisk
{
    private readonly Func<int[], Probability> exactly;
    private readonly Structure structure;
    private readonly Evaluator<NativeLanes> evaluator;
    private readonly ScheduleSamples samples;
    private readonly int columns;

    // For each leaf that tests move: those tests, each with the column of its first interval. A common cause that
    // several tests can find takes the least of their columns. The first columns are the leaves with no test chosen.
    private readonly (int Leaf, (int Test, int Column)[] Drivers)[] moved;
    private readonly NativeLanes[] sums, lowest, highest, runnerUp;
    private readonly SpanningCause[] spanning;
    private readonly long workOfOneBound;
    private long extraWork;

    /// <param name="model">The system, open to retiming by these tests.</param>
    /// <param name="tests">The tests.</param>
    /// <param name="problem">Their intervals.</param>
    /// <param name="missionTime">The time over which to average.</param>
    public ScheduleGrid(SystemModel model, TestedSet[] tests, ScheduleProblem problem, Duration missionTime)
    {
        exactly = choice => model.Retimed(tests.Zip(problem.HoursOf(choice))).AverageUnavailability(missionTime, problem.Cancellation);
        CompiledDiagram diagram = model.Diagram;
        structure = diagram.Structure;
        evaluator = new(structure);

        ComponentLife[][] Options(int test) => Array.ConvertAll(problem.Hours[test], hours => model.LivesRetimed((tests[test], hours)));
        Dictionary<int, int> testOf = tests.Index().SelectMany(test => test.Item.Leaves, (test, leaf) => (leaf, test.Index)).ToDictionary();
        bool IsSpanning(PlacedCause cause) =>
            !cause.Split.EndsForAllAtOnce && cause.Members.Where(testOf.ContainsKey).Select(leaf => testOf[leaf]).Distinct().Count() > 1;
        spanning = [.. diagram.Causes.Where(IsSpanning).Select(cause => new SpanningCause(cause, model.LivesRetimed(), Options, testOf))];
        Inspection[] spanningDates = [.. spanning.SelectMany(cause => cause.Inspections).Distinct()];

        List<Life> lives = [.. model.Lives];
        var drivers = new List<(int Leaf, int Test, int Column)>();
        void AddColumns(int leaf, int test, IEnumerable<Life> byInterval)
        {
            drivers.Add((leaf, test, lives.Count));
            lives.AddRange(byInterval);
        }

        foreach ((int test, TestedSet tested) in tests.Index())
        {
            ComponentLife[][] options = Options(test);
            foreach (int leaf in tested.Leaves)
            {
                AddColumns(leaf, test, options.Select(option => diagram.OwnLife(leaf, option[leaf])));
            }

            foreach (PlacedCause cause in tested.Leaves.Select(diagram.CauseOf).OfType<PlacedCause>().Distinct().Where(cause => !IsSpanning(cause)))
            {
                Life[][] events = Array.ConvertAll(options, option => cause.LivesFor(cause.TestingIn(option)));
                foreach (int leaf in cause.Leaves)
                {
                    AddColumns(leaf, test, events.Select(option => option[leaf - cause.FirstLeaf]));
                }
            }
        }

        moved = [.. drivers.GroupBy(driver => driver.Leaf, (leaf, group) => (leaf, group.Select(driver => (driver.Test, driver.Column)).ToArray()))];
        columns = lives.Count;
        sums = new NativeLanes[columns];
        (lowest, highest, runnerUp) = (new NativeLanes[moved.Length], new NativeLanes[moved.Length], new NativeLanes[moved.Length]);

        // The fewest points that reproduce the exact figures for the two extreme schedules.
        int[][] extremes = [new int[tests.Length], Array.ConvertAll(problem.Hours, hours => hours.Length - 1)];
        double[] exact = Array.ConvertAll(extremes, choice => Exact(choice).Value);
        double[][] gains = Array.ConvertAll(problem.Hours, hours => new double[hours.Length]);
        double error;
        int order = 2;
        do
        {
            order *= 2;
            samples = new([.. lives], spanningDates, missionTime, order, problem.Cancellation);
            foreach (SpanningCause cause in spanning)
            {
                cause.Forget();
            }

            error = extremes.Select((choice, i) => exact[i] == 0 ? 0 : Math.Abs((Bound(Array.ConvertAll(choice, option => 1UL << option), gains) / exact[i]) - 1)).Max();
        }
        while (error > 1e-7 && order < 32);
        Margin = 1e-7 + (100 * error);
        workOfOneBound = (long)samples.Weights.Length * NativeLanes.Count * (columns + (3L * structure.Slots));
    }

    public long Work => workOfOneBound + extraWork;

    public double Margin { get; }

    public Probability Exact(int[] choice) => exactly(choice);

    [MethodImpl(Jit.HotLoop)]
    public double Bound(ulong[] masks, double[][] gains)
    {
        bool isOneSchedule = Array.TrueForAll(masks, BitOperations.IsPow2);
        NativeLanes floor = default;
        Array.Clear(sums);
        extraWork = 0;
        NativeLanes[][] spanningValues = Array.ConvertAll(spanning, cause => cause.Lowest(masks, samples, ref extraWork));
        for (int block = 0; block < samples.Weights.Length; block++)
        {
            ReadOnlySpan<NativeLanes> row = samples.Values.AsSpan(block * columns, columns);
            SetLeavesToLowest(row, masks);
            for (int i = 0; i < spanning.Length; i++)
            {
                int leaves = spanning[i].Leaves;
                spanningValues[i].AsSpan(block * leaves, leaves).CopyTo(evaluator.FailsBySlot.AsSpan(Structure.FirstLeaf + spanning[i].FirstLeaf));
            }

            floor += samples.Weights[block] * structure.Fails<NativeLanes>(evaluator.FailsBySlot);
            if (!isOneSchedule)
            {
                structure.Slopes<NativeLanes>(evaluator.FailsBySlot, [], evaluator.SlopesBySlot);
                AddGains(row, masks, samples.Weights[block]);
            }
        }

        Array.ForEach(gains, Array.Clear);
        foreach ((_, (int Test, int Column)[] drivers) in moved)
        {
            foreach ((int test, int column) in drivers)
            {
                for (int option = 0; option < gains[test].Length; option++)
                {
                    gains[test][option] += Vector.Sum(sums[column + option].Value);
                }
            }
        }

        return Vector.Sum(floor.Value);
    }

    [MethodImpl(Jit.HotLoop)]
    private void SetLeavesToLowest(ReadOnlySpan<NativeLanes> row, ulong[] masks)
    {
        Span<NativeLanes> leaves = evaluator.FailsBySlot.AsSpan(Structure.FirstLeaf);
        row[..structure.Leaves].CopyTo(leaves);
        NativeLanes one = NativeLanes.Of(1);
        for (int i = 0; i < moved.Length; i++)
        {
            NativeLanes least = one, second = one, most = one;
            foreach ((int test, int column) in moved[i].Drivers)
            {
                NativeLanes low = one, high = default;
                for (ulong mask = masks[test]; mask != 0; mask &= mask - 1)
                {
                    NativeLanes value = row[column + BitOperations.TrailingZeroCount(mask)];
                    low = NativeLanes.Min(low, value);
                    high = NativeLanes.Max(high, value);
                }

                second = NativeLanes.Min(second, NativeLanes.Max(least, low));
                least = NativeLanes.Min(least, low);
                most = NativeLanes.Min(most, high);
            }

            leaves[moved[i].Leaf] = lowest[i] = least;
            runnerUp[i] = second;
            highest[i] = most;
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void AddGains(ReadOnlySpan<NativeLanes> row, ulong[] masks, NativeLanes weight)
    {
        NativeLanes[] slopes = evaluator.SlopesBySlot;
        NativeLanes one = NativeLanes.Of(1);
        for (int i = 0; i < moved.Length; i++)
        {
            NativeLanes slope = weight * slopes[Structure.FirstLeaf + moved[i].Leaf];
            foreach ((int test, int column) in moved[i].Drivers)
            {
                // Only the test that holds the leaf at its lowest can raise it, and only as far as the next test allows.
                NativeLanes low = one;
                for (ulong mask = moved[i].Drivers.Length > 1 ? masks[test] : 0; mask != 0; mask &= mask - 1)
                {
                    low = NativeLanes.Min(low, row[column + BitOperations.TrailingZeroCount(mask)]);
                }

                NativeLanes own = moved[i].Drivers.Length > 1 ? NativeLanes.Select(low - lowest[i], 0, slope, default) : slope;
                for (ulong mask = masks[test]; mask != 0; mask &= mask - 1)
                {
                    int at = column + BitOperations.TrailingZeroCount(mask);
                    sums[at] += own * (NativeLanes.Min(row[at], runnerUp[i]) - lowest[i]);
                }
            }

            weight *= one - ((highest[i] - lowest[i]) / NativeLanes.Max(one - lowest[i], NativeLanes.Of(Elementary.Roundoff)));
        }
    }
}

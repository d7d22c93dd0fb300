using System.Numerics;
using System.Runtime.CompilerServices;
using Reliability.Numerics;
using Reliability.Systems.Analysis;
using Reliability.Systems.Lives;

namespace Reliability.Systems.Planning;

/// <summary>Bounds the average unavailability over a set of schedules, from samples taken once.</summary>
/// <remarks>
/// At each sampled time, put every leaf at the lowest value that its remaining intervals allow. The system can be no
/// better than that. Raising one leaf then adds its rise times its Birnbaum importance, and raising the leaves before it
/// can shrink that importance by no more than the share of their availability that they may lose.
/// </remarks>
internal sealed class ScheduleGrid : IScheduleRisk
{
    private readonly Func<int[], Probability> exactly;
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
        DiagramLeaves diagram = model.Leaves;
        evaluator = model.NewEvaluator();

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
        lowest = new NativeLanes[moved.Length];
        highest = new NativeLanes[moved.Length];
        runnerUp = new NativeLanes[moved.Length];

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

            double[] sampled = Array.ConvertAll(extremes, choice => Bound(Array.ConvertAll(choice, OptionSet.Only), gains));
            error = sampled.Zip(exact, (estimate, truth) => truth == 0 ? 0 : Math.Abs((estimate / truth) - 1)).Max();
        }
        while (error > 1e-7 && order < 32);
        Margin = 1e-7 + (100 * error);
        workOfOneBound = (long)samples.Weights.Length * NativeLanes.Count * (columns + (3L * evaluator.Work));
    }

    public long Work => workOfOneBound + extraWork;

    public double Margin { get; }

    public Probability Exact(int[] choice) => exactly(choice);

    [MethodImpl(Jit.HotLoop)]
    public double Bound(OptionSet[] open, double[][] gains)
    {
        bool isOneSchedule = Array.TrueForAll(open, options => options.Count == 1);
        NativeLanes floor = default;
        Array.Clear(sums);
        extraWork = 0;
        NativeLanes[][] spanningValues = Array.ConvertAll(spanning, cause => cause.Lowest(open, samples, ref extraWork));
        for (int block = 0; block < samples.Weights.Length; block++)
        {
            ReadOnlySpan<NativeLanes> row = samples.Values.AsSpan(block * columns, columns);
            SetLeavesToLowest(row, open);
            for (int i = 0; i < spanning.Length; i++)
            {
                int leaves = spanning[i].Leaves;
                spanningValues[i].AsSpan(block * leaves, leaves).CopyTo(evaluator.LeafFails[spanning[i].FirstLeaf..]);
            }

            floor += samples.Weights[block] * evaluator.FailsFromLeaves();
            if (!isOneSchedule)
            {
                evaluator.DifferentiateRoughly();
                AddGains(row, open, samples.Weights[block]);
            }
        }

        foreach (double[] ofTest in gains)
        {
            Array.Clear(ofTest);
        }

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
    private void SetLeavesToLowest(ReadOnlySpan<NativeLanes> row, OptionSet[] open)
    {
        Span<NativeLanes> leaves = evaluator.LeafFails;
        row[..leaves.Length].CopyTo(leaves);
        NativeLanes one = NativeLanes.Of(1);
        for (int i = 0; i < moved.Length; i++)
        {
            NativeLanes least = one, second = one, most = one;
            foreach ((int test, int column) in moved[i].Drivers)
            {
                NativeLanes low = one, high = default;
                foreach (int option in open[test])
                {
                    NativeLanes value = row[column + option];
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
    private void AddGains(ReadOnlySpan<NativeLanes> row, OptionSet[] open, NativeLanes weight)
    {
        ReadOnlySpan<NativeLanes> slopes = evaluator.LeafSlopes;
        NativeLanes one = NativeLanes.Of(1);
        for (int i = 0; i < moved.Length; i++)
        {
            NativeLanes slope = weight * slopes[moved[i].Leaf];
            foreach ((int test, int column) in moved[i].Drivers)
            {
                // Only the test that holds the leaf at its lowest can raise it, and only as far as the next test allows.
                NativeLanes low = one;
                foreach (int option in moved[i].Drivers.Length > 1 ? open[test] : default)
                {
                    low = NativeLanes.Min(low, row[column + option]);
                }

                NativeLanes own = moved[i].Drivers.Length > 1 ? NativeLanes.Select(low - lowest[i], 0, slope, default) : slope;
                foreach (int option in open[test])
                {
                    int at = column + option;
                    sums[at] += own * (NativeLanes.Min(row[at], runnerUp[i]) - lowest[i]);
                }
            }

            weight *= one - ((highest[i] - lowest[i]) / NativeLanes.Max(one - lowest[i], NativeLanes.Of(Elementary.Roundoff)));
        }
    }
}

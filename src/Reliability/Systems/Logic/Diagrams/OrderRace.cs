using Reliability.Numerics;

namespace Reliability.Systems.Logic;

/// <summary>Finds an order of the variables under which a diagram can be built, by trying several at once.</summary>
/// <remarks>
/// A diagram's size swings a thousandfold with the order, and no rule wins everywhere. So the orders take turns, with an
/// allowance that grows. The one that was furthest on after equal work gets most of it, and the first to finish is kept.
/// Work is counted in steps, so the result does not depend on the machine.
/// </remarks>
internal static class OrderRace
{
    // The leader may take this many times the steps of each of the others.
    private const int Lead = 8;

    // Most modules are done within this, and never pay for a second order.
    private const int HeadStart = 4096, HeadStartForEachNode = 16;

    /// <summary>Null if no order fits the limits.</summary>
    public static DiagramBuilder? Build(FaultTree tree, Limits limits, CancellationToken cancellation) =>
        DeepStack.Run(tree.Leaves, () => Race(tree, limits, cancellation));

    private static DiagramBuilder? Race(FaultTree tree, Limits limits, CancellationToken cancellation)
    {
        IEnumerable<int[]> orders = new VariableOrders(tree).All();
        List<DiagramBuilder> runners = [new(tree, orders.First(), null, cancellation)];
        long allowance = HeadStart + ((long)HeadStartForEachNode * tree.Count);
        if (Run(runners[0], allowance, runners, limits))
        {
            return runners[0];
        }

        runners.AddRange(orders.Skip(1).Select(order => new DiagramBuilder(tree, order, null, cancellation)));
        while (runners.Count > 0 && allowance < limits.Steps)
        {
            allowance = Math.Min(limits.Steps, allowance + (allowance / 2));
            long forEach = allowance / Lead;
            if (runners.Find(runner => Run(runner, forEach, runners, limits)) is { } quick)
            {
                return quick;
            }

            DiagramBuilder leader = runners.MaxBy(runner => runner.ProgressAfter(forEach))!;
            if (Run(leader, allowance, runners, limits))
            {
                return leader;
            }

            // Out of room: the others give up theirs, and then the leader has lost.
            if (leader.Table.Count >= leader.Table.MostNodes)
            {
                bool wasAlone = runners.Count == 1;
                runners = wasAlone ? [] : [leader];
            }
        }

        return null;
    }

    private static bool Run(DiagramBuilder runner, long steps, List<DiagramBuilder> all, Limits limits)
    {
        runner.Table.MostSteps = steps;
        runner.Table.MostNodes = limits.Nodes - all.Where(other => other != runner).Sum(other => other.Table.Count);
        return runner.Table.Steps < steps && runner.Continue();
    }
}

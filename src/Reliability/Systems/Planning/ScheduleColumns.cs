using Reliability.Systems.Lives;

namespace Reliability.Systems.Planning;

/// <summary>Every life that a schedule could give a leaf. The first columns are the leaves with no test chosen.</summary>
internal sealed class ScheduleColumns
{
    private readonly List<Life> lives;
    private readonly List<(int Leaf, Driver Driver)> drivers = [];

    /// <param name="model">The system, open to retiming by these tests.</param>
    /// <param name="tests">The tests.</param>
    /// <param name="hours">The intervals of each.</param>
    public ScheduleColumns(SystemModel model, TestedSet[] tests, double[][] hours)
    {
        DiagramLeaves diagram = model.Leaves;
        lives = [.. model.Lives];
        ComponentLife[][] Options(int test) => Array.ConvertAll(hours[test], interval => model.LivesRetimed((tests[test], interval)));
        Dictionary<int, int> testOf = tests.Index().SelectMany(test => test.Item.Leaves, (test, leaf) => (leaf, test.Index)).ToDictionary();
        bool IsSpanning(PlacedCause cause) =>
            !cause.Split.EndsForAllAtOnce && cause.Members.Where(testOf.ContainsKey).Select(leaf => testOf[leaf]).Distinct().Count() > 1;

        Spanning = [.. diagram.Causes.Where(IsSpanning).Select(cause => new SpanningCause(cause, model.LivesRetimed(), Options, testOf))];
        foreach ((int test, TestedSet tested) in tests.Index())
        {
            ComponentLife[][] options = Options(test);
            foreach (int leaf in tested.Leaves)
            {
                Add(leaf, test, options.Select(option => diagram.OwnLife(leaf, option[leaf])));
            }

            foreach (PlacedCause cause in tested.Leaves.Select(diagram.CauseOf).OfType<PlacedCause>().Distinct().Where(cause => !IsSpanning(cause)))
            {
                Life[][] events = Array.ConvertAll(options, option => cause.LivesFor(cause.TestingIn(option)));
                foreach (int leaf in cause.Leaves)
                {
                    Add(leaf, test, events.Select(option => option[leaf - cause.FirstLeaf]));
                }
            }
        }
    }

    /// <summary>By column.</summary>
    public Life[] Lives => [.. lives];

    /// <summary>The causes that have no columns, because they depend on several tests at once.</summary>
    public SpanningCause[] Spanning { get; }

    public MovedLeaf[] Moved(ScheduleSamples samples) =>
        [.. drivers.GroupBy(entry => entry.Leaf, entry => entry.Driver, (leaf, group) => new MovedLeaf(leaf, [.. group], samples))];

    private void Add(int leaf, int test, IEnumerable<Life> byInterval)
    {
        drivers.Add((leaf, new(test, lives.Count)));
        lives.AddRange(byInterval);
    }
}

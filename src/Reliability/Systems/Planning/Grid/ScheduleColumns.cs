using Reliability.Systems.Lives;

namespace Reliability.Systems.Planning;

/// <summary>Every life that a schedule could give a leaf. The first columns are the leaves with no test chosen.</summary>
internal sealed class ScheduleColumns
{
    private readonly List<Life> lives;
    private readonly List<(int Leaf, Driver Driver)> drivers = [];

    /// <param name="module">The system.</param>
    /// <param name="timings">By test.</param>
    public ScheduleColumns(DiagramModule module, Timing[][] timings)
    {
        DiagramLeaves diagram = module.Model.Leaves;
        lives = [.. diagram.LivesFor(module.Untested)];
        ComponentLife[][] Options(int test) => Array.ConvertAll(timings[test], timing => module.LivesUnder([(test, timing)]));
        Dictionary<int, int> testOf = module.Components.Index().SelectMany(test => test.Item, (test, leaf) => (leaf, test.Index)).ToDictionary();
        bool IsSpanning(PlacedCause cause) =>
            !cause.Split.EndsForAllAtOnce && cause.Members.Where(testOf.ContainsKey).Select(leaf => testOf[leaf]).Distinct().Count() > 1;

        Spanning = [.. diagram.Causes.Where(IsSpanning).Select(cause => new SpanningCause(cause, module.Untested, Options, testOf))];
        foreach ((int test, int[] components) in module.Components.Index())
        {
            ComponentLife[][] options = Options(test);
            foreach (int leaf in components)
            {
                Add(leaf, test, options.Select(option => diagram.OwnLife(leaf, option[leaf])));
            }

            foreach (PlacedCause cause in components.Select(diagram.CauseOf).OfType<PlacedCause>().Distinct().Where(cause => !IsSpanning(cause)))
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

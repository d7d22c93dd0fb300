using Reliability.Systems.Lives;

namespace Reliability.Systems;

// The same system under other test intervals.
public sealed partial class SystemModel
{
    /// <summary>The same system, with some components tested at another interval. A first test keeps its share of the interval.</summary>
    /// <param name="components">Hidden components of this diagram; at least one.</param>
    /// <param name="testInterval">Above zero, and in keeping with each one's <see cref="TestOptions"/>.</param>
    public SystemModel WithTestInterval(IEnumerable<Component> components, Duration testInterval)
    {
        var tested = new TestedSet(Leaves, components);
        if (!tested.Range.Allows(testInterval.TotalHours))
        {
            throw Guard.OutOfRange(nameof(testInterval), testInterval, tested.Range.ToString());
        }

        ComponentLife[] lives = LivesRetimed((tested, testInterval.TotalHours));
        return new(diagram.Refitted(lives, null, default), lives, designCautions);
    }

    /// <summary>
    /// The model with some tests stopped, and logic that suits whatever intervals they are given by
    /// <see cref="Retimed(IEnumerable{ValueTuple{TestedSet, double}})"/>.
    /// </summary>
    internal SystemModel OpenToRetiming(TestedSet[] tests, CancellationToken cancellation)
    {
        int[] plannedIn = [.. Enumerable.Repeat(Timetable.NotPlanned, componentLives.Length)];
        foreach ((int number, TestedSet test) in tests.Index())
        {
            foreach (int leaf in test.Leaves)
            {
                plannedIn[leaf] = number;
            }
        }

        // Any one interval will do to show which members of a test share their dates.
        CompiledDiagram open = diagram.Refitted(LivesRetimed(tests.Select(test => (test, 1.0))), plannedIn, cancellation);
        return new(open, LivesRetimed(tests.Select(test => (test, double.PositiveInfinity))), designCautions);
    }

    /// <summary>Quick, but only for the tests of <see cref="OpenToRetiming"/>.</summary>
    internal SystemModel Retimed(params IEnumerable<(TestedSet Tested, double Hours)> intervals) => new(diagram, LivesRetimed(intervals), designCautions);

    /// <summary>By component.</summary>
    internal ComponentLife[] LivesRetimed(params IEnumerable<(TestedSet Tested, double Hours)> intervals)
    {
        ComponentLife[] lives = [.. componentLives];
        foreach ((TestedSet tested, double hours) in intervals)
        {
            foreach (int leaf in tested.Leaves)
            {
                // From the component as given, which still knows its stagger if this model has stopped testing it.
                lives[leaf] = Leaves.Components[leaf].Life.Retimed(hours);
            }
        }

        return lives;
    }
}

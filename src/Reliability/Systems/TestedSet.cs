using System.Runtime.CompilerServices;

namespace Reliability.Systems;

/// <summary>Components that are to share one test interval, and the intervals that all of them allow.</summary>
internal sealed class TestedSet
{
    public TestedSet(
        DiagramLeaves diagram, IEnumerable<Component> components, double atMost = double.PositiveInfinity,
            [CallerArgumentExpression(nameof(components))] string name = "")
    {
        Component[] all = [.. Guard.NotEmpty(components, name).Distinct()];
        Leaves = Array.ConvertAll(all, diagram.LeafOf);
        Range = new(all[0].Name, 0, atMost);
        foreach ((Component component, int leaf) in all.Zip(Leaves))
        {
            if (leaf < 0 || component.Life.AllowedIntervals is not { } allowed)
            {
                throw new ArgumentException(
                    $"'{component.Name}' {(leaf < 0 ? "is not in this model's diagram" : "is not a hidden component, so it has no test interval")}.", name);
            }

            Range = Range with { Above = Math.Max(Range.Above, allowed.Above), AtMost = Math.Min(Range.AtMost, allowed.AtMost) };
        }

        if (Leaves.Select(diagram.CauseOf)
            .Distinct().FirstOrDefault(cause => cause?.Given.Factors is not null && cause.Members.Except(Leaves).Any()) is { } split)
        {
            throw new ArgumentException($"The members of '{split.Given.Name}' share one chance of failure, so they must all be in one test.", name);
        }

        if (Range.Above >= Range.AtMost)
        {
            throw new ArgumentException($"No interval suits all of these components: it would have to be {Range}.", name);
        }
    }

    public int[] Leaves { get; }

    public IntervalRange Range { get; }
}

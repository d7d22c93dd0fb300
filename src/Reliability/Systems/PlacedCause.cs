using Reliability.Systems.Lives;

namespace Reliability.Systems;

/// <summary>A common cause within a diagram, whose events are consecutive leaves.</summary>
/// <param name="Given">As the user stated it.</param>
/// <param name="Members">The leaf of each member.</param>
/// <param name="Split">Its events.</param>
/// <param name="FirstLeaf">The leaf of the first event.</param>
internal sealed record PlacedCause(Block.SharedCause Given, int[] Members, CommonCause Split, int FirstLeaf)
{
    private const int MostNamesListed = 10;

    public IEnumerable<int> Leaves => Enumerable.Range(FirstLeaf, Split.Events.Length);

    /// <summary>The event that fails all has the cause's own name. Each other lists its members.</summary>
    public IEnumerable<string> Names =>
        Split.Events.Select(shock => shock.Members.Length == Members.Length ? Given.Name : $"{Given.Name} ({Listed(shock.Members)})");

    /// <param name="lives">By component of the diagram.</param>
    public Testing[] TestingIn(ComponentLife[] lives) => Array.ConvertAll(Members, member => lives[member].Testing);

    public Life[] LivesFor(Testing[] testing) => Array.ConvertAll(Split.Events, shock => shock.LifeOf(testing));

    public bool HasSameEventsAs(PlacedCause other) => Split.Events.Length == other.Split.Events.Length
        && Split.Events.Zip(other.Split.Events).All(pair => pair.First.Members.AsSpan().SequenceEqual(pair.Second.Members));

    private string Listed(int[] members)
    {
        string names = string.Join(", ", members.Take(MostNamesListed).Select(member => Given.Members[member].Name));
        return members.Length <= MostNamesListed ? names : Guard.Invariant($"{names} and {members.Length - MostNamesListed} more");
    }
}

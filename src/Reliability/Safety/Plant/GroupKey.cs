using System.Runtime.CompilerServices;
using Reliability.Systems;

namespace Reliability.Safety;

/// <summary>Equal only for the same group, as <see cref="SafetyPart.IsSameAs"/> has it.</summary>
internal sealed record GroupKey(VotedGroup Group) : ILookalike
{
    public object Likeness => Group;

    public bool Equals(GroupKey? other) => other is not null && Group.IsSameAs(other.Group);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(Group.Channels);

    public override string ToString() => Group.Name;
}

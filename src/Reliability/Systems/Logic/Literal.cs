namespace Reliability.Systems.Logic;

/// <summary>A numbered node, or its negation. Node zero is the event that never happens.</summary>
/// <param name="Code">Twice the node, plus one if it is negated.</param>
internal readonly record struct Literal(int Code)
{
    public static Literal Never => new(0);

    public static Literal Always => new(1);

    public int Node => Code >> 1;

    public bool IsNegated => (Code & 1) == 1;

    public bool IsConstant => Code <= 1;

    public static Literal operator !(Literal literal) => new(literal.Code ^ 1);

    public static Literal Of(int node) => new(node << 1);

    /// <summary>This one, negated if another is.</summary>
    public Literal SignedLike(Literal other) => new(Code ^ (other.Code & 1));
}

namespace Reliability.Systems.Planning;

/// <summary>Compares lists of options, or of tests, by their items.</summary>
internal sealed class SameOptions : IEqualityComparer<int[]>
{
    public static SameOptions Comparer { get; } = new();

    public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(int[] obj)
    {
        int hash = 0;
        foreach (int option in obj)
        {
            hash = (hash * 131) + option;
        }

        return hash;
    }
}

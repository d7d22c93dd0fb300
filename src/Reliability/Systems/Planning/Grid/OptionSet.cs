using System.Numerics;

namespace Reliability.Systems.Planning;

/// <summary>The intervals that are still open to one test, as indices into its own list of them, which has the shortest first.</summary>
/// <param name="Bits">One for each index.</param>
internal readonly record struct OptionSet(ulong Bits)
{
    public const int MostOptions = 64;

    public int Count => BitOperations.PopCount(Bits);

    public int Shortest => BitOperations.TrailingZeroCount(Bits);

    public int Longest => BitOperations.Log2(Bits);

    private OptionSet WithoutShortest => new(Bits & (Bits - 1));

    public static OptionSet All(int count) => new(ulong.MaxValue >> (MostOptions - count));

    public static OptionSet Only(int option) => new(1UL << option);

    public bool Contains(int option) => (Bits & Only(option).Bits) != 0;

    public OptionSet Without(int option) => new(Bits & ~Only(option).Bits);

    public (OptionSet Shorter, OptionSet Longer) Halve()
    {
        OptionSet longer = this;
        for (int dropped = 0; dropped < Count / 2; dropped++)
        {
            longer = longer.WithoutShortest;
        }

        return (new(Bits ^ longer.Bits), longer);
    }

    /// <summary>The shortest first, without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    internal struct Enumerator(OptionSet left)
    {
        public int Current { get; private set; }

        public bool MoveNext()
        {
            bool hasMore = left.Bits != 0;
            Current = left.Shortest;
            left = left.WithoutShortest;
            return hasMore;
        }
    }
}

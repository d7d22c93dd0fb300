using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability.Systems.Planning;

/// <summary>A test that moves a leaf, and the leaf's column of samples under that test's first interval.</summary>
internal readonly record struct Driver(int Test, int Column);

/// <summary>A leaf that planned tests move, with the range that their open intervals leave it at each block of points.</summary>
/// <remarks>A common cause that several tests can find is as low as the best of them makes it.</remarks>
internal sealed class MovedLeaf(int leaf, Driver[] drivers, ScheduleSamples samples)
{
    // One box differs little from the last, so a range is worked out again only when its own tests change.
    private readonly OptionSet[] rangedFor = new OptionSet[drivers.Length];

    public int Leaf => leaf;

    public Driver[] Drivers => drivers;

    /// <summary>By block.</summary>
    public Reach[] Reaches { get; } = new Reach[samples.Weights.Length];

    [MethodImpl(Jit.HotLoop)]
    public void Open(OptionSet[] open)
    {
        bool hasChanged = false;
        for (int i = 0; i < drivers.Length; i++)
        {
            hasChanged |= rangedFor[i] != open[drivers[i].Test];
            rangedFor[i] = open[drivers[i].Test];
        }

        for (int block = 0; hasChanged && block < Reaches.Length; block++)
        {
            Reaches[block] = ReachAt(samples.Row(block), open);
        }
    }

    /// <summary>Adds, to each open interval's column, a slope times how far that interval raises the leaf above its lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddGains(in Reach reach, ReadOnlySpan<NativeLanes> row, NativeLanes slope, Span<NativeLanes> sums)
    {
        for (int i = 0; i < drivers.Length; i++)
        {
            // Only the test that holds the leaf at its lowest can raise it, and only as far as the next test allows.
            int column = drivers[i].Column;
            NativeLanes own = drivers.Length > 1 ? NativeLanes.Select(LowestOf(row[column..], rangedFor[i]) - reach.Lowest, 0, slope, default) : slope;
            foreach (int option in rangedFor[i])
            {
                sums[column + option] += own * (NativeLanes.Min(row[column + option], reach.RunnerUp) - reach.Lowest);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NativeLanes LowestOf(ReadOnlySpan<NativeLanes> byOption, OptionSet options)
    {
        NativeLanes lowest = NativeLanes.Of(1);
        foreach (int option in options)
        {
            lowest = NativeLanes.Min(lowest, byOption[option]);
        }

        return lowest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Reach ReachAt(ReadOnlySpan<NativeLanes> row, OptionSet[] open)
    {
        NativeLanes one = NativeLanes.Of(1), lowest = one, runnerUp = one, highest = one;
        foreach ((int test, int column) in drivers)
        {
            NativeLanes low = one, high = default;
            foreach (int option in open[test])
            {
                low = NativeLanes.Min(low, row[column + option]);
                high = NativeLanes.Max(high, row[column + option]);
            }

            runnerUp = NativeLanes.Min(runnerUp, NativeLanes.Max(lowest, low));
            lowest = NativeLanes.Min(lowest, low);
            highest = NativeLanes.Min(highest, high);
        }

        return new(lowest, runnerUp, one - ((highest - lowest) / NativeLanes.Max(one - lowest, NativeLanes.Of(Elementary.Roundoff))));
    }

    /// <param name="Lowest">The least unavailability that any open interval gives.</param>
    /// <param name="RunnerUp">The least that any other test gives; one if there is none.</param>
    /// <param name="Kept">The share of its availability that is left at its highest.</param>
    internal readonly record struct Reach(NativeLanes Lowest, NativeLanes RunnerUp, NativeLanes Kept);
}

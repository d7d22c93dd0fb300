using System.Runtime.CompilerServices;

namespace Reliability.Numerics;

/// <summary>Adds amounts to whole ranges of places. It is a segment tree, since running differences would have to subtract.</summary>
internal sealed class RangeSums(int mostPlaces)
{
    // Entry i covers what entries 2i and 2i + 1 do, and the second half are the places themselves.
    private readonly NativeLanes[] tree = new NativeLanes[2 * mostPlaces];
    private int places;

    public void Reset(int count)
    {
        places = count;
        tree.AsSpan(0, 2 * count).Clear();
    }

    /// <summary>To the places from one up to, but not including, another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int from, int to, NativeLanes amount)
    {
        for (int left = from + places, right = to + places; left < right; left = (left + 1) / 2, right /= 2)
        {
            if (int.IsOddInteger(left))
            {
                tree[left] += amount;
            }

            if (int.IsOddInteger(right))
            {
                tree[right - 1] += amount;
            }
        }
    }

    /// <summary>By place. To be asked once, after all has been added.</summary>
    public ReadOnlySpan<NativeLanes> Totals()
    {
        for (int entry = 2; entry < 2 * places; entry++)
        {
            tree[entry] += tree[entry / 2];
        }

        return tree.AsSpan(places, places);
    }
}

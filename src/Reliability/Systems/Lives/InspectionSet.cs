using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Reliability.Numerics;

namespace Reliability.Systems.Lives;

/// <summary>Gathers the different inspections of some lives.</summary>
internal sealed class InspectionSet
{
    // Most models have few different dates, and a short list is quicker to search than a set.
    private const int MostSearched = 16;

    private readonly List<Inspection> found = [];

    [MethodImpl(Jit.HotLoop)]
    public void Add(ReadOnlySpan<Inspection> inspections)
    {
        foreach (ref readonly Inspection inspection in inspections)
        {
            if (found.Count > MostSearched || !Holds(inspection))
            {
                found.Add(inspection);
            }
        }
    }

    /// <summary>In the order in which they were first added.</summary>
    public Inspection[] ToArray() => found.Count > MostSearched ? [.. found.Distinct()] : [.. found];

    private bool Holds(in Inspection inspection)
    {
        foreach (ref readonly Inspection known in CollectionsMarshal.AsSpan(found))
        {
            if (known.First == inspection.First && known == inspection)
            {
                return true;
            }
        }

        return false;
    }
}

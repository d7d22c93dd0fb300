using System.Runtime.CompilerServices;
using Reliability.Numerics;
using Reliability.Systems.Lives;
using Reliability.Systems.Logic;

namespace Reliability.Systems.Analysis;

/// <summary>Working memory for evaluating a structure at one time in each lane. It belongs to one call, so models can be shared.</summary>
internal sealed class Evaluator<T>(Structure structure)
    where T : struct, ILanes<T>
{
    public T[] FailsBySlot => field ??= GC.AllocateUninitializedArray<T>(structure.Slots);

    public T[] WorksBySlot => field ??= GC.AllocateUninitializedArray<T>(structure.Slots);

    public T[] SlopesBySlot => field ??= GC.AllocateUninitializedArray<T>(structure.Slots);

    /// <summary>By leaf: its chance of failure.</summary>
    public Span<T> LeafFails => FailsBySlot.AsSpan(Structure.FirstLeaf, structure.Leaves);

    /// <summary>By leaf: its chance of working.</summary>
    public Span<T> LeafWorks => WorksBySlot.AsSpan(Structure.FirstLeaf, structure.Leaves);

    /// <summary>By leaf: its Birnbaum importance.</summary>
    public ReadOnlySpan<T> LeafSlopes => SlopesBySlot.AsSpan(Structure.FirstLeaf, structure.Leaves);

    /// <summary>The rough number of operations in one pass.</summary>
    public int Work => structure.Slots;

    /// <summary>The system's chance of failure, by the quickest pass that keeps its digits.</summary>
    [MethodImpl(Jit.HotLoop)]
    public T Fails(Phase[] phases, double origin, T offset)
    {
        if (!structure.IsCoherent)
        {
            return Both(phases, origin, offset).Fails;
        }

        SetLeafFails(phases, origin, offset);
        return FailsFromLeaves();
    }

    /// <summary>Fills in both chances for every slot, and returns the system's.</summary>
    [MethodImpl(Jit.HotLoop)]
    public (T Fails, T Works) Both(Phase[] phases, double origin, T offset)
    {
        SetLeafFails(phases, origin, offset);
        Span<T> works = LeafWorks;
        for (int leaf = 0; leaf < phases.Length; leaf++)
        {
            works[leaf] = phases[leaf].Works(origin, offset);
        }

        structure.Both<T>(FailsBySlot, WorksBySlot);
        return (FailsBySlot[structure.TopSlot], WorksBySlot[structure.TopSlot]);
    }

    /// <summary>After <see cref="Both"/>, fills in the slopes.</summary>
    public void Differentiate() => structure.Slopes<T>(FailsBySlot, WorksBySlot, SlopesBySlot);

    /// <summary>For a coherent structure whose <see cref="LeafFails"/> the caller has set.</summary>
    public T FailsFromLeaves() => structure.Fails<T>(FailsBySlot);

    /// <summary>The same for any structure. It keeps the digits of a small result, unless that needs a leaf to work that all but never does.</summary>
    public T FailsFromLeavesByBothSides()
    {
        for (int leaf = 0; leaf < structure.Leaves; leaf++)
        {
            LeafWorks[leaf] = T.Of(1) - LeafFails[leaf];
        }

        structure.Both<T>(FailsBySlot, WorksBySlot);
        return FailsBySlot[structure.TopSlot];
    }

    /// <summary>After <see cref="FailsFromLeaves"/>, fills in the slopes, to absolute accuracy.</summary>
    public void DifferentiateRoughly() => structure.Slopes<T>(FailsBySlot, [], SlopesBySlot);

    [MethodImpl(Jit.HotLoop)]
    private void SetLeafFails(Phase[] phases, double origin, T offset)
    {
        Span<T> fails = LeafFails;
        for (int leaf = 0; leaf < phases.Length; leaf++)
        {
            fails[leaf] = phases[leaf].Fails(origin, offset);
        }
    }
}

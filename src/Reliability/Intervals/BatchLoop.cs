using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Reliability.Numerics;

namespace Reliability;

/// <summary>The one loop behind every span form. It checks and computes in the same pass, because big columns are bound by memory.</summary>
internal readonly ref struct BatchLoop<TFormula>
    where TFormula : struct, IBatchFormula
{
    private readonly BatchColumn mtbfs, second, testCosts, failureCosts;
    private readonly Span<double> destination;

    private BatchLoop(BatchColumn mtbfs, BatchColumn second, BatchColumn testCosts, BatchColumn failureCosts, Span<double> destination)
    {
        this.mtbfs = mtbfs;
        this.second = second;
        this.testCosts = testCosts;
        this.failureCosts = failureCosts;
        this.destination = destination;
    }

    public static void Run(
        BatchColumn mtbfs,
        BatchColumn second,
        BatchColumn testCosts,
        BatchColumn failureCosts,
        Span<double> destination,
        [CallerArgumentExpression(nameof(destination))] string name = "")
    {
        bool inPlace = mtbfs.IsInPlace(destination, name) | second.IsInPlace(destination, name)
            | (TFormula.HasCosts && (testCosts.IsInPlace(destination, name) | failureCosts.IsInPlace(destination, name)));
        var loop = new BatchLoop<TFormula>(mtbfs, second, testCosts, failureCosts, destination);

        // In place, a bad element found halfway would leave the caller's input half overwritten.
        if (inPlace)
        {
            loop.Pass(write: false);
        }

        loop.Pass(write: true);
    }

    private void Pass(bool write)
    {
        nuint vectorised = Vector512.IsHardwareAccelerated ? Advance<WideLanes>(0, write) : Vector.IsHardwareAccelerated ? Advance<NativeLanes>(0, write) : 0;
        int done = (int)Advance<OneLane>(vectorised, write);
        if (done < destination.Length)
        {
            mtbfs.Check(done, BatchRange.Positive);
            second.Check(done, TFormula.Second);
            testCosts.Check(done, BatchRange.NonNegative);
            failureCosts.Check(done, BatchRange.NonNegative);
        }
    }

    /// <summary>Goes on until a bad element or too few are left, and returns where it stopped.</summary>
    [MethodImpl(Jit.HotLoop)]
    private nuint Advance<T>(nuint index, bool write)
        where T : struct, ILanes<T>
    {
        for (; ; index += (nuint)T.Count)
        {
            index = write ? AdvanceInUsualRange<T>(index) : index;
            if (!TryLoad(index, out T mtbf, out T other, out T testCost, out T failureCost))
            {
                return index;
            }

            if (write)
            {
                TFormula.Apply(mtbf, other, testCost, failureCost).Store(ref MemoryMarshal.GetReference(destination), index);
            }
        }
    }

    // Kept free of calls: they would make the JIT spill vectors to the stack on every turn.
    [MethodImpl(Jit.HotLoop)]
    private nuint AdvanceInUsualRange<T>(nuint index)
        where T : struct, ILanes<T>
    {
        while (TryLoad(index, out T mtbf, out T other, out T testCost, out T failureCost)
            && TFormula.TryUsualRange(mtbf, other, testCost, failureCost, out T result))
        {
            result.Store(ref MemoryMarshal.GetReference(destination), index);
            index += (nuint)T.Count;
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryLoad<T>(nuint index, out T mtbf, out T other, out T testCost, out T failureCost)
        where T : struct, ILanes<T>
    {
        mtbf = other = testCost = failureCost = default;
        if (index + (nuint)T.Count > (nuint)destination.Length)
        {
            return false;
        }

        mtbf = T.Load(in mtbfs.First, index);
        other = T.Load(in second.First, index);
        if (TFormula.HasCosts)
        {
            testCost = T.Load(in testCosts.First, index);
            failureCost = T.Load(in failureCosts.First, index);
        }

        return BatchColumn.AllIn(mtbf, BatchRange.Positive) && BatchColumn.AllIn(other, TFormula.Second)
            && (!TFormula.HasCosts || (BatchColumn.AllIn(testCost, BatchRange.NonNegative) && BatchColumn.AllIn(failureCost, BatchRange.NonNegative)));
    }
}

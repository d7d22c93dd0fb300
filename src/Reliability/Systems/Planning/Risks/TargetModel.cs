using Reliability.Systems.Planning;

namespace Reliability.Systems;

/// <summary>How the figure of one target depends on a plant's tests. It belongs to one thread at a time.</summary>
/// <remarks>The searches speak of an unavailability, so a rate is passed to them as its figure per hour.</remarks>
internal abstract class TargetModel
{
    /// <summary>The plant's numbers of those that bear on it, in order. Timings are given in the same order.</summary>
    public abstract int[] Tests { get; }

    /// <summary>Under the tests as they are now.</summary>
    public abstract Probability Now { get; }

    /// <summary>Whether the figure is just the sum of its modules'.</summary>
    public abstract bool IsSum { get; }

    /// <summary>False if the figure depends on when tests begin, but cannot be told of a <see cref="Timing.Shift"/>.</summary>
    public bool AllowsShifts { get; init; } = true;

    public abstract IModule[] Modules();

    /// <summary>The figure to report, and to hold against the target.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The timings are past a limit on dates.</exception>
    public abstract Probability Exact(Timing[] timings, Work work);

    /// <summary>Whether <see cref="Exact"/> is sure not to throw, given that each module could be measured.</summary>
    public virtual bool CanSurelyBeSolved(Timing[] timings) => true;

    /// <summary>Null for a sum.</summary>
    public virtual SystemModel? ModelUnder(Timing[] timings) => null;

    public abstract Cautions CautionsUnder(Timing[] timings);

    /// <summary>Whether tests would together defeat a vote, where dates are being chosen.</summary>
    public virtual bool IsBarred(Timing[] timings) => false;
}

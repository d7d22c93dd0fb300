namespace Reliability.Systems;

/// <summary>The interval chosen for part of a system, or the best that can be done if none meets the target.</summary>
public sealed record IntervalChoice
{
    internal IntervalChoice(TestInterval test, Probability unavailability, bool meetsTarget)
    {
        Interval = meetsTarget ? test.Interval : null;
        BestInterval = meetsTarget ? null : test.Interval;
        Unavailability = unavailability;
        Cautions = meetsTarget ? test.Cautions : test.Cautions & ~Cautions.NoTestNeeded;
    }

    /// <summary>The answer: infinite if no test is needed, and null if no interval meets the target.</summary>
    public Duration? Interval { get; }

    /// <summary>Only where no interval meets the target: the one that comes closest.</summary>
    public Duration? BestInterval { get; }

    /// <summary>What that interval achieves: the peak for a minimum availability, and otherwise the average.</summary>
    public Probability Unavailability { get; }

    /// <summary>Reasons to look twice at that interval.</summary>
    public Cautions Cautions { get; private init; }

    /// <summary>Whichever of the two there is.</summary>
    internal Duration Chosen => Interval ?? BestInterval.GetValueOrDefault();

    internal IntervalChoice With(Cautions more) => this with { Cautions = Cautions | more };
}

using Reliability.Systems;

namespace Reliability.Safety;

/// <summary>How a safety function's figures are worked out.</summary>
public abstract class SafetyMethod
{
    private protected SafetyMethod()
    {
    }

    /// <summary>The equations of <see cref="Iec61508"/>, summed over the parts.</summary>
    public static SafetyMethod Simplified { get; } = new SimplifiedMethod();

    /// <summary>Infinite for the long run.</summary>
    internal abstract Duration MissionTime { get; }

    /// <summary>The model of <see cref="ExactSafety"/>, for the whole function at once.</summary>
    /// <param name="missionTime">Above zero; infinite for the long run.</param>
    public static SafetyMethod Exact(Duration missionTime) => new ExactMethod(new(Guard.Positive(missionTime)));

    internal abstract Stages Figure(SafetyPart[] parts, DemandMode mode, CancellationToken cancellation);

    /// <summary>What a verdict rests on: the PFDavg, or the mean rate of dangerous failure while the function works.</summary>
    internal abstract double Measure(SafetyPart[] parts, DemandMode mode, CancellationToken cancellation);

    /// <summary>A simplified figure can be above one, or infinite, and no target is.</summary>
    internal double MeasureUpToOne(SafetyPart[] parts, DemandMode mode, CancellationToken cancellation) => Math.Min(1, Measure(parts, mode, cancellation));

    internal abstract Cautions CautionsOf(SafetyPart[] parts, DemandMode mode);

    /// <summary>A measure that no intervals for the chosen groups can better: as if they were tested all the time, at no harm.</summary>
    internal abstract double Floor(PlanningTask task);

    internal abstract IntervalChoice Longest(PlanningTask task);

    internal ScheduleChoice Cheapest(PlanningTask task, double[] costs, TestCalendar calendar) => OneTargetPlanning.Cheapest(
        new FunctionTarget("The function", task.Parts, task.Target, this),
        [.. task.Chosen.Zip(costs, (group, cost) => new ProofTest(cost, group))],
        calendar,
        task.Cancellation);
}

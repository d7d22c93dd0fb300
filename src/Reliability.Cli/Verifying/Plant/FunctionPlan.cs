using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>When a plant's plan tests one part.</summary>
/// <param name="Interval">As planned.</param>
/// <param name="FirstTests">By channel.</param>
/// <param name="SharedBy">The functions that rest on its test, if there are several.</param>
internal sealed record PartPlan(Duration Interval, Duration[] FirstTests, string[] SharedBy)
{
    public bool IsStaggered => FirstTests.Distinct().Count() > 1;
}

/// <summary>What a plant's plan does for one function.</summary>
/// <param name="Parts">The function's.</param>
/// <param name="OfParts">One for each part, or null where a part keeps its own tests.</param>
/// <param name="Outcome">By both methods.</param>
/// <param name="IsProven">Whether the plant's plan is proven the cheapest.</param>
/// <param name="Obstacle">In words, if the plan misses its target.</param>
internal sealed record FunctionPlan(SheetPart[] Parts, PartPlan?[] OfParts, ScheduleTarget Outcome, bool IsProven, string? Obstacle)
{
    public Intervals Intervals => new(Obstacle is null ? [.. OfParts.Select(part => part?.Interval)] : null, Outcome.Planned, Obstacle, IsProven);

    /// <summary>By the function's own rows, so that a shared test counts in full.</summary>
    public double CostNow => CostAt(new Duration?[Parts.Length]);

    public double? Cost => Intervals.OfParts is { } intervals ? CostAt(intervals) : null;

    /// <summary>Null if it keeps its own tests, or the target is missed.</summary>
    public PartPlan? OfPart(int index) => Obstacle is null ? OfParts[index] : null;

    private double CostAt(Duration?[] intervals) =>
        Parts.Zip(intervals, (part, interval) => part.TestCost?.Amount / (interval ?? (part.Exact as VotedGroup)?.ProofTestInterval)?.TotalYears ?? 0).Sum();
}

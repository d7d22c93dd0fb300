using Reliability.Safety;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>Proof-test intervals for a function's parts, or why there are none.</summary>
/// <param name="OfParts">One for each part, or null where a part keeps its own; null if none will do.</param>
/// <param name="Figure">The worse of the two methods' figures under them.</param>
/// <param name="Obstacle">In words, where none will do.</param>
/// <param name="IsProven">Whether all others were ruled out.</param>
internal sealed record Intervals(Duration?[]? OfParts, double Figure, string? Obstacle = null, bool IsProven = true);

/// <summary>The longest common proof-test interval and the cheapest set, each of which meets the target's figure by both methods.</summary>
internal sealed class TestAdvice
{
    private const int MostTightenings = 12;

    private readonly BothMethods function;
    private readonly Requirement requirement;
    private readonly double limit;
    private readonly CancellationToken cancellation;

    /// <remarks>The function must have a target and a voted group.</remarks>
    public TestAdvice(BothMethods function, Requirement requirement, TestCalendar calendar, Remarks remarks, CancellationToken cancellation)
    {
        (this.function, this.requirement, this.cancellation) = (function, requirement, cancellation);
        limit = requirement.Limit.GetValueOrDefault();
        Common = ByBothMethods(Longest);
        if (function.Parts.Any(part => part.TestCost is not null))
        {
            Duration[] allowed = [.. calendar.Intervals.Where(interval => !(interval > requirement.LongestInterval))];
            Cheapest = allowed.Length == 0
                ? new(null, 1, "the calendar has no interval within the maximum")
                : ByBothMethods((parts, method, allowedFigure) => CheapestOn(new(allowed), parts, method, allowedFigure));
        }

        if (new[] { Common, Cheapest }.Any(Stretches))
        {
            remarks.Cautions.Add(Stretch.Caution);
        }
    }

    /// <summary>Plans with the parts as one method sees them.</summary>
    private delegate Intervals Planner(SafetyPart[] parts, SafetyMethod method, double allowed);

    public Intervals Common { get; }

    public Duration? CommonInterval => Common.OfParts?.Max();

    /// <summary>Null where no part has a cost.</summary>
    public Intervals? Cheapest { get; }

    public double? CostNow => Cheapest is null ? null : CostAt([.. function.Parts.Select(part => (part.Exact as VotedGroup)?.ProofTestInterval)]);

    public double? CheapestCost => Cheapest?.OfParts is { } intervals ? CostAt(intervals) : null;

    private double CostAt(Duration?[] intervals) => function.Parts.Zip(intervals, (part, interval) => part.TestCost?.Amount / interval?.TotalYears ?? 0).Sum();

    private bool Stretches(Intervals? plan) => plan?.OfParts is { } intervals
        && function.Parts.Zip(intervals).Any(pair => pair.First.Exact is VotedGroup group && Stretch.IsBold(group.ProofTestInterval, pair.Second));

    /// <summary>
    /// The best plan by one method is the best by both if the other accepts it. The standard's is tried first, since it is quick and usually the worse.
    /// If each rejects the other's, the standard's target is tightened until the exact method agrees.
    /// </summary>
    private Intervals ByBothMethods(Planner plan)
    {
        Intervals ByStandard(double allowed) => Checked(plan([.. function.Standard.Parts], SafetyMethod.Simplified, allowed));
        bool IsSettled(Intervals answer) => answer.OfParts is null || answer.Figure <= limit;

        Intervals standard = ByStandard(limit);
        if (IsSettled(standard))
        {
            return standard;
        }

        Intervals exact = Checked(plan([.. function.Exact.Parts], function.ExactMethod, limit));
        if (IsSettled(exact))
        {
            return exact;
        }

        double allowed = limit;
        for (int tries = 0; tries < MostTightenings && !IsSettled(standard); tries++)
        {
            allowed *= 0.99 * limit / standard.Figure;
            standard = ByStandard(allowed);
        }

        return standard.OfParts is not null && IsSettled(standard)
            ? standard with { IsProven = false }
            : new(null, exact.Figure, "none was found that both methods accept");
    }

    private Intervals Checked(Intervals plan)
    {
        if (plan.OfParts is null)
        {
            return plan;
        }

        BothMethods planned = function.TestedEvery(plan.OfParts);
        return plan with { Figure = Math.Max(planned.ExactFigure(), planned.ByStandard(planned.Standard).Total) };
    }

    private Intervals Longest(SafetyPart[] parts, SafetyMethod method, double allowed)
    {
        ProofTestPlan<Duration?> plan = new SafetyFunction(parts).LongestProofTestInterval(parts.OfType<VotedGroup>(), function.TargetOf(allowed), method, cancellation);
        if (plan.Answer is not { } longest)
        {
            return Blocked(plan);
        }

        // An interval past the mission's end would only be a promise about years that were not assessed.
        Duration interval = new[] { longest, function.Mission, requirement.LongestInterval ?? longest }.Min();
        return parts.OfType<VotedGroup>().Any(group => group.TestDuration >= interval)
            ? new(null, 1, "a test does not fit in the longest interval allowed")
            : new([.. parts.Select(part => part is VotedGroup ? interval : (Duration?)null)], 0);
    }

    private Intervals CheapestOn(TestCalendar calendar, SafetyPart[] parts, SafetyMethod method, double allowed)
    {
        int[] costed = [.. Enumerable.Range(0, parts.Length).Where(index => function.Parts[index].TestCost is not null)];
        ProofTestPlan<TestSchedule> plan = new SafetyFunction(parts).CheapestProofTests(
            costed.Select(index => ((VotedGroup)parts[index], function.Parts[index].TestCost.GetValueOrDefault().Amount)),
                calendar, function.TargetOf(allowed), method, cancellation);
        if (plan.Answer is not { } schedule)
        {
            return Blocked(plan);
        }

        var intervals = new Duration?[parts.Length];
        foreach ((int index, Duration interval) in costed.Zip(schedule.Intervals))
        {
            intervals[index] = interval;
        }

        return new(intervals, 0, IsProven: plan.IsProvenOptimal);
    }

    private Intervals Blocked<T>(ProofTestPlan<T> plan)
    {
        double best = plan.Pfh?.PerHour ?? plan.AveragePfd.Value;
        string cause = plan.Obstacle == PlanObstacle.OtherFailures ? "what these tests cannot find" : "the best interval";
        return new(null, best, $"{cause} gives a {VerifyWords.Measure(function.Mode)} of {Words.PowerOfTen(best)}, most of all in {plan.LimitingPart?.Name}");
    }
}

using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>Proof-test intervals for a function's parts, or why there are none.</summary>
/// <param name="OfParts">One for each part, or null where a part keeps its own; null if none will do.</param>
/// <param name="Figure">The worse of the two methods' figures under them.</param>
/// <param name="Obstacle">In words, where none will do.</param>
/// <param name="IsProven">Whether all others were ruled out.</param>
internal sealed record Intervals(Duration?[]? OfParts, double Figure, string? Obstacle = null, bool IsProven = true);

/// <summary>The longest proof-test interval for all of a function's parts that meets the target's figure by both methods.</summary>
internal sealed class TestAdvice
{
    private const int MostTightenings = 12;

    private readonly BothMethods function;
    private readonly Requirement requirement;
    private readonly double limit;
    private readonly CancellationToken cancellation;

    /// <remarks>The function must have a target and a voted group.</remarks>
    public TestAdvice(BothMethods function, Requirement requirement, Remarks remarks, CancellationToken cancellation)
    {
        this.function = function;
        this.requirement = requirement;
        this.cancellation = cancellation;
        limit = requirement.Limit.GetValueOrDefault();
        Common = ByBothMethods();
        if (function.Exact.Parts.OfType<VotedGroup>().Any(group => Stretch.IsBold(group.ProofTestInterval, CommonInterval)))
        {
            remarks.Cautions.Add(Stretch.Caution);
        }
    }

    public Intervals Common { get; }

    public Duration? CommonInterval => Common.OfParts?.Max();

    /// <summary>
    /// The best plan by one method is the best by both if the other accepts it. The standard's is tried first, since it is quick and usually the worse.
    /// If each rejects the other's, the standard's target is tightened until the exact method agrees.
    /// </summary>
    private Intervals ByBothMethods()
    {
        Intervals ByStandard(double allowed) => Checked(Longest([.. function.Standard.Parts], SafetyMethod.Simplified, allowed));
        bool IsSettled(Intervals answer) => answer.OfParts is null || answer.Figure <= limit;

        Intervals standard = ByStandard(limit);
        if (IsSettled(standard))
        {
            return standard;
        }

        Intervals exact = Checked(Longest([.. function.Exact.Parts], function.ExactMethod, limit));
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
        ProofTestPlan<Duration?> plan =
            new SafetyFunction(parts).LongestProofTestInterval(parts.OfType<VotedGroup>(), function.TargetOf(allowed), method, cancellation);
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

    private Intervals Blocked(ProofTestPlan<Duration?> plan)
    {
        double best = plan.Pfh?.PerHour ?? plan.AveragePfd.Value;
        string cause = plan.Obstacle == PlanObstacle.OtherFailures ? "what these tests cannot find" : "the best interval";
        return new(null, best, $"{cause} gives a {VerifyWords.Measure(function.Mode)} of {Words.PowerOfTen(best)}, most of all in {plan.LimitingPart?.Name}");
    }
}

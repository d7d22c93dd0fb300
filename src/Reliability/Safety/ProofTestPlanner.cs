using Reliability.Systems;

namespace Reliability.Safety;

/// <summary>Chooses proof-test intervals by either method, and works out what is to blame when none will do.</summary>
internal sealed class ProofTestPlanner(SafetyPart[] parts, VotedGroup[] chosen, SafetyTarget target, SafetyMethod method, CancellationToken cancellation)
{
    public ProofTestPlan<Duration?> Longest()
    {
        if (Blocked<Duration?>() is { } blocked)
        {
            return blocked;
        }

        IntervalChoice choice = method.Longest(parts, chosen, target.AveragePfd, cancellation);
        return Plan(choice.Interval, [.. chosen.Select(_ => choice.Chosen)], choice.Unavailability, choice.Cautions, true);
    }

    public ProofTestPlan<TestSchedule> Cheapest(double[] costs, TestCalendar calendar)
    {
        if (Blocked<TestSchedule>() is { } blocked)
        {
            return blocked;
        }

        ScheduleChoice choice = method.Cheapest(parts, chosen, costs, calendar, target.AveragePfd, cancellation);
        TestSchedule schedule = choice.Schedule;
        return Plan(choice.Cheapest, [.. schedule.Intervals], schedule.AverageUnavailability, Cautions.None, choice.IsProvenOptimal);
    }

    private ProofTestPlan<T>? Blocked<T>()
    {
        Probability floor = Probability.FromFraction(Math.Min(1, method.PfdFloor(parts, chosen, cancellation)));
        SafetyPart weakest = parts.MinBy(part => part.ArchitecturalLimit)!;
        double Floor(SafetyPart part) => method.PfdFloor([part], [.. chosen.Where(group => ReferenceEquals(group, part))], cancellation);
        if (weakest.ArchitecturalLimit < target.Sil)
        {
            return new(floor) { Obstacle = PlanObstacle.Architecture, LimitingPart = weakest, Cautions = CautionsOf(parts) };
        }

        return floor > target.AveragePfd
            ? new(floor) { Obstacle = PlanObstacle.OtherFailures, LimitingPart = parts.MaxBy(Floor), Cautions = CautionsOf(parts) }
            : null;
    }

    private Cautions CautionsOf(SafetyPart[] planned) => method.CautionsOf(planned, DemandMode.Low) | Targets.CautionsFor(target.AveragePfd.Complement);

    private ProofTestPlan<T> Plan<T>(T? answer, Duration[] intervals, Probability pfd, Cautions cautions, bool isProven)
    {
        VotedGroup[] retimed = [.. chosen.Zip(intervals, (group, interval) => group with { ProofTestInterval = interval })];
        return new(pfd)
        {
            Answer = answer,
            Obstacle = answer is null ? PlanObstacle.ShortestInterval : PlanObstacle.None,
            LimitingPart = answer is null ? chosen[retimed.Index().MaxBy(group => method.Measure([group.Item], DemandMode.Low, cancellation)).Index] : null,
            IsProvenOptimal = isProven,
            Cautions = cautions | CautionsOf([.. parts.Except(chosen, SafetyPart.Identity), .. retimed]),
        };
    }
}

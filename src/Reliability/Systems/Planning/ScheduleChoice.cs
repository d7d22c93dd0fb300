namespace Reliability.Systems;

/// <summary>The cheapest schedule that meets a target, or the best that can be done if none does.</summary>
public sealed class ScheduleChoice
{
    internal ScheduleChoice(TestSchedule schedule, bool meetsTarget, bool isProvenOptimal, Cautions cautions = Cautions.None)
    {
        Cheapest = meetsTarget ? schedule : null;
        BestAchievable = meetsTarget ? null : schedule;
        IsProvenOptimal = isProvenOptimal;
        Cautions = cautions;
    }

    /// <summary>The cheapest schedule found that meets the target; null if none was found.</summary>
    public TestSchedule? Cheapest { get; }

    /// <summary>Only where no schedule was found to meet the target: the one with the least unavailability.</summary>
    public TestSchedule? BestAchievable { get; }

    /// <summary>True if every other schedule was ruled out; false if the search reached its limit of work first.</summary>
    public bool IsProvenOptimal { get; }

    /// <summary>Reasons to look twice at that schedule: those of the model under it, and of the target.</summary>
    public Cautions Cautions { get; }

    /// <summary>Whichever of the two there is.</summary>
    internal TestSchedule Schedule => (Cheapest ?? BestAchievable)!;

    internal ScheduleChoice With(Cautions more) => new(Schedule, Cheapest is not null, IsProvenOptimal, Cautions | more);
}

using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>Programs read this, so a field may be added but never renamed or removed.</summary>
internal static class ScheduleJson
{
    public static object? Describe(Schedule? schedule) => schedule is null ? null : new
    {
        schedule.Plan.CostPerYear,
        schedule.Plan.CostPerYearNow,
        schedule.Plan.LowerBound,
        schedule.Plan.Gap,
        schedule.Plan.IsProvenOptimal,
        schedule.Plan.WasStopped,
        MeetsEveryTarget = !Array.Exists(schedule.Targets, target => target.IsMissed),
        Tests = schedule.Tests.Select(Describe),
        Targets = schedule.Targets.Select(Describe),
        Calendar = schedule.Calendar?.Tests.Select(test => new { test.Date, Test = test.Test.Name, test.Visit.Devices, test.Cost }),
        schedule.Cautions,
    };

    private static object Describe(ScheduleEntry test) => new
    {
        test.Name,
        test.Serves,
        test.Cost,
        IntervalHours = Json.Hours(test.Planned.Interval),
        IntervalNowHours = Json.Hours(test.Planned.IntervalNow),
        FirstTests = test.Visits.Select(visit => new { visit.Devices, Hours = Json.Hours(visit.First) }),
        test.Planned.CostPerYear,
        test.Planned.CostPerYearNow,
    };

    private static object Describe(ScheduleTarget target) => new
    {
        target.Name,
        Kind = target.Kind.ToString().ToLowerInvariant(),
        Measure = target.Mode == DemandMode.Low ? "pfdAvg" : "pfh",
        target.Limit,
        target.Now,
        target.Planned,
        MeetsTarget = target.HasLimit ? !target.IsMissed : (bool?)null,
        MarginalCost = Json.Finite(target.MarginalCost),
        target.Cautions,
    };
}

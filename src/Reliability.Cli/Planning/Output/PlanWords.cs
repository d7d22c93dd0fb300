namespace Reliability.Cli;

/// <summary>Verdicts and advice as a plan words them.</summary>
internal static class PlanWords
{
    public static string Verdict(Status status) => status switch
    {
        Status.Error => "Error",
        Status.UnderTested => "Under-tested",
        Status.Unscheduled => "No current interval",
        Status.OverTested => "Over-tested",
        _ => "OK",
    };

    public static string Counted(Status status) => status switch
    {
        Status.Error => "in error",
        Status.Unscheduled => "with no current interval",
        Status.Ok => "OK",
        _ => Verdict(status).ToLowerInvariant(),
    };

    /// <summary>An interval to issue is given in full, as the register or the calendar has it.</summary>
    public static string Interval(Duration interval) => interval.IsInfinite ? "never"
        : interval.TotalYears is > 1 and < 3 && double.IsInteger(interval.TotalMonths)
            && !double.IsInteger(interval.TotalYears) ? interval.ToString("months", null)
        : Words.AsGiven(interval)!;

    public static string Schedule(Outcome? planned) =>
        planned is null ? "Redesign" : planned.Interval.IsInfinite ? "No test needed" : Interval(planned.Interval);

    public static string Exact(Answer answer) => answer.Interval is { } interval ? Words.Time(interval) : "none";

    /// <summary>Each target of a device, and what an interval achieves in the same terms.</summary>
    public static IEnumerable<(Basis Basis, string Target, Func<Outcome, string> Achieved)> Measures(Device device)
    {
        Targets targets = device.Targets;
        if (targets.Tolerable is { } tolerable)
        {
            yield return (Basis.Risk, $"1 multiple failure in {Words.Time(tolerable)}", outcome => $"1 in {Words.Time(outcome.TimeBetweenMultipleFailures)}");
        }

        if (device.AverageTargetAsGiven is { } given)
        {
            yield return (Basis.Average, given, outcome =>
                given.EndsWith("available", StringComparison.Ordinal) ? Words.Availability(outcome.Availability)
                : given.StartsWith("RRF", StringComparison.Ordinal) ? $"RRF {Words.Figure(1 / outcome.Availability.Complement.Value)}"
                : $"PFD {Words.Pfd(outcome.Availability.Complement)}");
        }

        if (targets.MinimumAvailability is { } minimum)
        {
            yield return (Basis.Minimum, $"never under {minimum}", outcome => Words.Availability(device.Protection.LowestAvailability(outcome.Interval)));
        }

        if (targets.Costs is not null)
        {
            yield return (Basis.Cost, "lowest cost", outcome => $"{Words.Figure(outcome.CostPerYear.GetValueOrDefault())} a year");
        }

        if (device.Maximum is { } maximum)
        {
            yield return (Basis.Maximum, $"tested within {Interval(maximum)}", outcome => Interval(outcome.Interval));
        }
    }

    public static string Achieves(Outcome outcome) =>
        $"{Words.Availability(outcome.Availability)} available"
        + (outcome.TimeBetweenMultipleFailures is { IsInfinite: false } time ? $"; a multiple failure every {Words.Time(time)}" : "")
        + (outcome.CostPerYear is double cost ? $"; costs {Words.Figure(cost)} a year" : "");

    /// <summary>The answer, line by line.</summary>
    public static IEnumerable<(string Label, string Text)> Facts(Advice advice)
    {
        yield return ("Basis", advice.Basis.Name);
        yield return ("Exact interval", Exact(advice.Governing));
        if (advice.Linear is { } linear)
        {
            yield return ("Linear interval", Exact(linear));
        }

        foreach (Answer other in advice.Answers.Where(answer => answer.Basis != advice.Basis))
        {
            yield return (other.Basis.Name,
                other.Interval switch { null => "cannot be met", { IsInfinite: true } => "needs no test", _ => $"would allow {Exact(other)}" });
        }

        yield return ("Calendar interval", Schedule(advice.Planned) + (advice.Status == Status.Ok ? ", as now" : ""));
        if (advice.Planned is { } planned)
        {
            yield return ("That achieves", Achieves(planned));
        }

        if (advice.Now is { } now && advice.Status != Status.Ok)
        {
            yield return ("Current interval",
                Interval(now.Interval) + advice.CurrentMeetsTarget switch
                {
                    true => ", which meets the target",
                    false => ", which misses the target",
                    _ => ""
                });
            yield return ("That achieves", Achieves(now));
        }

        if (advice.NextDue is { } due)
        {
            yield return ("Next due", Words.Date(due) + (advice.IsOverdue ? ", overdue" : ""));
        }
    }
}

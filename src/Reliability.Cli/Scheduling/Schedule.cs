using Reliability.Safety;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>The devices of a test that are due together.</summary>
/// <param name="Devices">Their names.</param>
/// <param name="First">From the start.</param>
internal sealed record Visit(string Devices, Duration First);

/// <param name="Planned">Its intervals and yearly costs.</param>
/// <param name="Cost">Of making all its visits once.</param>
/// <param name="Serves">The functions or gates that rest on it.</param>
/// <param name="Visits">One, unless its channels are staggered.</param>
internal sealed record ScheduleEntry(ScheduledTest Planned, double Cost, string[] Serves, Visit[] Visits)
{
    public string Name => Planned.Name;

    /// <summary>Joins the devices that have one date.</summary>
    public static Visit[] VisitsOf(IEnumerable<Visit> ofDevices) =>
    [
        .. ofDevices.GroupBy(visit => visit.First, visit => visit.Devices, (first, devices) => new Visit(string.Join(", ", devices.Distinct()), first))
            .OrderBy(visit => visit.First),
    ];
}

/// <summary>What a plan does for a function, a hazard or a gate. A figure is an average probability, or in high demand a PFH.</summary>
/// <param name="Name">As the user gave it.</param>
/// <param name="Kind">Which of the three it is.</param>
/// <param name="Outcomes">One for each method, of which the worse stands.</param>
/// <param name="HasLimit">False if it was only to be worked out.</param>
internal sealed record ScheduleTarget(string Name, TargetKind Kind, TargetOutcome[] Outcomes, bool HasLimit = true)
{
    public DemandMode Mode => Outcomes[0].Limit.Pfh is null ? DemandMode.Low : DemandMode.High;

    public double? Limit => HasLimit ? Outcomes[0].Limit.Figure() : null;

    public double Now => Outcomes.Max(outcome => outcome.Now.Figure());

    public double Planned => Outcomes.Max(outcome => outcome.Planned.Figure());

    public bool IsMissedNow => Now > Limit;

    public bool IsMissed => HasLimit && !Array.TrueForAll(Outcomes, outcome => outcome.MeetsTarget);

    /// <summary>What a limit 1% lower would add to the yearly cost.</summary>
    public double? MarginalCost => HasLimit && !IsMissed ? Outcomes.Max(outcome => outcome.MarginalCost) : null;

    /// <summary>About the planned figure.</summary>
    public List<string> Cautions { get; } = [.. Outcomes.Aggregate(Reliability.Cautions.None, (all, outcome) => all | outcome.Cautions).Describe()];
}

internal enum TargetKind
{
    Function,
    Hazard,
    Gate,
}

/// <summary>A plant's plan in the user's terms.</summary>
internal sealed class Schedule(SearchResult search, ScheduleEntry[] tests, ScheduleTarget[] targets, ScheduleSettings settings)
{
    public PlantPlan Plan => search.Plan;

    /// <summary>Empty unless a report asked for it.</summary>
    public IReadOnlyList<CostPoint> Curve => search.Curve;

    public ScheduleEntry[] Tests => tests;

    public ScheduleTarget[] Targets => targets;

    /// <summary>Null without a start date.</summary>
    public DatedCalendar? Calendar { get; } = settings.Start is { } start ? new(tests, start, settings.Until) : null;

    public string Currency { get; init; } = "";

    /// <summary>What the plan leaves out, and anything else that holds for the whole of it.</summary>
    public List<string> Cautions { get; } = [];
}

using Reliability.OpenPsa;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>One row of a sheet of test costs.</summary>
/// <param name="Row">Where it stands.</param>
/// <param name="Component">Its basic event.</param>
/// <param name="Cost">Null if another row of its test gives it.</param>
/// <param name="Rules">What limits its interval.</param>
internal sealed record CostRow(RowReader Row, Component Component, (double Amount, string Currency)? Cost, TestRules Rules)
{
    /// <summary>An event with no test's name is tested alone.</summary>
    public string TestName => Row.Has(CostFields.Test) ? Row.Text(CostFields.Test) : Component.Name;

    /// <summary>Null if the row names no basic event.</summary>
    public static CostRow? Read(RowReader row, OpenPsaModel model)
    {
        var rules = new TestRules
        {
            Shutdowns = row.Time(TestFields.Shutdowns) is { } every ? [every] : [],
            Fixed = row.Time(TestFields.Fixed),
            Longest = row.Time(Fields.MaximumInterval) ?? Duration.Infinite,
        };
        try
        {
            return new(row, model.GetComponent(row.Text(CostFields.Event)), row.Money(CostFields.Cost), rules);
        }
        catch (Exception error) when (error is ArgumentException or OpenPsaException)
        {
            row.Reject(CostFields.Event, row.Has(CostFields.Event) ? Words.Reason(error) : "the name of the event is missing.");
            return null;
        }
    }
}

/// <summary>The basic events that are tested at one interval. Their costs add.</summary>
/// <remarks>A copy with fewer rows keeps the name, the cost and the rules of the whole test.</remarks>
internal sealed record TreeTest(CostRow[] Rows)
{
    public string Name { get; } = Rows[0].TestName;

    public double Cost { get; } = Rows.Sum(row => row.Cost?.Amount ?? 0);

    public TestRules Rules { get; } = TestRules.OfAll([.. Rows.Select(row => row.Rules)]);

    /// <summary>None is longer than the mission, which would be a promise about years that were not assessed.</summary>
    public Duration[] IntervalsIn(TestCalendar calendar, Duration mission) =>
        (Rules.Fixed is null && mission < Rules.Longest ? Rules with { Longest = mission } : Rules).IntervalsIn(calendar);

    public PlannedTest ToPlannedTest(Duration[] intervals) => new(Cost, Rows.Select(row => row.Component))
    {
        Name = Name,
        Calendar = Rules.Shutdowns.Length > 0 ? new(intervals) : null,
        FixedInterval = intervals is [var only] ? only : null,
        LongestInterval = intervals[^1],
    };

    public Visit[] VisitsOf(ScheduledTest planned) =>
        ScheduleEntry.VisitsOf(Rows.Zip(planned.FirstTests, (row, first) => new Visit(row.Component.Name, first)));
}

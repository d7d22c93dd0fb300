using System.CommandLine;

namespace Reliability.Cli;

/// <summary>The options that shape a device's plan, whether it comes from a register or from the command line.</summary>
internal sealed class PlanOptions
{
    private readonly Option<string> confidence = new("--confidence")
    {
        Description = "For an MTBF from failures and exposure, the confidence of its lower bound. [default: 90%]",
    };
    private readonly Option<string> today = new("--today") { Description = "The date by which tests are overdue, as 2026-03-31. [default: today]" };

    private readonly Option<string> dateOrder =
        new Option<string>("--date-order") { Description = "Day or month first, where a date such as 03/04/2026 leaves it in doubt." }.AcceptOnlyFromAmong(
            "dmy", "mdy");

    public Option[] All => [confidence, today, dateOrder];

    public bool? DayComesFirst(ParseResult parsed) => parsed.GetValue(dateOrder) is { } order ? order == "dmy" : null;

    public PlanSettings Settings(ParseResult parsed, TestCalendar calendar, string? groupBy = null)
    {
        DateOnly date = CommonOptions.Date(parsed, today) ?? DateOnly.FromDateTime(DateTime.Now);
        return new(CommonOptions.Confidence(parsed, confidence), calendar, date, groupBy);
    }
}

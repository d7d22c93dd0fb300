using System.CommandLine;
using System.Globalization;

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
        Probability level = CommonOptions.Confidence(parsed, confidence);
        DateOnly date = DateOnly.FromDateTime(DateTime.Now);
        if (parsed.GetValue(today) is { } text && !DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out date))
        {
            throw new RefusalException($"{today.Name} must be a date such as 2026-03-31, but was '{text}'.");
        }

        return new(level, calendar, date, groupBy);
    }
}

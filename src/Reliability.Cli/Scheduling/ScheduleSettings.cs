using Reliability.Systems;

namespace Reliability.Cli;

/// <param name="Calendar">The intervals that are chosen from.</param>
/// <param name="Dates">Whether first tests may move.</param>
/// <param name="Start">The day on which every device is taken to have just been tested; null for no dates.</param>
/// <param name="Until">The last day to list; null to list every test at least once.</param>
/// <param name="TimeLimit">For the search.</param>
internal sealed record ScheduleSettings(TestCalendar Calendar, DateChoice Dates, DateOnly? Start, DateOnly? Until, Duration? TimeLimit)
{
    /// <summary>Whether a report will need the curve of cost against risk.</summary>
    public bool WithCurve { get; init; }

    public bool AsksForDates => Start is not null || Dates == DateChoice.Choose;

    public IEnumerable<(string Name, string Value)> Described
    {
        get
        {
            (string Name, string Value)[] all =
            [
                ("calendar", Calendar.ToString()),
                ("chooseDates", Dates == DateChoice.Choose ? "yes" : ""),
                ("start", Words.Date(Start)),
                ("until", Words.Date(Until)),
                ("timeLimit", TimeLimit?.ToString() ?? ""),
            ];
            return all.Where(setting => setting.Value.Length > 0);
        }
    }
}

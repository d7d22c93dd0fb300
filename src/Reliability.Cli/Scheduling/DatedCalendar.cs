namespace Reliability.Cli;

/// <summary>One visit on one day.</summary>
internal readonly record struct DatedTest(DateOnly Date, Duration Due, ScheduleEntry Test, Visit Visit)
{
    public double Cost => Test.Cost / Test.Visits.Length;
}

/// <summary>Every test from a start date, in the order in which they are due.</summary>
/// <remarks>An interval of whole months goes by the calendar, as a planner counts them, and any other by days. Part of a day is dropped.</remarks>
internal sealed class DatedCalendar
{
    public const int MostYears = 100;

    private const int MostTests = 200_000;
    private const double Rounding = 1e-9;

    public DatedCalendar(ScheduleEntry[] tests, DateOnly start, DateOnly? until)
    {
        Start = start;
        double longestFirst = tests.SelectMany(test => test.Visits).Select(visit => visit.First.TotalYears).DefaultIfEmpty().Max();
        Until = until ?? start.AddYears((int)Math.Clamp(Math.Ceiling(longestFirst - Rounding), 1, MostYears));
        DatedTest[] all = [.. tests.SelectMany(test => test.Visits.SelectMany(visit => DatesOf(test, visit))).Take(MostTests + 1)];
        Tests = all.Length <= MostTests
            ? [.. all.OrderBy(test => test.Date).ThenBy(test => test.Due)]
            : throw new RefusalException($"The calendar to {Words.Date(Until)} would hold more than {MostTests:N0} tests. Give an earlier --until.");
    }

    public DateOnly Start { get; }

    public DateOnly Until { get; }

    public DatedTest[] Tests { get; }

    /// <summary>Each calendar month, by its first day, with the number and the cost of its tests.</summary>
    public IEnumerable<(DateOnly Month, int Tests, double Cost)> Workload()
    {
        static DateOnly MonthOf(DateOnly date) => new(date.Year, date.Month, 1);
        ILookup<DateOnly, DatedTest> byMonth = Tests.ToLookup(test => MonthOf(test.Date));
        for (DateOnly month = MonthOf(Start); month <= Until; month = month.AddMonths(1))
        {
            yield return (month, byMonth[month].Count(), byMonth[month].Sum(test => test.Cost));
        }
    }

    private IEnumerable<DatedTest> DatesOf(ScheduleEntry test, Visit visit)
    {
        Duration interval = test.Planned.Interval;
        bool isByMonths = Math.Abs(interval.TotalMonths - Math.Round(interval.TotalMonths)) < Rounding * interval.TotalMonths;
        for (int count = 0; ; count++)
        {
            Duration due = visit.First + (interval * count);
            DateOnly date = due.TotalYears > MostYears + 1 ? DateOnly.MaxValue : isByMonths ? AfterMonths(due.TotalMonths) : AfterDays(Start, due.TotalDays);
            if (date > Until)
            {
                yield break;
            }

            yield return new(date, due, test, visit);
        }
    }

    private static DateOnly AfterDays(DateOnly date, double days) => date.AddDays((int)(days + Rounding));

    // Counted from the start each time, so that a short month does not pull all the later dates forward.
    private DateOnly AfterMonths(double months)
    {
        int whole = (int)(months + Rounding);
        DateOnly from = Start.AddMonths(whole), to = Start.AddMonths(whole + 1);
        return AfterDays(from, Math.Max(0, months - whole) * (to.DayNumber - from.DayNumber));
    }
}

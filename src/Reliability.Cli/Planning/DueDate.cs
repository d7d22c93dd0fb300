namespace Reliability.Cli;

internal static class DueDate
{
    /// <summary>Whole months go by the calendar, as a planner counts them. Null if the date would be past the year 9999.</summary>
    public static DateOnly? After(DateOnly last, Duration interval)
    {
        if (interval.TotalYears >= DateOnly.MaxValue.Year - last.Year - 1)
        {
            return null;
        }

        double months = Math.Round(interval.TotalMonths);
        return Math.Abs(interval.TotalMonths - months) < 1e-9 ? last.AddMonths((int)months) : last.AddDays((int)(interval.TotalDays + 1e-9));
    }
}

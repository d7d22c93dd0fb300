namespace Reliability.Systems.Planning;

/// <summary>The choices open to a schedule. A choice is an index into each test's own allowed intervals, shortest first.</summary>
internal sealed class ScheduleProblem
{
    public ScheduleProblem(IntervalRange[] tests, double[] costs, TestCalendar calendar, CancellationToken cancellation, double shortest = 0)
    {
        ArgumentNullException.ThrowIfNull(calendar);
        if (calendar.Intervals.Count > OptionSet.MostOptions)
        {
            throw Guard.OutOfRange(nameof(calendar), calendar.Intervals.Count, Guard.Invariant($"at most {OptionSet.MostOptions} intervals"));
        }

        Cancellation = cancellation;
        Hours = Array.ConvertAll(tests, test => calendar.Intervals.Select(interval => interval.TotalHours).Where(test.Allows).ToArray());
        if (Array.FindIndex(Hours, hours => hours.Length == 0) is int stuck and >= 0)
        {
            throw new ArgumentException($"No interval of the calendar suits '{tests[stuck].Name}': it must be {tests[stuck]}.", nameof(calendar));
        }

        double[] leftOut = Array.ConvertAll(Hours, hours => hours.LastOrDefault(interval => interval < Math.Min(shortest, hours[^1])));
        Hours = [.. Hours.Select((hours, test) => Array.FindAll(hours, interval => interval > leftOut[test]))];
        CostsPerYear = [.. Hours.Select((hours, test) => Array.ConvertAll(hours, interval => costs[test] / interval * Duration.HoursPerYear))];
        LeastCostLeftOut = CostsPerYear.Sum(options => options[^1])
            + leftOut.Select((hours, test) => hours > 0 ? (costs[test] / hours * Duration.HoursPerYear) - CostsPerYear[test][^1] : double.PositiveInfinity)
                .Min();
    }

    public CancellationToken Cancellation { get; }

    public double[][] Hours { get; }

    public double[][] CostsPerYear { get; }

    /// <summary>No schedule that uses an interval left out as too short costs less than this. Infinite if none was left out.</summary>
    public double LeastCostLeftOut { get; }

    public double Cost(int[] choice)
    {
        double sum = 0;
        for (int test = 0; test < choice.Length; test++)
        {
            sum += CostsPerYear[test][choice[test]];
        }

        return sum;
    }

    /// <summary>What another schedule must cost less than, to be cheaper by more than rounding.</summary>
    public double JustUnderCost(int[] choice) => Cost(choice) * (1 - 1e-12);

    public double[] HoursOf(int[] choice) => [.. choice.Select((option, test) => Hours[test][option])];
}

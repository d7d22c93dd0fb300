namespace Reliability;

/// <summary>The intervals at which people are prepared to test.</summary>
public sealed partial class TestCalendar
{
    // Far above the rounding error of any solver, and far below anything that matters to a schedule.
    private const double Slack = 1e-9;

    private readonly Duration[] shortestFirst;

    /// <summary>A calendar of your own.</summary>
    /// <param name="intervals">At least one, in any order; each finite and above zero.</param>
    public TestCalendar(params IEnumerable<Duration> intervals)
    {
        shortestFirst = [.. Guard.NotEmpty(intervals).Select(interval => new Duration(Guard.PositiveFinite(interval, nameof(intervals)))).Distinct().Order()];
        Intervals = shortestFirst.AsReadOnly();
    }

    /// <summary>1, 2, 4, 8 and 12 hours; 1, 2 and 3 days; 1, 2 and 3 weeks; 1, 2, 3, 4 and 6 months; 1, 2, 3, 4, 5 and 10 years.</summary>
    public static TestCalendar Usual { get; } = new(
    [
        .. Each(Duration.FromHours, 1, 2, 4, 8, 12),
        .. Each(Duration.FromDays, 1, 2, 3),
        .. Each(Duration.FromWeeks, 1, 2, 3),
        .. Each(Duration.FromMonths, 1, 2, 3, 4, 6),
        .. Each(Duration.FromYears, 1, 2, 3, 4, 5, 10),
    ]);

    /// <summary>The intervals, shortest first.</summary>
    public IReadOnlyList<Duration> Intervals { get; }

    /// <summary>The longest calendar interval that is no longer than a computed one, forgiving one part in 10⁹ of rounding.</summary>
    /// <param name="interval">The computed interval. An infinite one, meaning no test, stays infinite.</param>
    /// <returns>Null if even the shortest interval of the calendar is too long.</returns>
    public Duration? RoundDown(Duration interval)
    {
        if (interval.IsInfinite)
        {
            return interval;
        }

        int index = shortestFirst.AsSpan().BinarySearch(new Duration(interval.TotalHours * (1 + Slack)));
        index = index >= 0 ? index : ~index - 1;
        return index >= 0 ? shortestFirst[index] : null;
    }

    /// <summary>Whether another calendar has the same intervals.</summary>
    /// <param name="obj">Anything.</param>
    public override bool Equals(object? obj) => obj is TestCalendar other && shortestFirst.SequenceEqual(other.shortestFirst);

    /// <inheritdoc/>
    public override int GetHashCode() => shortestFirst.Aggregate(0, HashCode.Combine);

    /// <summary>The intervals, shortest first.</summary>
    public override string ToString() => string.Join("; ", shortestFirst);

    private static IEnumerable<Duration> Each(Func<double, Duration> unit, params double[] counts) => counts.Select(unit);
}

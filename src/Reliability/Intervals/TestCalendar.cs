using System.Runtime.CompilerServices;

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

    /// <summary>The longest calendar interval that is no longer than a solver's answer. For the lowest cost, see <see cref="Cheapest"/>.</summary>
    /// <param name="test">The answer. If no test is needed, the result is infinite.</param>
    /// <returns>Null if even the shortest interval of the calendar is too long.</returns>
    [OverloadResolutionPriority(-1)]
    public Duration? RoundDown(TestInterval test) => RoundDown(test.Interval);

    /// <summary>The calendar interval at which tests and multiple failures together cost least, which may be above the exact optimum.</summary>
    /// <inheritdoc cref="FailureFinding.ForLowestCost(Duration, Duration, double, double, Voting, Formula, Probability)" path="/param[@name!='formula']"/>
    /// <returns>Infinite if no test pays for itself. It heeds no availability or risk target: take the shorter of this and theirs.</returns>
    public TestInterval Cheapest(
        Duration mtbf, Duration meanTimeBetweenDemands, double testCost, double multipleFailureCost, Voting voting = default, Probability commonCause = default)
    {
        TestInterval optimum = FailureFinding.ForLowestCost(mtbf, meanTimeBetweenDemands, testCost, multipleFailureCost, voting, Formula.Exact, commonCause);
        if (optimum.Interval.IsInfinite)
        {
            return optimum;
        }

        double CostPerYear(Duration interval)
        {
            Probability down = HiddenFailure.AverageUnavailability(mtbf, interval, voting, Formula.Exact, commonCause);
            return PolicyCost.Of(interval, Coincidence.Frequency(down, meanTimeBetweenDemands), testCost, multipleFailureCost).TotalPerYear;
        }

        // The cost has one minimum, so only the intervals on either side of it can be the cheapest.
        int above = shortestFirst.Count(interval => interval < optimum.Interval);
        Duration cheapest = shortestFirst[Math.Max(0, above - 1)..Math.Min(shortestFirst.Length, above + 1)].MinBy(CostPerYear);
        return new TestInterval(cheapest.TotalHours, Formula.Exact, optimum.Cautions & Cautions.NoCommonCause).GivenDemands(meanTimeBetweenDemands);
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

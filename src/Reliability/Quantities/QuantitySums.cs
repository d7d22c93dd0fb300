namespace Reliability;

/// <summary>Sums of lists of quantities, as LINQ has for numbers. The sum of none is zero.</summary>
public static class QuantitySums
{
    /// <summary>The rate of any of the events: the failure rate of units in series.</summary>
    /// <param name="rates">Any number of them.</param>
    public static Rate Sum(this IEnumerable<Rate> rates)
    {
        ArgumentNullException.ThrowIfNull(rates);
        return Rate.Checked(rates.Sum(rate => rate.PerHour), nameof(rates), double.PositiveInfinity);
    }

    /// <summary>The total time.</summary>
    /// <param name="times">Any number of them.</param>
    public static Duration Sum(this IEnumerable<Duration> times)
    {
        ArgumentNullException.ThrowIfNull(times);
        return new(times.Sum(time => time.TotalHours));
    }

    /// <summary>The sum of a rate that each item has.</summary>
    /// <param name="items">Any number of them.</param>
    /// <param name="selector">Gives an item's rate.</param>
    public static Rate Sum<T>(this IEnumerable<T> items, Func<T, Rate> selector) => items.Select(selector).Sum();

    /// <summary>The sum of a time that each item has.</summary>
    /// <param name="items">Any number of them.</param>
    /// <param name="selector">Gives an item's time.</param>
    public static Duration Sum<T>(this IEnumerable<T> items, Func<T, Duration> selector) => items.Select(selector).Sum();
}

using System.Text.Json.Serialization;

namespace Reliability.Systems;

/// <summary>An interval for each test, with what the set costs and achieves.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class TestSchedule
{
    internal TestSchedule(double[] hours, double costPerYear, Probability averageUnavailability)
    {
        Intervals = Array.ConvertAll(hours, interval => new Duration(interval)).AsReadOnly();
        CostPerYear = costPerYear;
        AverageUnavailability = averageUnavailability;
    }

    /// <summary>The intervals, in the order in which the tests were given.</summary>
    public IReadOnlyList<Duration> Intervals { get; }

    /// <summary>The sum of each test's cost over its interval in years.</summary>
    public double CostPerYear { get; }

    /// <summary>The average unavailability under this schedule.</summary>
    public Probability AverageUnavailability { get; }
}

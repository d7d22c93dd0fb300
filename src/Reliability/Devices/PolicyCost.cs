using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>What a test policy costs a year, in the currency of its inputs. The default costs nothing.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct PolicyCost : IFormattable
{
    /// <summary>The yearly cost of tests: C_test/T.</summary>
    public double TestingPerYear { get; init; }

    /// <summary>The expected yearly cost of multiple failures: C_mf·δ·U.</summary>
    public double RiskPerYear { get; init; }

    /// <summary>The sum of the two.</summary>
    public double TotalPerYear => TestingPerYear + RiskPerYear;

    /// <summary>The cost of testing at an interval, for protection of any kind.</summary>
    /// <param name="testInterval">Above zero; infinite for no tests.</param>
    /// <param name="multipleFailures">How often multiple failures happen at that interval; see <see cref="Coincidence"/>.</param>
    /// <param name="testCost">The cost of one test; finite, zero or more.</param>
    /// <param name="multipleFailureCost">The cost of one multiple failure; finite, zero or more.</param>
    public static PolicyCost Of(Duration testInterval, Rate multipleFailures, double testCost, double multipleFailureCost) => new()
    {
        TestingPerYear = Guard.NonNegative(testCost) / Guard.Positive(testInterval) * Duration.HoursPerYear,
        RiskPerYear = Guard.NonNegative(multipleFailureCost) * multipleFailures.PerHour * Duration.HoursPerYear,
    };

    /// <summary>The yearly cost and its two parts, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The yearly cost and its two parts, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        return $"{text.Of(TotalPerYear)} a year: {text.Of(TestingPerYear)} for tests and {text.Of(RiskPerYear)} for risk";
    }
}

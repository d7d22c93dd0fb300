using System.Text.Json.Serialization;

namespace Reliability.Systems;

/// <summary>A point on a plant's curve of cost against risk.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class CostPoint : IFormattable
{
    internal CostPoint(double riskFactor, double costPerYear, double lowerBound, int targetsMissed)
    {
        RiskFactor = riskFactor;
        CostPerYear = costPerYear;
        LowerBound = lowerBound;
        TargetsMissed = targetsMissed;
    }

    /// <summary>What every target's limit was multiplied by.</summary>
    public double RiskFactor { get; }

    /// <summary>Of the cheapest plan found for those limits.</summary>
    public double CostPerYear { get; }

    /// <summary>As in <see cref="PlantPlan.LowerBound"/>.</summary>
    public double LowerBound { get; }

    /// <summary>The number of those limits that could not be met. Where there are any, the cost does not buy the factor.</summary>
    public int TargetsMissed { get; }

    /// <summary>The factor and its cost, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The factor and its cost, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        string missed = TargetsMissed > 0 ? Guard.Invariant($", and misses {TargetsMissed} of the targets") : "";
        return $"{text.Of(RiskFactor)} times the risk costs {text.Of(CostPerYear)} a year{missed}";
    }
}

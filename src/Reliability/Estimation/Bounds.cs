using System.Text.Json.Serialization;

namespace Reliability.Estimation;

/// <summary>A two-sided confidence interval, with half of the risk on each side.</summary>
/// <typeparam name="T">The quantity.</typeparam>
/// <param name="Lower">The lower bound.</param>
/// <param name="Upper">The upper bound.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct Bounds<T>(T Lower, T Upper) : IFormattable
    where T : struct
{
    /// <summary>The two bounds, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The two bounds, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        return $"{text.Any(Lower)} to {text.Any(Upper)}";
    }
}

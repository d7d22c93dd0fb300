namespace Reliability.Estimation;

/// <summary>A point of a probability plot. A Weibull life is a straight line of ln(−ln(1 − failed)) against ln(age).</summary>
/// <param name="Age">The age of a failure, or of the test that found it.</param>
/// <param name="Failed">The share of new devices that have failed by then.</param>
public readonly record struct PlotPoint(Duration Age, Probability Failed) : IFormattable
{
    /// <summary>The share and its age, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The share and its age, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        return $"{text.Of(Failed)} failed by {text.Of(Age)}";
    }
}

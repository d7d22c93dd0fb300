namespace Reliability.Systems;

/// <summary>A figure that was found by sampling.</summary>
/// <typeparam name="T">The quantity.</typeparam>
/// <param name="Value">The figure.</param>
/// <param name="Error">Endless sampling would give a figure within this much of it, with at least 95% confidence.</param>
public readonly record struct Sampled<T>(T Value, T Error) : IFormattable
    where T : struct
{
    /// <summary>The figure and its error, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The figure and its error, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits, and two for the error.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        $"{new ResultText(format, formatProvider).Any(Value)} ± {new ResultText(string.IsNullOrEmpty(format) ? "G2" : format, formatProvider).Any(Error)}";
}

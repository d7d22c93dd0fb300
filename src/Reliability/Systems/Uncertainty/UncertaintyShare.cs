namespace Reliability.Systems;

/// <summary>How much of the doubt about a figure comes from one uncertain rate.</summary>
/// <param name="Name">The rate, or the parameter or event that holds an Open-PSA deviate.</param>
/// <param name="Share">The share of the variance of the figure's logarithm that would go if this alone were known.</param>
public readonly record struct UncertaintyShare(string Name, Sampled<Probability> Share) : IFormattable
{
    /// <summary>The name and the share, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The name and the share, for people.</summary>
    /// <param name="format">A numeric format, such as "G3". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider) => $"{Name}: {Share.ToString(format, formatProvider)}";
}

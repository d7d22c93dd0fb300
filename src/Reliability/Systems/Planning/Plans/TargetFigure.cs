namespace Reliability.Systems;

/// <summary>A figure in the terms of its target: an average unavailability, or a PFH.</summary>
public sealed class TargetFigure : IFormattable
{
    internal TargetFigure(Probability figure, bool isRate)
    {
        Unavailability = isRate ? null : figure;
        Pfh = isRate ? new(figure.Value) : null;
    }

    /// <summary>The average unavailability, or PFDavg; null for a PFH target.</summary>
    public Probability? Unavailability { get; }

    /// <summary>Only for a PFH target: the rate of dangerous failure while the function works.</summary>
    public Rate? Pfh { get; }

    /// <summary>Whichever there is, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>Whichever there is, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        return text.Any((object?)Pfh ?? Unavailability);
    }
}

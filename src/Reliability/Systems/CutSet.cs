namespace Reliability.Systems;

/// <summary>A smallest set of failures that together fail the system.</summary>
/// <remarks>
/// With <see cref="Block.Not"/>, they fail it while every other component works. A system that is failed when nothing else is has
/// one cut set, which is empty.
/// </remarks>
public sealed class CutSet : IFormattable
{
    internal CutSet(string[] names, Probability probability)
    {
        Names = names.AsReadOnly();
        Probability = probability;
    }

    /// <summary>The components and common causes, in the order of the diagram.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The chance that all of them are failed at the time asked about.</summary>
    public Probability Probability { get; }

    /// <summary>The names, joined by " + ".</summary>
    public override string ToString() => string.Join(" + ", Names);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The names and, if a format is given, their probability.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        return string.IsNullOrEmpty(format) ? ToString() : $"{ToString()}: {text.Fraction(Probability)}";
    }
}

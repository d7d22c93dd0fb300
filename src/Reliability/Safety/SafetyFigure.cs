namespace Reliability.Safety;

/// <summary>A PFDavg or a PFH, with where it comes from. The four parts add up to the value. The default is zero.</summary>
/// <remarks>In a redundant group the kinds of failure combine, so each part is what its kind adds to those listed before it.</remarks>
/// <typeparam name="T"><see cref="Probability"/> for a PFDavg, and <see cref="Rate"/> for a PFH.</typeparam>
public readonly record struct SafetyFigure<T> : IFormattable
    where T : struct
{
    /// <summary>The figure.</summary>
    public T Value { get; init; }

    /// <summary>From independent undetected failures that tests find, and from certified parts.</summary>
    public T Independent { get; init; }

    /// <summary>Added by independent failures that proof tests miss.</summary>
    public T Untested { get; init; }

    /// <summary>Added by independent detected failures.</summary>
    public T Detected { get; init; }

    /// <summary>Added by common causes, of every kind.</summary>
    public T CommonCause { get; init; }

    /// <summary>Reasons to doubt the figure.</summary>
    public Cautions Cautions { get; init; }

    /// <summary>The figure, its four parts and its cautions, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The figure, its four parts and its cautions, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        string parts =
            $"independent {text.Any(Independent)}, untested {text.Any(Untested)}, detected {text.Any(Detected)}, common cause {text.Any(CommonCause)}";
        return ResultText.WithCautions($"{(Value is Rate ? "PFH" : "PFDavg")} {text.Any(Value)} ({parts})", Cautions);
    }
}

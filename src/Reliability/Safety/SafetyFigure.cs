using System.Text.Json.Serialization;

namespace Reliability.Safety;

/// <summary>A PFDavg or a PFH, with where it comes from. The four parts add up to the value. The default is zero.</summary>
/// <remarks>In a redundant group the kinds of failure combine, so each part is what its kind adds to those listed before it.</remarks>
/// <typeparam name="T"><see cref="Probability"/> for a PFDavg, and <see cref="Rate"/> for a PFH.</typeparam>
public readonly record struct SafetyFigure<T>
    where T : struct
{
    // Without JsonInclude, a stored figure would silently read back as zero.

    /// <summary>The figure.</summary>
    [JsonInclude]
    public T Value { get; internal init; }

    /// <summary>From independent undetected failures that tests find, and from certified parts.</summary>
    [JsonInclude]
    public T Independent { get; internal init; }

    /// <summary>Added by independent failures that proof tests miss.</summary>
    [JsonInclude]
    public T Untested { get; internal init; }

    /// <summary>Added by independent detected failures.</summary>
    [JsonInclude]
    public T Detected { get; internal init; }

    /// <summary>Added by common causes, of every kind.</summary>
    [JsonInclude]
    public T CommonCause { get; internal init; }

    /// <summary>Reasons to doubt the figure.</summary>
    [JsonInclude]
    public Cautions Cautions { get; internal init; }
}

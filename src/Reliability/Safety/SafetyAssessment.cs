using System.Text.Json.Serialization;

namespace Reliability.Safety;

/// <summary>What holds a safety function at its SIL.</summary>
[Flags]
public enum SilLimits
{
    /// <summary>Nothing: it reaches SIL 4.</summary>
    None = 0,

    /// <summary>Its PFDavg or PFH.</summary>
    FailureMeasure = 1,

    /// <summary>A part's fault tolerance and safe failure fraction, or its certificate.</summary>
    Architecture = 2,
}

/// <summary>The verdict on a function's hardware. Systematic capability, the standard's third requirement, is not assessed.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class SafetyAssessment : IFormattable
{
    internal SafetyAssessment(SafetyPart[] parts, double[] figures, double total, DemandMode mode, Cautions cautions)
    {
        AveragePfd = mode == DemandMode.Low ? Probability.FromFraction(Math.Min(1, total)) : null;
        Pfh = mode == DemandMode.High ? Rate.FromPerHour(total) : null;
        Cautions = cautions;
        SilByFailureMeasure = AveragePfd is { } pfd ? SilBands.ForPfd(pfd) : SilBands.ForPfh(Pfh.GetValueOrDefault());
        SilByArchitecture = parts.Min(part => part.ArchitecturalLimit);
        double sum = figures.Sum();
        Shares = Array.ConvertAll(figures, figure => Probability.FromFraction(sum > 0 ? figure / sum : 0)).AsReadOnly();
        LimitingPart = LimitedBy.HasFlag(SilLimits.Architecture) ? parts.MinBy(part => part.ArchitecturalLimit)
            : LimitedBy.HasFlag(SilLimits.FailureMeasure) ? parts[Array.IndexOf(figures, figures.Max())]
            : null;
    }

    /// <summary>The PFDavg; null in high demand.</summary>
    public Probability? AveragePfd { get; }

    /// <summary>1/PFDavg; null in high demand.</summary>
    public double? RiskReductionFactor => 1 / AveragePfd?.Value;

    /// <summary>The PFH, taken as the mean rate of dangerous failure while the function works; null in low demand.</summary>
    public Rate? Pfh { get; }

    /// <summary>Each part's own figure over the sum of them all, in the order of the parts; zeros if that sum is zero.</summary>
    public IReadOnlyList<Probability> Shares { get; }

    /// <summary>The band of the PFDavg or PFH.</summary>
    public Sil SilByFailureMeasure { get; }

    /// <summary>The lowest architectural limit among the parts.</summary>
    public Sil SilByArchitecture { get; }

    /// <summary>The lower of the two.</summary>
    public Sil Sil => (Sil)Math.Min((int)SilByFailureMeasure, (int)SilByArchitecture);

    /// <summary>What must improve for a higher SIL; possibly both.</summary>
    public SilLimits LimitedBy => Sil == Sil.Four
        ? SilLimits.None
        : (SilByFailureMeasure == Sil ? SilLimits.FailureMeasure : 0) | (SilByArchitecture == Sil ? SilLimits.Architecture : 0);

    /// <summary>The part with the weakest architecture if that is a limit, and otherwise the one with the largest share; null at SIL 4.</summary>
    public SafetyPart? LimitingPart { get; }

    /// <summary>The exact verdict, where this is a simplified one and the two differ in <see cref="SilByFailureMeasure"/>; otherwise null.</summary>
    public SafetyAssessment? Exact { get; private set; }

    /// <summary>Reasons to doubt the verdict.</summary>
    public Cautions Cautions { get; private set; }

    /// <summary>The SIL, its figure, what limits it and its cautions, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The SIL, its figure, what limits it and its cautions, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        string limit = LimitedBy switch
        {
            SilLimits.None => "",
            SilLimits.FailureMeasure => $"; limited by that figure, most of all by {LimitingPart?.Name}",
            SilLimits.Architecture => $"; limited by the architecture of {LimitingPart?.Name}",
            _ => $"; limited by that figure and by the architecture of {LimitingPart?.Name}",
        };
        string exact = Exact is null ? "" : $". The exact method gives {Exact.Measure(text)}, in the band of {SilBands.Name(Exact.SilByFailureMeasure)}";
        return ResultText.WithCautions($"Reaches {SilBands.Name(Sil)}: {Measure(text)}{limit}{exact}", Cautions);
    }

    internal SafetyAssessment CheckedAgainst(SafetyAssessment exact)
    {
        var verdict = (SafetyAssessment)MemberwiseClone();
        verdict.Exact = exact.SilByFailureMeasure == SilByFailureMeasure ? null : exact;
        verdict.Cautions |= exact.SilByFailureMeasure < SilByFailureMeasure ? Cautions.ExactBandIsWorse : Cautions.None;
        return verdict;
    }

    private string Measure(ResultText text) =>
        AveragePfd is { } pfd ? $"PFDavg {text.Fraction(pfd)} (risk reduction {text.Of(1 / pfd.Value)})" : $"PFH {text.Of(Pfh.GetValueOrDefault())}";
}

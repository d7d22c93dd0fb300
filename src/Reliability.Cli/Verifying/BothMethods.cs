using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>A function as the exact method sees it, and as the standard's equations do. A figure is a PFDavg, or a PFH per hour.</summary>
internal sealed class BothMethods(SheetPart[] parts, DemandMode mode, Duration mission, CancellationToken cancellation)
{
    public SheetPart[] Parts => parts;

    public DemandMode Mode => mode;

    public Duration Mission => mission;

    public SafetyFunction Exact { get; } = new(parts.Select(part => part.Exact));

    public SafetyFunction Standard { get; } = new(parts.Select(part => part.Standard));

    public SafetyMethod ExactMethod { get; } = SafetyMethod.Exact(mission);

    public static double FigureOf(SafetyAssessment verdict) => verdict.AveragePfd?.Value ?? verdict.Pfh.GetValueOrDefault().PerHour;

    public static double FigureOf(SafetyTarget target) => target.Pfh?.PerHour ?? target.AveragePfd.Value;

    public SafetyTarget TargetOf(double figure) =>
        mode == DemandMode.Low ? SafetyTarget.FromPfd(Probability.FromFraction(figure)) : SafetyTarget.FromPfh(Rate.FromPerHour(figure));

    public Sil BandOf(double figure) => mode == DemandMode.Low ? SilBands.ForPfd(Probability.FromFraction(figure)) : SilBands.ForPfh(Rate.FromPerHour(figure));

    public SafetyAssessment AssessExactly() => Exact.Assess(mode, ExactMethod, cancellation);

    /// <summary>In low demand an assessment would also work out each part alone.</summary>
    public double ExactFigure() =>
        mode == DemandMode.Low ? Exact.ToSystemModel().AverageUnavailability(mission, cancellation).Value : FigureOf(AssessExactly());

    public Terms ByStandard(SafetyFunction function) => mode == DemandMode.Low
        ? Terms.Of(function.AveragePfd(SafetyMethod.Simplified, cancellation), pfd => pfd.Value)
        : Terms.Of(function.Pfh(SafetyMethod.Simplified, cancellation), pfh => pfh.PerHour);

    /// <param name="intervals">One for each part; null keeps its own.</param>
    public BothMethods TestedEvery(Duration?[] intervals)
    {
        static SafetyPart Retimed(SafetyPart part, Duration? interval) =>
            part is VotedGroup group && interval is { } time ? group with { ProofTestInterval = time } : part;
        return new([.. parts.Zip(intervals, (part, time) => part with { Exact = Retimed(part.Exact, time), Standard = Retimed(part.Standard, time) })],
            mode, mission, cancellation);
    }
}

/// <summary>The standard's figure, and the terms that add up to it.</summary>
internal sealed record Terms(double Total, double Tested, double Untested, double Detected, double CommonCause, Cautions Cautions)
{
    public static Terms Of<T>(SafetyFigure<T> figure, Func<T, double> number)
        where T : struct =>
        new(number(figure.Value), number(figure.Independent), number(figure.Untested), number(figure.Detected), number(figure.CommonCause), figure.Cautions);
}

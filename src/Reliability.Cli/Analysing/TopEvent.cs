using System.Globalization;
using System.Numerics;
using Reliability.Estimation;
using Reliability.OpenPsa;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>The results for one gate: exact, or bounds, or an error that stops no other.</summary>
internal sealed class TopEvent
{
    private const int CurveSteps = 300;

    public TopEvent(OpenPsaModel model, OpenPsaEvent gate, TreeRequest request, Action<string> say, CancellationToken cancellation)
    {
        Gate = gate;
        void Stage(string stage) => say($"{gate.Name}: {stage}");
        try
        {
            Stage("building the decision diagram");
            if (Compiled(model, cancellation) is { } system)
            {
                Solve(system, request, Stage, cancellation);
                System = request.KeepsModels ? system : null;
                return;
            }

            // The failed attempt has left a gigabyte of garbage, and the bounds need as much again.
            GC.Collect();
            Stage("too large to solve exactly, so finding bounds");
            var bounds = new SystemBounds(model.GetBlock(gate.Name), request.Mission, cancellation);
            Bounds = (bounds.UnavailabilityAt(request.End), bounds.AverageUnavailability(request.Mission, cancellation));
            Cautions.Add("The model is past the limit on decision nodes, so these are sure bounds. Its peak, cut sets, importances and spread are not known.");
        }
        catch (Exception error) when (error is ArgumentException or OpenPsaException)
        {
            Exact = null;
            Curve = [];
            Error = Words.Reason(error).Replace("missionTime", "--mission", StringComparison.Ordinal);
        }
    }

    public OpenPsaEvent Gate { get; }

    /// <summary>Null unless it was asked for.</summary>
    public SystemModel? System { get; }

    public (Probability AtEnd, Probability Average, CurvePoint Peak)? Exact { get; private set; }

    public (Bounds<Probability> AtEnd, Bounds<Probability> Average)? Bounds { get; }

    /// <summary>Null unless it was asked for.</summary>
    public (Spread AtEnd, Spread Average)? Uncertainty { get; private set; }

    public BigInteger? CutSetCount { get; private set; }

    /// <summary>The likeliest at the mission's end.</summary>
    public CutSet[] CutSets { get; private set; } = [];

    /// <summary>At the mission's end.</summary>
    public IReadOnlyList<Importance> Importances { get; private set; } = [];

    public IReadOnlyList<CurvePoint> Curve { get; private set; } = [];

    public List<string> Cautions { get; } = [];

    public string? Error { get; }

    /// <summary>As lines for a page or a terminal.</summary>
    public (string Label, string? Text)[] Facts(TreeRequest request)
    {
        static string Figure(Probability chance) => chance.Value.ToString("G6", CultureInfo.InvariantCulture);

        // Widened by more than the rounding, so that what is printed is a bound too.
        static string? Range(Bounds<Probability>? bounds) =>
            bounds is var (lower, upper) ? $"from {lower.Value * (1 - 5e-6):G6} to {Math.Min(1, upper.Value * (1 + 5e-6)):G6}" : null;
        return
        [
            ("Error", Error),
            ($"At {Words.AsGiven(request.Mission)}", Exact is { } exact ? Figure(exact.AtEnd) : Range(Bounds?.AtEnd)),
            ("Average", Exact is null ? Range(Bounds?.Average) : Figure(Exact.Value.Average)),
            ("Peak", Exact?.Peak is { } peak ? $"{Figure(peak.Unavailability)}, at {Words.Time(peak.Time)}" : null),
            ("Minimal cut sets", CutSetCount?.ToString("N0", CultureInfo.InvariantCulture)),
            .. Uncertainty is var (atEnd, average) ? Facts(atEnd, average) : [],
        ];
    }

    private static (string Label, string? Text)[] Facts(Spread atEnd, Spread average) =>
    [
        ("Mean at the end", $"{atEnd.Mean.Value:G5} ± {atEnd.Mean.Error:0.0e0}; standard deviation {atEnd.StandardDeviation.Value:G4}"),
        ("Its percentiles", atEnd.Percentiles()),
        ("Mean average", Spread.InWords(average.Mean)),
        ("Its percentiles", average.Percentiles()),
        ("Doubt is from", atEnd.Sources()),
    ];

    private SystemModel? Compiled(OpenPsaModel model, CancellationToken cancellation)
    {
        try
        {
            return model.ToSystemModel(Gate.Name, cancellation);
        }
        catch (NotSupportedException)
        {
            return null;
        }
    }

    private void Solve(SystemModel system, TreeRequest request, Action<string> stage, CancellationToken cancellation)
    {
        stage("averaging");
        Exact = (system.UnavailabilityAt(request.End), system.AverageUnavailability(request.Mission, cancellation), system.PeakUnavailability(
            request.Mission, cancellation));
        Cautions.AddRange(system.CautionsFor(request.Mission).Describe());
        Curve = request.WithCurve ? system.UnavailabilityCurve(request.Mission, CurveSteps, cancellation) : [];

        if (request.Sampling is { } sampling)
        {
            stage("drawing the deviates");
            var uncertain = new UncertainSystem(system) { Samples = sampling.Samples, Seed = sampling.Seed };
            IfWithinLimits(() => Uncertainty =
                (Spread.Of(uncertain.UnavailabilityAt(request.End, cancellation)), Spread.Of(uncertain.AverageUnavailability(request.Mission, cancellation))));
            Cautions.AddRange([.. (Uncertainty?.AtEnd.Cautions | Uncertainty?.Average.Cautions)?.Describe().Except(Cautions) ?? []]);
        }

        stage("ranking the events");
        IfWithinLimits(() => Importances = system.ImportanceAt(request.End));
        if (request.CutSets > 0)
        {
            stage("finding the cut sets");
            IfWithinLimits(() =>
            {
                CutSetCount = system.CountMinimalCutSets(cancellation);
                CutSets = [.. system.MinimalCutSets(request.End, cancellation).Take(request.CutSets)];
            });
        }
    }

    // The probability stands even if these cannot be had.
    private void IfWithinLimits(Action work)
    {
        try
        {
            work();
        }
        catch (NotSupportedException limit)
        {
            Cautions.Add(limit.Message);
        }
    }
}

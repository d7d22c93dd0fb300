using Reliability.Safety;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>How sure a verdict is, where the sheet says how well its rates are known. Of the two methods, the less confident stands.</summary>
internal sealed class SilConfidence
{
    private readonly Verdict verdict;

    private SilConfidence(Verdict verdict, Requirement requirement, VerifySettings settings, (Channel, UncertainRate)[] rates, CancellationToken cancellation)
    {
        this.verdict = verdict;
        BothMethods function = verdict.Function;
        UncertainFunction Uncertain(SafetyFunction stated) => new(stated, rates) { Samples = settings.Sampling.Samples, Seed = settings.Sampling.Seed };
        Spread SpreadOf(SafetyFunction stated, SafetyMethod method) => function.Mode == DemandMode.Low
            ? Spread.Of(Uncertain(stated).AveragePfd(method, cancellation))
            : Spread.Of(Uncertain(stated).Pfh(method, cancellation));
        Exact = SpreadOf(function.Exact, function.ExactMethod);
        Standard = SpreadOf(function.Standard, SafetyMethod.Simplified);
        Level = settings.Confidence;
        Figure = new[] { Exact, Standard }.Select(spread => spread.Percentile(Level.Percent)).MaxBy(figure => figure.Value);
        if (requirement.Limit is double limit)
        {
            InTarget = (verdict.Shortfalls & ~SilLimits.FailureMeasure) == SilLimits.None ? ChanceOfAtMost(limit) : default(Sampled<Probability>);
            Duration? LongestBy(SafetyFunction stated, SafetyMethod method) => Uncertain(stated)
                .LongestProofTestInterval(stated.Parts.OfType<VotedGroup>(), function.TargetOf(limit), method, Level, cancellation).Answer;
            LongestInterval =
                LongestBy(function.Standard, SafetyMethod.Simplified) is { } standard && LongestBy(function.Exact, function.ExactMethod) is { } exact
                ? new[] { standard, exact, function.Mission, requirement.LongestInterval ?? exact }.Min()
                : null;
        }
    }

    public Spread Exact { get; }

    public Spread Standard { get; }

    /// <summary>The confidence that was asked for.</summary>
    public Probability Level { get; }

    /// <summary>The figure that is not exceeded at that confidence.</summary>
    public Sampled<double> Figure { get; }

    /// <summary>The SIL that can be claimed at that confidence.</summary>
    public Sil Sil => new[] { verdict.Function.BandOf(Figure.Value), verdict.SilByArchitecture, verdict.SilByCapability ?? Sil.Four }.Min();

    /// <summary>The chance of the verdict's SIL or better; null where it has none.</summary>
    public Sampled<Probability>? InSil => EdgeOfSil is double edge ? ChanceOfAtMost(edge) : null;

    public double? EdgeOfSil => verdict.Sil == Sil.None ? null : BothMethods.FigureOf(SafetyTarget.FromSil(verdict.Sil, verdict.Function.Mode));

    /// <summary>Null where there is no target.</summary>
    public Sampled<Probability>? InTarget { get; }

    /// <summary>The longest common proof-test interval that meets the target's figure at the confidence; null if there is none.</summary>
    public Duration? LongestInterval { get; }

    /// <summary>Null where no rate is uncertain.</summary>
    public static SilConfidence? Of(Verdict verdict, Requirement requirement, VerifySettings settings, Remarks remarks, CancellationToken cancellation)
    {
        (Channel, UncertainRate)[] rates = RatesOf(verdict.Function.Parts, remarks);
        if (rates.Length == 0)
        {
            return null;
        }

        var confidence = new SilConfidence(verdict, requirement, settings, rates, cancellation);
        remarks.Cautions.AddRange(confidence.Exact.Cautions.Describe());
        if (verdict.Shortfalls == SilLimits.None && confidence.InTarget?.Value is { } chance && chance < settings.Confidence)
        {
            remarks.Cautions.Add($"It meets its target at the stated rates, but with only {Words.Share(chance.Value)} confidence.");
        }

        return confidence;
    }

    private static (Channel, UncertainRate)[] RatesOf(SheetPart[] parts, Remarks remarks)
    {
        (Channel Element, ElementDoubt Doubt)[] doubts = [.. parts.SelectMany(part => part.Doubts)];
        if (doubts.Length == 0)
        {
            return [];
        }

        IEnumerable<string> certain = parts.SelectMany(part => part.Exact is VotedGroup group
            ? group.Channels[0].Elements!.Except(doubts.Select(entry => entry.Element)).Select(element => element.Name!)
            : [part.Name]);
        foreach (string name in certain)
        {
            remarks.Assume(name, "the confidence takes its figures as certain.");
        }

        List<(Channel, UncertainRate)> rates = [];
        HashSet<string> names = [];
        foreach ((Channel Element, ElementDoubt Doubt)[] type in doubts.GroupBy(entry => entry.Doubt.TypeOf(entry.Element), (_, same) => same.ToArray()))
        {
            string name = string.Join(" and ", type.Select(entry => entry.Element.Name).Distinct());
            UncertainRate rate =
                type[0].Doubt.Named(names.Add(name) ? name : $"{name} ({names.Count(known => known.StartsWith(name, StringComparison.Ordinal)) + 1})");
            names.Add(rate.Name);
            rates.AddRange(type.Select(entry => (entry.Element, rate)));
            remarks.Assume(rate.Name, type[0].Doubt.ErrorFactor is null
                ? $"its λDU is known from {type[0].Doubt.InWords}, and is the same in every channel."
                : $"its dangerous rates are medians ({type[0].Doubt.InWords}), and are the same in every channel.");
        }

        return [.. rates];
    }

    private Sampled<Probability> ChanceOfAtMost(double figure) =>
        new[] { Exact, Standard }.Select(spread => spread.ChanceOfAtMost(figure)).MinBy(chance => chance.Value);
}

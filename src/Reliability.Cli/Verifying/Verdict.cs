using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>What a function achieves as it is tested now. Of the exact figure and the standard's, the worse stands.</summary>
internal sealed class Verdict
{
    // A printed figure has two or three digits.
    private const double PrintedAgreement = 1.05;

    private readonly SafetyAssessment assessment;
    private readonly Requirement requirement;

    public Verdict(BothMethods function, Requirement requirement, Remarks remarks)
    {
        Function = function;
        this.requirement = requirement;
        assessment = function.AssessExactly();
        Terms standard = function.ByStandard(function.Standard);
        Exact = BothMethods.FigureOf(assessment);
        Standard = standard.Total;
        Parts =
        [
            .. function.Parts.Select((part, index) => new PartVerdict(
                part,
                assessment.PartFigures[index].Figure(),
                function.ByStandard(new(part.Standard)),
                assessment.Shares[index].Value,
                part.Exact.ArchitecturalLimitIn(function.Mode),
                part.KnowsSafeRates ? new SafetyFunction(part.Exact).SpuriousTripRate() : null)),
        ];
        remarks.Cautions.AddRange([.. OwnCautions(), .. (assessment.Cautions | standard.Cautions).Describe()]);
    }

    public BothMethods Function { get; }

    public double Exact { get; }

    public double Standard { get; }

    public double Worse => Math.Max(Exact, Standard);

    /// <summary>Of the exact figure; null in high demand.</summary>
    public double? RiskReduction => assessment.RiskReductionFactor;

    public PartVerdict[] Parts { get; }

    /// <summary>Null unless every part gives its safe failures.</summary>
    public Rate? SpuriousTrips => Parts.Aggregate((Rate?)Rate.Zero, (sum, part) => sum + part.SpuriousTrips);

    public Sil SilByFigure => Function.BandOf(Worse);

    public Sil SilByArchitecture => assessment.SilByArchitecture;

    public Sil? SilByCapability => assessment.SilBySystematicCapability;

    public Sil Sil => SilByFigure < assessment.Sil ? SilByFigure : assessment.Sil;

    public SilLimits LimitedBy => Sil == Sil.Four ? SilLimits.None : Below(Sil + 1) | (SilByFigure == Sil ? SilLimits.FailureMeasure : 0);

    /// <summary>What falls short of the target.</summary>
    public SilLimits Shortfalls => Below(requirement.Sil ?? Sil.None) | (Worse > requirement.Limit ? SilLimits.FailureMeasure : 0);

    /// <summary>The parts that answer for one limit.</summary>
    public IEnumerable<PartVerdict> PartsBehind(SilLimits limit) => limit switch
    {
        SilLimits.Architecture => Parts.Where(part => part.ArchitecturalLimit == SilByArchitecture),
        SilLimits.SystematicCapability => Parts.Where(part => part.Part.Exact.SystematicCapability == SilByCapability),
        _ => [Parts.MaxBy(part => Standard > Exact ? part.Standard.Total : part.Exact)!],
    };

    private SilLimits Below(Sil sil) => (SilByArchitecture < sil ? SilLimits.Architecture : 0) | (SilByCapability < sil ? SilLimits.SystematicCapability : 0);

    private IEnumerable<string> OwnCautions()
    {
        Sil exactBand = Function.BandOf(Exact), standardBand = Function.BandOf(Standard);
        if (exactBand != standardBand)
        {
            yield return $"The exact figure gives {VerifyWords.Sil(exactBand)}, and the standard's gives {VerifyWords.Sil(standardBand)}. The worse stands.";
        }

        // A figure on the edge of a band, such as a risk reduction of 1,000, is commonly taken to ask for the band below.
        if (requirement.Limit is { } limit && Function.BandOf(limit) is var implied && implied > (requirement.Sil ?? Sil.None)
            && Below(implied) != SilLimits.None)
        {
            yield return $"The target lies in the band of {VerifyWords.Sil(implied)}, which the {VerifyWords.Limits(Below(implied))} does not allow.";
        }

        foreach (PartVerdict part in Parts)
        {
            if (part.Part.PrintedPfd is { } printed && printed.Value > PrintedAgreement * Math.Max(part.Exact, part.Standard.Total))
            {
                yield return $"{part.Part.Name}: the sheet prints a PFD of {Words.Pfd(printed)}, which is worse than its rates give. "
                    + "The rates are used, so find out why.";
            }

            if (part.Part.Exact is VotedGroup group && group.ProofTestInterval > requirement.LongestInterval)
            {
                yield return $"{group.Name}: it is tested less often than the maximum interval of {Words.Time(requirement.LongestInterval)} allows.";
            }
        }
    }
}

/// <summary>One part's own figures, and its share of the sum of the exact ones.</summary>
internal sealed record PartVerdict(SheetPart Part, double Exact, Terms Standard, double Share, Sil ArchitecturalLimit, Rate? SpuriousTrips);

using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>In the order in which they need attention.</summary>
internal enum Standing
{
    Misses,
    Error,
    NoTarget,
    Meets,
}

/// <summary>One function, read, judged and planned. A problem with it stays here, and stops no other.</summary>
internal sealed class FunctionResult
{
    private const int MostRows = 200;

    private static readonly Duration UsualPlantLife = Duration.FromYears(20);

    public FunctionResult(FunctionRows source, VerifySettings settings, CancellationToken cancellation)
    {
        Source = source;
        Requirement = new(source.Rows, Remarks);
        Hazards = [.. source.Rows.SelectMany(HazardClaim.Read)];
        try
        {
            Verdict = Read(Requirement.Mission ?? settings.Mission, settings.Confidence, cancellation) is { } function
                ? new(function, Requirement, Remarks)
                : null;
            Confidence = Verdict is null ? null : SilConfidence.Of(Verdict, Requirement, settings, Remarks, cancellation);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            Verdict = null;
            source.Problems.Add($"Row {RowNumber}: {Words.Reason(error).Replace("Set more Samples", "Give more --samples", StringComparison.Ordinal)}");
        }

        string[] problems = [.. source.Problems.Concat(source.Rows.SelectMany(row => row.Problems)).Distinct()];
        Error = Verdict is null ? string.Join(" ", problems) : null;
        Advice = Verdict is null ? null : Advise(Verdict.Function, cancellation);
    }

    public FunctionRows Source { get; }

    public string Name => Source.Name.Length > 0 ? Source.Name : $"Row {RowNumber}";

    public int RowNumber => Source.Rows[0].Row.Number;

    public Requirement Requirement { get; }

    public HazardClaim[] Hazards { get; }

    /// <summary>Whether it is a layer of a hazard that has a target.</summary>
    public bool GuardsATarget { get; set; }

    public bool HasAnyTarget => Requirement.Limit is not null || GuardsATarget;

    /// <summary>Its part of the plant's plan; null if that chooses none of its tests.</summary>
    public FunctionPlan? Plan { get; set; }

    public Remarks Remarks { get; } = new();

    /// <summary>Null if there is an error.</summary>
    public Verdict? Verdict { get; }

    /// <summary>Null also if there is no target, or no test to choose.</summary>
    public TestAdvice? Advice { get; }

    /// <summary>Null also if no rate is given as uncertain.</summary>
    public SilConfidence? Confidence { get; }

    public string? Error { get; }

    public IEnumerable<string> Cautions => Verdict is null ? [] : Remarks.Cautions.Distinct();

    public Standing Standing => Verdict is null ? Standing.Error
        : Requirement.Limit is null ? Standing.NoTarget
        : Verdict.Shortfalls == SilLimits.None ? Standing.Meets
        : Standing.Misses;

    public string Currency { get; private set; } = "";

    /// <summary>The library's ways of declining a model, such as one with too many test dates.</summary>
    public static bool IsRefusal(Exception error) => error is ArgumentException or InvalidOperationException or NotSupportedException;

    /// <summary>A whole number of the longest cycle, since a mission that stops within one leaves out its worst years.</summary>
    private static Duration WholeCycles(IEnumerable<VotedGroup> groups)
    {
        Duration cycle = groups.SelectMany(group => new[] { group.ProofTestInterval, group.OverhaulInterval })
            .Where(time => time > Duration.Zero && !time.IsInfinite).DefaultIfEmpty(UsualPlantLife).Max();
        return cycle * Math.Ceiling((UsualPlantLife / cycle) - 1e-9);
    }

    private BothMethods? Read(Duration? mission, Probability confidence, CancellationToken cancellation)
    {
        if (Source.Rows.Count > MostRows)
        {
            Source.Problems.Add($"Row {RowNumber}: the function has more than {MostRows} rows, which is the limit.");
            return null;
        }

        SheetPart?[] read = [.. Source.Parts().Select(part => SheetPart.Read(part, Requirement.Mode, mission, confidence, Remarks))];
        SheetPart[] parts = [.. read.OfType<SheetPart>()];
        Source.Problems.AddRange(read.Length == 0 ? [$"Row {RowNumber}: the function has no parts."] : []);
        Currency = Cli.Currency.OneFor(
            Source.Rows.Given(Fields.TestCost, row => row.Money(Fields.TestCost)).Select(cost => (cost.Row, cost.Value.Currency)), Fields.TestCost);
        if (Source.Problems.Count > 0 || Source.Rows.Exists(row => row.Problems.Count > 0))
        {
            return null;
        }

        VotedGroup[] groups = [.. parts.Select(part => part.Exact).OfType<VotedGroup>()];
        if (mission is null && groups.Any(group => group.ProofTestInterval.IsInfinite))
        {
            Source.Problems.Add($"Row {RowNumber}: a part that is never tested needs a mission time (--mission).");
            return null;
        }

        NoteWhatIsUnsaid(parts, hasMission: mission is not null);
        return new(parts, Requirement.Mode, mission ?? WholeCycles(groups), cancellation);
    }

    private void NoteWhatIsUnsaid(SheetPart[] parts, bool hasMission)
    {
        if (!hasMission)
        {
            Remarks.Assume(null, $"No mission time is given, so it is the fewest whole test cycles that cover {UsualPlantLife}.");
        }

        foreach (SheetPart part in parts.Where(part => part.Exact.SystematicCapability is null))
        {
            Remarks.Assume(part.Name, "no systematic capability is given, so it must be shown elsewhere.");
        }

        if (Source.IsScattered)
        {
            Remarks.Cautions.Add("Its rows are not all together in the sheet. Check that they are one function.");
        }
    }

    // The verdict stands even if the intervals cannot be planned.
    private TestAdvice? Advise(BothMethods function, CancellationToken cancellation)
    {
        try
        {
            return Requirement.Limit is not null && function.Exact.Parts.OfType<VotedGroup>().Any()
                ? new(function, Requirement, Remarks, cancellation)
                : null;
        }
        catch (Exception error) when (IsRefusal(error))
        {
            Remarks.Cautions.Add($"Its test intervals could not be planned. {Words.Reason(error)}");
            return null;
        }
    }
}

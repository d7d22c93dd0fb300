namespace Reliability.Cli;

/// <summary>One row of the sheet, with the results of its function and of its part.</summary>
internal sealed class VerifiedRow(FunctionResult function, RowReader source)
{
    private readonly int partIndex = Array.FindIndex(function.Verdict?.Parts ?? [], part => part.Part.Source.Rows.Contains(source));

    public FunctionResult Function => function;

    public RowReader Source => source;

    public Verdict? Verdict => function.Verdict;

    /// <summary>On a part's first row only, so that a column of parts can be summed.</summary>
    public PartVerdict? Part => partIndex >= 0 && Verdict?.Parts[partIndex] is { } part && part.Part.Source.Rows[0] == source ? part : null;

    public PartPlan? Planned => partIndex >= 0 ? function.Plan?.OfPart(partIndex) : null;
}

/// <summary>The columns that a verification adds after the user's own. Programs read them, so a new one goes at the end.</summary>
internal static class VerifyColumns
{
    public const string ReadAsTitle = "Verify: columns read";

    private const string Small = "0.00E+00", Hours = "#,##0.00";

    public static readonly (ResultHeading Heading, Func<VerifiedRow, object?> Value)[] All =
    [
        (new("Verify: verdict", 18), row => VerifyWords.Of(row.Function.Standing)),
        (new("Verify: SIL", 8, "0"), row => (double?)(int?)row.Verdict?.Sil),
        (new("Verify: limited by", 40), row => row.Verdict is { } verdict ? VerifyWords.Causes(verdict, verdict.LimitedBy) : null),
        (new("Verify: measure", 10), row => row.Verdict is { } verdict ? VerifyWords.Measure(verdict.Function.Mode) : null),
        (new("Verify: exact", 12, Small), row => Json.Finite(row.Verdict?.Exact)),
        (new("Verify: standard", 12, Small), row => Json.Finite(row.Verdict?.Standard)),
        (new("Verify: risk reduction", 12, "#,##0"), row => Json.Finite(row.Verdict?.RiskReduction)),
        (new("Verify: spurious trips per year", 14, Small), row => row.Verdict?.SpuriousTrips?.PerYear),
        (new("Verify: mission (hours)", 14, Hours), row => Json.Hours(row.Verdict?.Function.Mission)),
        (new("Verify: longest common interval (hours)", 16, Hours), row => Json.Hours(row.Function.Advice?.CommonInterval)),
        (new("Verify: part exact", 12, Small), row => Json.Finite(row.Part?.Exact)),
        (new("Verify: part standard", 12, Small), row => Json.Finite(row.Part?.Standard.Total)),
        (new("Verify: part share", 10, "0.0%"), row => row.Part?.Share),
        (new("Verify: part allows SIL", 10, "0"), row => (double?)(int?)row.Part?.ArchitecturalLimit),
        (new("Verify: cheapest interval (hours)", 16, Hours), row => Json.Hours(row.Planned?.Interval)),
        (new("Verify: why missed", 60), row => VerifyWords.WhyMissed(row.Function)),
        (new("Verify: cautions", 60), row => string.Join(" ", row.Function.Cautions)),
        (new("Verify: assumptions", 60),
            row => row.Verdict is not null && row.Source == row.Function.Source.Rows[0] ? string.Join(" ", row.Function.Remarks.AssumptionLines) : null),
        (new("Verify: error", 60), row => row.Function.Error),
        (new("Verify: confidence in SIL", 12, "0.0%"), row => row.Function.Confidence?.InSil?.Value.Value),
        (new("Verify: confidence in target", 12, "0.0%"), row => row.Function.Confidence?.InTarget?.Value.Value),
        (new("Verify: SIL at confidence", 12, "0"), row => (double?)(int?)row.Function.Confidence?.Sil),
        (new("Verify: longest interval at confidence (hours)", 16, Hours), row => Json.Hours(row.Function.Confidence?.LongestInterval)),
        (new("Verify: first tests", 24), row => row.Planned is { } plan ? ScheduleWords.FirstTests(plan.FirstTests.Distinct()) : null),
        (new("Verify: test shared by", 40), row => row.Planned is { } plan ? ScheduleWords.Names(plan.SharedBy) : null),
    ];
}

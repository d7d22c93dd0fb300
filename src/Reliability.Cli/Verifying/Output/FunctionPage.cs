using System.Globalization;
using Reliability.Safety;
using static Reliability.Cli.Html;

namespace Reliability.Cli;

/// <summary>One function's page, with all that is needed to check it by hand.</summary>
internal static class FunctionPage
{
    private const double FullBarInEms = 6;

    /// <summary>A setting's column is shown only if some group has a value in it.</summary>
    private static readonly (string Title, Func<VotedGroup, string?> Text)[] Settings =
    [
        ("Vote", group => group.Voting.ToString()),
        ("β", group => group.Voting.FaultTolerance > 0 ? group.Beta.ToString() : null),
        ("βD", group => group.Voting.FaultTolerance > 0 ? group.BetaDetected.ToString() : null),
        ("Proof test, T1", group => Words.AsGiven(group.ProofTestInterval)),
        ("Overhaul, T2", group => IfGiven(group.OverhaulInterval)),
        ("Partial stroke", group => IfGiven(group.PartialStrokeInterval)),
        ("MTTR", group => InHours(group.MeanTimeToRestore)),
        ("MRT", group => InHours(group.MeanRepairTime)),
        ("Bypass", group => IfGiven(group.TestDuration)),
        ("Left disabled", group => group.LeftDisabled > Probability.Zero ? group.LeftDisabled.ToString() : null),
        ("Staggered",
            group =>
                !group.StaggeredTests ? null : group.CommonCauseDiscovery == CommonCauseDiscovery.FirstTest ? "first test clears all" : "each clears its own"),
        ("Detected fault", group => group.Channels[0].DangerousDetected == Rate.Zero ? null : group.DetectedFaultAction switch
        {
            DetectedFaultAction.TripsChannel => "trips",
            DetectedFaultAction.StaysFailed => "stays failed",
            _ => "as in the standard",
        }),
        ("Route", group => Array.Find(Choices.Routes, route => route.Item1 == group.ArchitecturalRoute).Item2[0]),
    ];

    private static readonly (string Title, Func<Channel, string?> Text)[] ElementInputs =
    [
        ("λDU (FIT)", element => Fit(element.DangerousUndetected)),
        ("λDD (FIT)", element => Fit(element.DangerousDetected)),
        ("λS (FIT)", element => Fit(element.Safe)),
        ("SFF", element => Words.Share(element.SafeFailureFraction.Value)),
        ("Type", element => element.Type.ToString()),
        ("PTC", element => element.ProofTestCoverage?.ToString()),
        ("Partial stroke coverage", element => element.PartialStrokeCoverage?.ToString()),
    ];

    public static string Anchor(FunctionResult function) => $"row{function.RowNumber}";

    public static void Write(TextWriter page, FunctionResult function, Verdict verdict, CancellationToken cancellation)
    {
        page.Write(
            $"<article id=\"{Anchor(function)}\"><h2>{Safe(function.Name)}<span class=\"{function.Standing}\">{VerifyWords.Of(function.Standing)}</span></h2>");
        page.Write(Facts(VerifyWords.Facts(function, verdict)) + CautionList(function.Cautions));
        page.Write($"<h3>Architecture</h3>{ArchitectureDrawing.Svg(verdict.Function.Parts)}");
        WriteInputs(page, verdict);
        WriteShares(page, verdict);
        if (verdict.Function.Mode == DemandMode.Low)
        {
            page.Write($"<h3>PFD through the mission</h3>{SawToothChart.Svg(verdict, function.Requirement.Limit, Anchor(function), cancellation)}");
        }

        if (function.Confidence is { } confidence)
        {
            page.Write($"<h3>Confidence in the SIL</h3>{ConfidenceChart(function, verdict, confidence)}");
        }

        page.Write($"<h3>Assumptions</h3><ul>{string.Concat(function.Remarks.AssumptionLines.Select(line => $"<li>{Safe(line)}"))}</ul></article>\n");
    }

    private static string ConfidenceChart(FunctionResult function, Verdict verdict, SilConfidence confidence)
    {
        (string Name, double? Figure)[] limits = [("Target", function.Requirement.Limit), ($"Edge of {VerifyWords.Sil(verdict.Sil)}", confidence.EdgeOfSil)];
        return SpreadChart.Svg(
            verdict.Function.Mode == DemandMode.Low ? "PFDavg of at most" : "PFH, per hour, of at most",
            [("Exact", confidence.Exact), ("Standard", confidence.Standard)],
            verdict.Exact,
            [.. limits.Where(limit => limit.Figure is not null).DistinctBy(limit => limit.Figure).Select(limit => (limit.Name, limit.Figure!.Value))],
            $"{Anchor(function)}-confidence");
    }

    private static string? IfGiven(Duration time) => time > Duration.Zero ? Words.AsGiven(time) : null;

    private static string InHours(Duration time) => string.Create(CultureInfo.InvariantCulture, $"{time.TotalHours:G6} h");

    private static string Fit(Rate rate) => (rate.PerHour * 1e9).ToString("G6", CultureInfo.InvariantCulture);

    private static void WriteInputs(TextWriter page, Verdict verdict)
    {
        SheetPart[] voted = Array.FindAll(verdict.Function.Parts, part => part.Exact is VotedGroup);
        VotedGroup[] groups = [.. voted.Select(part => (VotedGroup)part.Exact)];
        if (groups.Length == 0)
        {
            return;
        }

        page.Write("<h3>Inputs</h3>");
        WriteFilled(page, "Part", groups, group => group.Name, Settings);
        (string Label, Channel Element)[] elements =
        [
            .. voted.SelectMany(part => ((VotedGroup)part.Exact).Channels[0].Elements!.Zip(
                part.Source.Rows.Where(SheetPart.HasRates), (element, row) => ($"{element.Name} (row {row.Row.Number})", element))),
        ];
        WriteFilled(page, "Element", elements, entry => entry.Label, [.. ElementInputs.Select(input => (input.Title, OfElement(input.Text)))]);

        static Func<(string Label, Channel Element), string?> OfElement(Func<Channel, string?> text) => entry => text(entry.Element);
    }

    private static void WriteFilled<T>(TextWriter page, string first, T[] rows, Func<T, string> label, (string Title, Func<T, string?> Text)[] columns)
    {
        columns = Array.FindAll(columns, column => rows.Any(row => column.Text(row) is not null));
        WriteFigures(page, [first, .. columns.Select(column => column.Title)], rows.Select(
            row => (string[])[Safe(label(row)), .. columns.Select(column => Safe(column.Text(row)))]));
    }

    private static void WriteShares(TextWriter page, Verdict verdict)
    {
        static string Term(double value) => value > 0 ? Words.PowerOfTen(value) : "";
        static string[] Row(PartVerdict part) =>
        [
            Safe(part.Part.Name + (part.Part.Exact is CertifiedPart ? $" (certified, row {part.Part.Source.Rows[0].Row.Number})" : "")),
            Term(part.Standard.Tested), Term(part.Standard.Untested), Term(part.Standard.Detected), Term(part.Standard.CommonCause),
            Words.PowerOfTen(part.Standard.Total),
            Words.PowerOfTen(part.Exact),
            string.Create(
                CultureInfo.InvariantCulture, $"<span class=\"bar\" style=\"width:{part.Share * FullBarInEms:0.##}em\"></span>{part.Share * 100:0.0}%"),
            VerifyWords.Sil(part.ArchitecturalLimit),
            part.Part.Exact.SystematicCapability is { } capability ? VerifyWords.Sil(capability) : "",
        ];

        string[] whole =
        [
            "<b>Function</b>", "", "", "", "", $"<b>{Words.PowerOfTen(verdict.Standard)}</b>", $"<b>{Words.PowerOfTen(verdict.Exact)}</b>", "",
            $"<b>{VerifyWords.Sil(verdict.SilByArchitecture)}</b>", verdict.SilByCapability is { } lowest ? $"<b>{VerifyWords.Sil(lowest)}</b>" : "",
        ];
        page.Write($"<h3>Each part's {(verdict.Function.Mode == DemandMode.Low ? "PFDavg" : "PFH, per hour,")} and share</h3>");
        WriteFigures(
            page,
            ["Part", "Found by tests", "+ Missed by tests", "+ Detected", "+ Common cause", "= Standard",
                "Exact", "Share", "Architecture allows", "Systematic capability"],
            [.. verdict.Parts.Select(Row), whole]);
    }

    private static void WriteFigures(TextWriter page, string[] titles, IEnumerable<string[]> rows)
    {
        page.Write("<div class=\"scroll\">");
        WriteTable(page, titles, rows, "figures");
        page.Write("</div>");
    }
}

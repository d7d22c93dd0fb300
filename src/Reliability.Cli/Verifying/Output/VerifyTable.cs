using Spectre.Console;

namespace Reliability.Cli;

/// <summary>A verification for a terminal: a few functions in full, then a line for each.</summary>
internal static class VerifyTable
{
    private const int MostRows = 1000, MostInFull = 10;

    public static void Write(IAnsiConsole console, Verification verification, string? writtenTo)
    {
        FunctionResult[] shown = writtenTo is null ? [.. verification.ByNeedOfAttention.Take(MostRows)] : [];
        bool isInFull = shown.Length <= MostInFull;
        foreach (FunctionResult function in shown.Where(_ => isInFull))
        {
            WriteInFull(console, function);
        }

        if (shown.Length > 0)
        {
            console.Write(Overview(shown));
            console.WriteLine("Exact, Standard: PFDavg, or PFH (/h). Longest: the common proof-test interval.");
            console.WriteLine();
            TerminalText.WriteRemarks(console, shown.Where(_ => !isInFull).SelectMany(Remarks, (function, remark) => (Label(function.Name), remark)));
        }

        if (writtenTo is null && verification.Schedule is { } schedule)
        {
            ScheduleTable.Write(console, schedule);
        }

        TerminalText.WriteEnding(
            console,
            verification,
            writtenTo is not null ? $"Written to {writtenTo}"
            : shown.Length < verification.Functions.Length ? $"The table shows the first {shown.Length:N0}, by need of attention. Use --output for all."
            : isInFull ? null
            : "For a function's parts, assumptions and cheapest tests, use --function or --output.");
    }

    private static IEnumerable<string> Remarks(FunctionResult function) =>
        new[] { function.Error, VerifyWords.WhyMissed(function), InBrief(function) }.OfType<string>().Concat(function.Cautions);

    private static string? InBrief(FunctionResult function) => function is { Confidence.InSil: { } chance, Verdict: { } verdict }
        ? $"The confidence in {VerifyWords.Sil(verdict.Sil)} is {Spread.InWords(chance)}."
        : null;

    private static string Label(string name) => Terminal.Printable(Words.Clip(name, 80));

    private static Color ColourOf(Standing standing) => standing switch { Standing.Meets => Color.Green, Standing.NoTarget => Color.Default, _ => Color.Red };

    private static void WriteInFull(IAnsiConsole console, FunctionResult function)
    {
        console.Write(
            new Text($"{Label(function.Name)}: {VerifyWords.Of(function.Standing)}\n", new(ColourOf(function.Standing), decoration: Decoration.Bold)));
        if (function.Verdict is not { } verdict)
        {
            TerminalText.WriteFacts(console, [("Error", function.Error)]);
            console.WriteLine();
            return;
        }

        TerminalText.WriteFacts(
            console,
            [
                .. VerifyWords.Facts(function, verdict),
                .. function.Cautions.Select(caution => ("Caution", caution)),
                .. function.Remarks.AssumptionLines.Select((line, index) => (index == 0 ? "Assumed" : "", line)),
            ]);
        Table table = TerminalText.Table("Part", "Vote", "Tested", "Exact", "Standard", "Share", "Allows");
        foreach (PartVerdict part in verdict.Parts)
        {
            string[] cells =
            [
                Label(part.Part.Name),
                part.Part.Voting?.ToString() ?? "",
                part.Part.Exact is Safety.VotedGroup group ? TerminalText.Short(group.ProofTestInterval) : "certified",
                Words.PowerOfTen(part.Exact), Words.PowerOfTen(part.Standard.Total), $"{part.Share * 100:0.0}%", VerifyWords.Sil(part.ArchitecturalLimit),
            ];
            table.AddRow(cells.Select(cell => new Text(cell)));
        }

        console.Write(table);
        console.WriteLine();
    }

    private static Table Overview(FunctionResult[] functions)
    {
        Table table = TerminalText.Table("Function", "Verdict", "Target", "SIL", "Exact", "Standard", "Longest");
        foreach (FunctionResult function in functions)
        {
            string[] figures = function.Verdict is not { } verdict ? [] :
            [
                function.Requirement.Short,
                verdict.Sil == Safety.Sil.None ? "none" : $"{(int)verdict.Sil}",
                VerifyWords.Figure(verdict.Exact, verdict.Function.Mode),
                VerifyWords.Figure(verdict.Standard, verdict.Function.Mode),
                function.Advice is null ? "" : function.Advice.CommonInterval is { } longest ? TerminalText.Short(Words.TimeAtMost(longest)) : "none",
            ];
            string standing = function.Standing == Standing.NoTarget ? "" : function.Standing.ToString();
            table.AddRow([new Text(Label(function.Name)), new Text(standing, new(ColourOf(function.Standing))), .. figures.Select(figure => new Text(figure))]);
        }

        return table;
    }
}

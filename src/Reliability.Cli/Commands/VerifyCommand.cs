using System.CommandLine;

namespace Reliability.Cli;

internal sealed class VerifyCommand : Command
{
    private readonly Terminal terminal;
    private readonly CommonOptions common = new();
    private readonly SheetOptions sheet = new(VerifyFields.Schema, "The functions: a CSV or xlsx file with a row for each group, element or certified part.");
    private readonly Option<string> mission = new("--mission")
    {
        Description = "The time to average over, such as \"20 years\", for a function that gives none.",
    };
    private readonly Option<string> confidence = new("--confidence")
    {
        Description = "For rates with an error factor, or from failures and exposure: the confidence that is wanted. [default: 90%]",
    };

    private readonly SamplingOptions sampling = new();
    private readonly Option<string[]> names = new("--function") { Description = "Verify only this function. May be repeated." };
    private readonly Option<bool> failOnMiss = new("--fail-on-missed-target")
    {
        Description = $"Exit with code {Tool.TargetMissed} if any function misses its target.",
    };

    public VerifyCommand(Terminal terminal)
        : base("verify", "Verify the SIL of every safety function in a sheet. This is not a certified tool.")
    {
        this.terminal = terminal;
        Arguments.Add(sheet.File);
        foreach (Option option in (Option[])[mission, .. sheet.All, names, confidence, .. sampling.All, failOnMiss, .. common.All])
        {
            Options.Add(option);
        }

        SetAction(RunAsync);
    }

    private static List<FunctionRows> Chosen(List<FunctionRows> all, string[] wanted)
    {
        static bool IsCalled(FunctionRows function, string name) => function.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
        return Array.Find(wanted, name => !all.Exists(function => IsCalled(function, name))) is { } stranger ? throw new RefusalException(
            $"No function has the name '{stranger}'.")
            : wanted.Length == 0 ? all
            : all.FindAll(function => wanted.Any(name => IsCalled(function, name)));
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var settings = new VerifySettings(common.Time(parsed, mission), common.Calendar(parsed), CommonOptions.Confidence(parsed, confidence), sampling.Read(parsed));
        ReadOptions reading = sheet.Reading.Read(parsed, common.DecimalSeparator(parsed));
        OutputFile? target = sheet.Output(parsed);
        using InputFile file = sheet.Open(parsed, terminal);
        using var input = new InputSheet(file, VerifyFields.Schema, reading, cancellation);
        terminal.SayNotes(input, target);

        string[] wanted = parsed.GetValue(names) ?? [];
        List<FunctionRows> functions = Chosen(FunctionRows.Of(input), wanted);
        if (target is { IsReport: true } && functions.Count > VerifyHtml.MostFunctions)
        {
            throw new RefusalException(
                $"A report holds at most {VerifyHtml.MostFunctions:N0} functions. Write .xlsx or .csv instead, or choose some with --function.");
        }

        FunctionResult[] results = [];
        await terminal.TrackAsync(
            "Verifying", functions.Count, tick => Task.FromResult(results = Verification.Verify(functions, settings, tick, cancellation)));
        (string, string)[] chosen = wanted.Length > 0 ? [("function", string.Join("; ", wanted))] : [];
        var verification = new Verification(input, new(input, [.. settings.Described, .. chosen, .. ReadingOptions.Described(reading)]), results, cancellation);
        await (target?.WriteAsync(verification) ?? Task.CompletedTask);
        if (common.WantsJson(parsed))
        {
            await verification.WriteJsonAsync(terminal.Output);
        }
        else
        {
            terminal.Draw(console => VerifyTable.Write(console, verification, target?.Name));
        }

        if (Array.Find(results, result => result.Error is not null) is { } first)
        {
            terminal.Say($"Error: {Words.Count(verification.Count(Standing.Error), "function")} could not be verified. The first: {first.Error}");
            return Tool.BadRows;
        }

        return parsed.GetValue(failOnMiss) && verification.Count(Standing.Misses) > 0 ? Tool.TargetMissed : Tool.Success;
    }
}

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
    private readonly ScheduleOptions scheduling;
    private readonly Option<string[]> names = new("--function") { Description = "Verify only this function. May be repeated." };
    private readonly Option<bool> failOnMiss = new("--fail-on-missed-target")
    {
        Description = $"Exit with code {Tool.TargetMissed} if any function or hazard misses its target.",
    };

    public VerifyCommand(Terminal terminal)
        : base("verify", "Verify the SIL of every safety function in a sheet, and plan their tests. This is not a certified tool.")
    {
        this.terminal = terminal;
        scheduling = new(common);
        Arguments.Add(sheet.File);
        foreach (Option option in (Option[])[mission, .. sheet.All, names, confidence, .. sampling.All, .. scheduling.All, failOnMiss, .. common.All])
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
        OutputFile? target = sheet.Output(parsed);
        var settings = new VerifySettings(
            common.Time(parsed, mission), scheduling.Settings(parsed, target), CommonOptions.Confidence(parsed, confidence), sampling.Read(parsed));
        ReadOptions reading = sheet.Reading.Read(parsed, common.DecimalSeparator(parsed));
        ScheduleFiles calendars = scheduling.Files(parsed, [parsed.GetRequiredValue(sheet.File)], target);
        using InputFile file = sheet.Open(parsed, terminal);
        using var input = new InputSheet(file, VerifyFields.Schema, reading, cancellation);
        terminal.SayNotes(input, target);

        string[] wanted = parsed.GetValue(names) ?? [];
        List<FunctionRows> all = FunctionRows.Of(input), functions = Chosen(all, wanted);
        if (target is { IsReport: true } && functions.Count > VerifyHtml.MostFunctions)
        {
            throw new RefusalException(
                $"A report holds at most {VerifyHtml.MostFunctions:N0} functions. Write .xlsx or .csv instead, or choose some with --function.");
        }

        List<FunctionRows> linked = SheetPlanning.LinkedTo(functions, all);
        SheetPlanning.RefuseIfTooMany(linked, settings.Schedule);
        FunctionResult[] results = [];
        await terminal.TrackAsync("Verifying", linked.Count, tick => Task.FromResult(results = Verification.Verify(linked, settings, tick, cancellation)));
        Schedule? schedule = terminal.WithStatus(say => SheetPlanning.Plan(results, settings.Schedule, say, cancellation));

        (string, string)[] chosen = wanted.Length > 0 ? [("function", string.Join("; ", wanted))] : [];
        var provenance = new Provenance(input, [.. settings.Described, .. chosen, .. ReadingOptions.Described(reading)]);
        FunctionResult[] shown = [.. results.IntersectBy(functions, result => result.Source)];
        var verification = new Verification(input, provenance, shown, cancellation) { Schedule = schedule };
        await (target?.WriteAsync(verification) ?? Task.CompletedTask);
        if (common.WantsJson(parsed))
        {
            await verification.WriteJsonAsync(terminal.Output);
        }
        else
        {
            terminal.Draw(console => VerifyTable.Write(console, verification, target?.Name));
        }

        // A calendar is followed as it stands, so one that lacks some tests is worse than none.
        string[] leftOut = calendars.AreWanted ? SheetPlanning.LeftOut(results, schedule) : [];
        if (leftOut.Length > 0)
        {
            terminal.Say($"Error: No calendar is written, since it would lack the tests of {ScheduleWords.Names(leftOut)}.");
        }
        else if (schedule is not null)
        {
            await calendars.WriteAsync(schedule, input, provenance.Record, terminal);
        }

        return ExitCode(verification, isCalendarWithheld: leftOut.Length > 0, parsed.GetValue(failOnMiss));
    }

    private int ExitCode(Verification verification, bool isCalendarWithheld, bool failsOnMiss)
    {
        if (Array.Find(verification.Functions, result => result.Error is not null) is { } first)
        {
            terminal.Say($"Error: {Words.Count(verification.Count(Standing.Error), "function")} could not be verified. The first: {first.Error}");
            return Tool.BadRows;
        }

        bool misses = verification.Count(Standing.Misses) > 0 || verification.HazardsMissed.Length > 0;
        return isCalendarWithheld ? Tool.BadRows : failsOnMiss && misses ? Tool.TargetMissed : Tool.Success;
    }
}

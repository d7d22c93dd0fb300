using System.CommandLine;

namespace Reliability.Cli;

internal sealed class PlanCommand : Command
{
    private readonly Terminal terminal;
    private readonly CommonOptions common = new();
    private readonly PlanOptions planning = new();
    private readonly SheetOptions sheet = new(PlanFields.Schema, "The register: a CSV or xlsx file with a row for each device.");
    private readonly Option<string[]> tags = new("--tag") { Description = "Plan only this device. May be repeated." };
    private readonly Option<string> groupBy = new("--group-by") { Description = "The header of a column to group the plan by, such as Area." };
    private readonly Option<bool> failOnUnderTested = new("--fail-on-under-tested")
    {
        Description = $"Exit with code {Tool.TargetMissed} if any device is under-tested.",
    };

    public PlanCommand(Terminal terminal)
        : base("plan", "Plan the tests of every device in a register.")
    {
        this.terminal = terminal;
        Arguments.Add(sheet.File);
        foreach (Option option in (Option[])[.. sheet.All, tags, groupBy, failOnUnderTested, .. common.All, .. planning.All])
        {
            Options.Add(option);
        }

        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        PlanSettings settings = planning.Settings(parsed, common.Calendar(parsed), parsed.GetValue(groupBy));
        ReadOptions reading = sheet.Reading.Read(parsed, common.DecimalSeparator(parsed)) with
        {
            DayComesFirst = planning.DayComesFirst(parsed),
            Wanted = parsed.GetValue(tags) ?? [],
        };
        OutputFile? target = sheet.Output(parsed);
        using InputFile file = sheet.Open(parsed, terminal);
        using var register = new InputSheet(file, PlanFields.Schema, reading, cancellation);
        terminal.SayNotes(register, target);

        (string, string)[] chosen = reading.Wanted.Length > 0 ? [("tag", string.Join("; ", reading.Wanted))] : [];
        var provenance = new Provenance(register, [.. settings.Described, .. chosen, .. ReadingOptions.Described(reading)]);
        async Task<Plan> PlanInto(Func<Plan, Task> write, bool mayShowProgress = true)
        {
            Plan? made = null;
            await terminal.TrackAsync(
                "Planning", mayShowProgress ? register.Count : 0, tick => write(made = new(register, settings, provenance, tick, cancellation)));
            return made!;
        }

        Plan? plan = target is null ? null : await PlanInto(target.WriteAsync);
        if (common.WantsJson(parsed))
        {
            plan = await PlanInto(all => all.WriteJsonAsync(terminal.Output), mayShowProgress: !terminal.IsTerminal);
        }
        else
        {
            List<DevicePlan> shown = [];
            plan ??= await PlanInto(all => Task.FromResult(shown = all.MostUrgent(PlanTable.MostRows)));
            terminal.Draw(console => PlanTable.Write(console, shown, plan, target?.Name));
        }

        if (plan.Summary.FirstError is { } first)
        {
            terminal.Say($"Error: {Words.Count(plan.Summary[Status.Error], "row")} could not be planned. The first: {first}");
            return Tool.BadRows;
        }

        return parsed.GetValue(failOnUnderTested) && plan.Summary[Status.UnderTested] > 0 ? Tool.TargetMissed : Tool.Success;
    }
}

using System.CommandLine;

namespace Reliability.Cli;

/// <summary>One device, read and planned exactly as a row of a register would be.</summary>
internal sealed class IntervalCommand : Command
{
    private readonly Terminal terminal;
    private readonly CommonOptions common = new();
    private readonly PlanOptions planning = new();

    private readonly Dictionary<Field, Option<string>> inputs = PlanFields.Schema.Fields.Where(field => field.Option.Length > 0)
        .ToDictionary(field => field, field => new Option<string>(field.Option) { Description = $"{field.Name}, such as {field.Example}." });

    public IntervalCommand(Terminal terminal)
        : base("interval", "Work out the test interval of one device. Where you give several bases, the shortest governs.")
    {
        this.terminal = terminal;
        foreach (Option option in (Option[])[.. inputs.Values, .. common.All, .. planning.All])
        {
            Options.Add(option);
        }

        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        RowReader row = RowReader.OfOptions(
            [(PlanFields.Tag, "Device"), .. inputs.Select(input => (input.Key, parsed.GetValue(input.Value) ?? ""))],
                common.DecimalSeparator(parsed), planning.DayComesFirst(parsed));
        DevicePlan device = DevicePlan.For(row, planning.Settings(parsed, common.Calendar(parsed)));
        if (device.Error is { } error)
        {
            throw new RefusalException(error);
        }

        if (common.WantsJson(parsed))
        {
            var summary = new Summary();
            summary.Add(device);
            await PlanJson.WriteAsync([device], summary, null, terminal.Output);
        }
        else
        {
            terminal.Draw(console => PlanTable.WriteOne(console, device));
        }

        return Tool.Success;
    }
}

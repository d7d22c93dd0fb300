using System.CommandLine;
using System.Globalization;
using System.Text;
using Reliability.OpenPsa;

namespace Reliability.Cli;

internal sealed class AnalyseCommand : Command
{
    private const int MostCutSets = 100_000;

    private readonly Terminal terminal;
    private readonly CommonOptions common = new();
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Open-PSA XML files, which are read as one model.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> mission = new("--mission") { Description = "The mission time. [default: 8760 hours]" };
    private readonly Option<string[]> gates = new("--gate") { Description = "Analyse this gate, in place of the top ones. May be repeated." };
    private readonly Option<string[]> houseEvents = new("--house-event") { Description = "Set a house event: \"Name=true\". May be repeated." };
    private readonly Option<string[]> parameters = new("--parameter") { Description = "Set a parameter, in its own unit: \"Name=1.5e-6\". May be repeated." };
    private readonly Option<int> cutSets = new("--cut-sets")
    {
        Description = "How many of the likeliest cut sets to list; 0 for none.",
        DefaultValueFactory = _ => 10,
    };
    private readonly Option<bool> uncertainty = new("--uncertainty") { Description = "Draw the random deviates, and give the spread of each probability." };
    private readonly SamplingOptions sampling = new();
    private readonly TreePlanOptions planning;
    private readonly Option<string> output = new("--output", "-o") { Description = "Write the results to a .json or .html file." };

    public AnalyseCommand(Terminal terminal)
        : base("analyse", "Analyse fault trees in the Open-PSA format, and plan their tests.")
    {
        this.terminal = terminal;
        planning = new(common);
        Aliases.Add("analyze");
        Arguments.Add(files);
        Option[] ofAnalysis = [mission, gates, houseEvents, parameters, cutSets, uncertainty, .. sampling.All, output, .. common.WithoutCalendar];
        foreach (Option option in ofAnalysis.Concat(planning.All))
        {
            Options.Add(option);
        }

        SetAction(RunAsync);
    }

    private static (string Name, string Value)[] Settings(ParseResult parsed, Option<string[]> option)
    {
        (string Name, string Value)[] all = Array.ConvertAll(
            parsed.GetValue(option) ?? [], text => text.Split('=', StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var value]
            ? (name, value)
            : throw new RefusalException($"{option.Name} '{text}' must be written as \"Name=value\"."));
        return all.CountBy(setting => setting.Name).FirstOrDefault(count => count.Value > 1).Key is { } twice
            ? throw new RefusalException($"{option.Name}: '{twice}' is set twice.")
            : all;
    }

    private static RefusalException NoGates(OpenPsaModel model) => new(string.Join(" ", model.Notes.Prepend("The model has no gates to analyse.")));

    private static bool State(string text) => bool.TryParse(text, out bool state) ? state : throw new FormatException($"'{text}' must be true or false.");

    private static double Number(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        ? number
        : throw new FormatException($"'{text}' must be a plain number, with a decimal point, as in the file.");

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        string[] paths = parsed.GetRequiredValue(files), inputs = [.. paths, .. planning.Inputs(parsed)];
        Duration? missionTime = common.Time(parsed, mission);
        int listed = parsed.GetValue(cutSets) is var count and >= 0 and <= MostCutSets
            ? count
            : throw new RefusalException($"--cut-sets must be from 0 to {MostCutSets:N0}.");
        OutputFile? target = parsed.GetValue(output) is { } name ? new(output.Name, name, inputs, ".json", ".html") : null;
        TreePlanRequest? plan = planning.Read(parsed, inputs, target, hasMission: missionTime is not null);
        var request = new TreeRequest(missionTime ?? Duration.FromYears(1), listed, WithCurve: target is { IsReport: true }, Sampling(parsed))
        {
            KeepsModels = plan is not null,
        };
        using InputFile? costsFile = plan is null ? null : new(plan.CostsPath, terminal.Input);
        using InputSheet? costs = costsFile is null ? null : new(costsFile, CostFields.Schema, plan!.Reading, cancellation);
        Analysis analysis = terminal.WithStatus(say =>
        {
            say("Reading");
            OpenPsaModel model = WithSettings(Read(paths, cancellation), parsed);
            OpenPsaEvent[] chosen = Chosen(model, parsed);
            TreePlant? plant = plan is null ? null : new(model, chosen, costs!, plan, request.Mission);
            TopEvent[] tops = [.. chosen.Select(gate => new TopEvent(model, gate, request, say, cancellation))];
            return new Analysis(model, paths, request, Settings(parsed, houseEvents), Settings(parsed, parameters), tops)
            {
                Plan = plant is null ? null : (plant.Plan(tops, say, cancellation), new(costs!, plan!.Described)),
            };
        });
        foreach (string note in analysis.Model.Notes.Concat(costs?.Notes ?? []))
        {
            terminal.Say("Note: " + note);
        }

        await ShowAsync(analysis, target, parsed);
        if (analysis.Plan is { Schedule: var schedule })
        {
            await plan!.Calendars.WriteAsync(schedule, costs!, analysis.Record, terminal);
        }

        if (Array.FindAll(analysis.Tops, top => top.Error is not null) is [TopEvent first, ..] failed)
        {
            terminal.Say($"Error: {Words.Count(failed.Length, "gate")} could not be analysed. The first: {first.Error}");
            return Tool.BadRows;
        }

        return analysis.Plan?.Schedule.Plan.MeetsEveryTarget == false ? Tool.TargetMissed : Tool.Success;
    }

    private async Task ShowAsync(Analysis analysis, OutputFile? target, ParseResult parsed)
    {
        if (target is not null)
        {
            await target.WriteWholeAsync(stream => target.IsReport ? AnalysisHtml.WriteAsync(analysis, stream) : AnalysisJson.WriteAsync(analysis, stream));
        }

        if (common.WantsJson(parsed))
        {
            await AnalysisJson.WriteAsync(analysis, terminal.Output);
        }
        else
        {
            terminal.Draw(console => AnalysisTable.Write(console, analysis, target?.Name));
        }
    }

    private static OpenPsaModel Read(string[] paths, CancellationToken cancellation)
    {
        if (Array.Find(paths, path => !File.Exists(path)) is { } missing)
        {
            throw new RefusalException($"There is no file '{missing}'.");
        }

        // For a file that declares a code page, such as windows-1252.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return OpenPsaModel.Read(paths, cancellation);
        }
        catch (OpenPsaException fault)
        {
            throw new RefusalException(fault.Message);
        }
    }

    private SamplingSettings? Sampling(ParseResult parsed) => parsed.GetValue(uncertainty) ? sampling.Read(parsed)
        : sampling.Read(parsed).Described.Any() ? throw new RefusalException($"--samples and --seed need {uncertainty.Name}.")
        : null;

    private OpenPsaModel WithSettings(OpenPsaModel model, ParseResult parsed)
    {
        foreach ((string name, string value) in Settings(parsed, houseEvents))
        {
            model = CommonOptions.Read(houseEvents, () => model.WithHouseEvent(name, State(value)));
        }

        foreach ((string name, string value) in Settings(parsed, parameters))
        {
            model = CommonOptions.Read(parameters, () => model.WithParameter(name, Number(value)));
        }

        return model;
    }

    private OpenPsaEvent[] Chosen(OpenPsaModel model, ParseResult parsed)
    {
        IReadOnlyList<string> names = parsed.GetValue(gates) is { Length: > 0 } given ? given : model.TopGates;
        return names.Count > 0 ? [.. names.Select(name => CommonOptions.Read(gates, () => model.GetEvent(name)))] : throw NoGates(model);
    }
}

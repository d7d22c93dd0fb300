using Reliability.OpenPsa;

namespace Reliability.Cli;

/// <param name="Mission">From new.</param>
/// <param name="CutSets">How many to list.</param>
/// <param name="WithCurve">Whether a report will need one.</param>
/// <param name="Sampling">Null to take the deviates only at their means.</param>
internal sealed record TreeRequest(Duration Mission, int CutSets, bool WithCurve, SamplingSettings? Sampling)
{
    /// <summary>
    /// The format takes the value just before a test that is due, and the library the value just after. This is a hair earlier
    /// than any rounding of a date.
    /// </summary>
    public Duration End => Mission * (1 - 1e-14);

    /// <summary>Whether a plan will need each gate's model, which can be large.</summary>
    public bool KeepsModels { get; init; }
}

/// <summary>The results for a model, with what is needed to make them again.</summary>
internal sealed record Analysis(
    OpenPsaModel Model, string[] Paths, TreeRequest Request, (string Name, string Value)[] HouseEvents,
        (string Name, string Value)[] Parameters, TopEvent[] Tops)
{
    /// <summary>Null unless it was asked for. It comes with how its sheet of costs was read.</summary>
    public (Schedule Schedule, Provenance Costs)? Plan { get; init; }

    public string Source => string.Join(", ", Paths.Select(Path.GetFileName));

    public IEnumerable<(string Label, string Text)> Record =>
    [
        ("Tool", $"reliability {Provenance.Version}"),
        ("Input", Source),
        ("--mission", Words.AsGiven(Request.Mission)!),
        .. HouseEvents.Select(setting => ("--house-event", $"{setting.Name}={setting.Value}")),
        .. Parameters.Select(setting => ("--parameter", $"{setting.Name}={setting.Value}")),
        .. (Request.Sampling?.Described ?? []).Select(setting => ($"--{setting.Name}", setting.Value)),
        .. Plan?.Costs.RecordAs("--test-costs") ?? [],
    ];

    /// <summary>Empty for a name that is not one of the file's events, such as that of a common cause.</summary>
    public string LabelOf(string name)
    {
        try
        {
            return Model.GetEvent(name).Label ?? "";
        }
        catch (ArgumentException)
        {
            return "";
        }
    }
}

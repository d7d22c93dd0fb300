using System.CommandLine;

namespace Reliability.Cli;

/// <summary>The options of a command that reads a sheet and writes its results.</summary>
internal sealed class SheetOptions(Schema schema, string fileDescription)
{
    private readonly Option<string> output = new("--output", "-o") { Description = "Write the results to a .csv, .xlsx, .json or .html file." };

    public Argument<string> File { get; } = new("FILE") { Description = $"{fileDescription} Use - for standard input." };

    public ReadingOptions Reading { get; } = new(schema);

    public Option[] All => [output, .. Reading.All];

    public InputFile Open(ParseResult parsed, Terminal terminal) => new(parsed.GetRequiredValue(File), terminal.Input);

    public OutputFile? Output(ParseResult parsed) =>
        parsed.GetValue(output) is { } name ? new(output.Name, name, [parsed.GetRequiredValue(File)], ".csv", ".xlsx", ".json", ".html") : null;
}

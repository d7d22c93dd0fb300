namespace Reliability.Cli;

/// <summary>What the reader of a function's result must be told.</summary>
internal sealed class Remarks
{
    /// <summary>What was taken where the sheet is silent, each with the part that it is about, or null for the function.</summary>
    public List<(string? Part, string Text)> Assumptions { get; } = [];

    public List<string> Cautions { get; } = [];

    /// <summary>Each assumption once, after the parts that share it.</summary>
    public IEnumerable<string> AssumptionLines =>
        Assumptions.Distinct().OrderBy(entry => entry.Part is not null).GroupBy(entry => entry.Text, entry => entry.Part)
        .Select(shared => shared.First() is null ? shared.Key : $"{string.Join(", ", shared)}: {shared.Key}");

    public void Assume(string? part, string text) => Assumptions.Add((part, text));

    public void Caution(string part, string text) => Cautions.Add($"{part}: {text}");
}

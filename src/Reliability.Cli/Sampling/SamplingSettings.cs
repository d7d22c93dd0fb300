namespace Reliability.Cli;

/// <param name="Samples">Null leaves it to the library.</param>
/// <param name="Seed">Chooses the samples.</param>
internal sealed record SamplingSettings(int? Samples, int Seed)
{
    /// <summary>Those that the user gave, for the record.</summary>
    public IEnumerable<(string Name, string Value)> Described =>
        [.. Samples is null ? [] : new[] { ("samples", $"{Samples}") }, .. Seed == 0 ? [] : new[] { ("seed", $"{Seed}") }];
}

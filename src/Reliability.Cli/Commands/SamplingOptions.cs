using System.CommandLine;
using System.Numerics;

namespace Reliability.Cli;

/// <summary>The options of a command that draws uncertain rates.</summary>
internal sealed class SamplingOptions
{
    private const int Fewest = 256, Most = 1 << 20;

    private readonly Option<int?> samples = new("--samples") { Description = "How many sets of uncertain rates to try: a power of two, 256 or more." };
    private readonly Option<int> seed = new("--seed") { Description = "Chooses those sets. [default: 0]" };

    public Option[] All => [samples, seed];

    public SamplingSettings Read(ParseResult parsed) =>
        parsed.GetValue(samples) is int count && !(count is >= Fewest and <= Most && BitOperations.IsPow2(count))
        ? throw new RefusalException($"{samples.Name} must be a power of two from {Fewest} to {Most:N0}, such as 4096.")
        : new(parsed.GetValue(samples), parsed.GetValue(seed));
}

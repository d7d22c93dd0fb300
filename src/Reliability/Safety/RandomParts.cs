using Reliability.Systems;

namespace Reliability.Safety;

/// <summary>A function's parts, as they depend on the draws.</summary>
internal sealed class RandomParts
{
    // A channel takes no higher rate, per hour.
    private const double HighestRate = 1;

    private readonly Dictionary<Channel, UncertainRate> rateOf;

    public RandomParts(SafetyPart[] parts, IEnumerable<(Channel Element, UncertainRate Rate)> rates)
    {
        rateOf = UncertainRate.ByDevice(rates, NameOf);
        HashSet<Channel> present = [.. parts.OfType<VotedGroup>().SelectMany(group => group.Channels).SelectMany(WithItsElements)];
        foreach ((Channel channel, UncertainRate rate) in rateOf)
        {
            if (Problem(channel, rate, present) is { } problem)
            {
                throw new ArgumentException($"{NameOf(channel)} {problem}.", nameof(rates));
            }
        }

        Drawn = new([.. rateOf.Values.Select(rate => rate.Source)], draws => sample => Array.ConvertAll(parts, part => PartIn(part, draws, sample)));
    }

    public Randomised<SafetyPart[]> Drawn { get; }

    /// <summary>Whether elements that look like one type were given separate draws.</summary>
    public Cautions Cautions => rateOf
        .GroupBy(entry => (entry.Value.IsFactor ? entry.Key.DangerousUndetected : default, entry.Value.Law), entry => entry.Value)
        .Any(alike => alike.Distinct().Count() > 1) ? Cautions.IndependentDraws : Cautions.None;

    private static string NameOf(Channel channel) =>
        channel.Name is { } name ? $"'{name}'" : Guard.Invariant($"The channel of λDU {channel.DangerousUndetected:G4}");

    private static IEnumerable<Channel> WithItsElements(Channel channel) => [channel, .. channel.Elements ?? []];

    private static Channel WithElements(Channel channel, IEnumerable<Channel> elements) => Channel.InSeries(elements) with
    {
        ProofTestCoverage = channel.ProofTestCoverage,
        PartialStrokeCoverage = channel.PartialStrokeCoverage,
    };

    private static Channel WithRates(Channel channel, double undetected, double detected) =>
        channel with { DangerousUndetected = new(undetected), DangerousDetected = new(detected) };

    private string? Problem(Channel channel, UncertainRate rate, HashSet<Channel> present) =>
        !present.Contains(channel) ? "is not a channel or an element of this function"
        : channel.Elements?.Any(rateOf.ContainsKey) == true ? "has an uncertain rate, and so has one of its elements. Give one or the other"
        : rate.IsFactor && channel.DangerousUndetected + channel.DangerousDetected == Rate.Zero ? "is stated never to fail, which no error factor can change"
        : !rate.IsFactor && channel.Elements is not null && channel.DangerousUndetected == Rate.Zero
            ? "has no λDU by which to share an estimate among its elements"
        : null;

    private SafetyPart PartIn(SafetyPart part, Draws draws, int sample) =>
        part is VotedGroup group && group.Channels.SelectMany(WithItsElements).Any(rateOf.ContainsKey)
            ? group.WithChannels(channel => ChannelIn(channel, draws, sample, HighestRate))
            : part;

    private Channel ChannelIn(Channel channel, Draws draws, int sample, double most)
    {
        double mostOfElement = most / (channel.Elements?.Count + 1 ?? 1);
        if (!rateOf.TryGetValue(channel, out UncertainRate? rate))
        {
            return channel.Elements is { } elements
                ? WithElements(channel, elements.Select(element => ChannelIn(element, draws, sample, mostOfElement)))
                : channel;
        }

        double drawn = rate.In(draws)[sample];
        double ShareOf(Channel element) => channel.Elements is null ? 1 : element.DangerousUndetected / channel.DangerousUndetected;
        Channel Moved(Channel element) => WithRates(
            element,
            draws.Clamped(drawn * (rate.IsFactor ? element.DangerousUndetected.PerHour : ShareOf(element)), mostOfElement),
            draws.Clamped((rate.IsFactor ? drawn : 1) * element.DangerousDetected.PerHour, mostOfElement));
        return channel.Elements is null ? Moved(channel) : WithElements(channel, channel.Elements.Select(Moved));
    }
}

namespace Reliability.Cli;

/// <param name="Mission">For a function that gives none; null to take one from its tests.</param>
/// <param name="Schedule">How the plant's tests are planned.</param>
/// <param name="Confidence">Of a rate from records, and of the figures that allow for uncertain rates.</param>
/// <param name="Sampling">How those rates are drawn.</param>
internal sealed record VerifySettings(Duration? Mission, ScheduleSettings Schedule, Probability Confidence, SamplingSettings Sampling)
{
    public IEnumerable<(string Name, string Value)> Described =>
    [
        .. Mission is { } given ? new[] { ("mission", given.ToString()) } : [],
        .. Schedule.Described,
        ("confidence", Confidence.ToString()),
        .. Sampling.Described,
    ];
}

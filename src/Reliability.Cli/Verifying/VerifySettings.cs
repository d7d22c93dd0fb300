namespace Reliability.Cli;

/// <param name="Mission">For a function that gives none; null to take one from its tests.</param>
/// <param name="Calendar">The intervals that the cheapest set is chosen from.</param>
internal sealed record VerifySettings(Duration? Mission, TestCalendar Calendar)
{
    public IEnumerable<(string Name, string Value)> Described =>
        [.. Mission is { } given ? new[] { ("mission", given.ToString()) } : [], ("calendar", Calendar.ToString())];
}

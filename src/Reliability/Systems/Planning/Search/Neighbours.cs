namespace Reliability.Systems.Planning;

/// <summary>The open options of a test that lie next to a given one. An option is closed if its cost is infinite.</summary>
internal static class Neighbours
{
    /// <summary>At the next shorter and the next longer interval, with the same kind of dates if there is such an option.</summary>
    public static IEnumerable<int> OfOneKind(Timing[] options, double[] costs, int option) =>
        new[] { AtNextInterval(options, costs, option, step: -1), AtNextInterval(options, costs, option, step: 1) }
            .Where(some => some.Length > 0)
            .Select(some => some.FirstOrDefault(other => options[other] with { Hours = options[option].Hours } == options[option], some.Min()));

    /// <summary>All those at the next interval.</summary>
    /// <param name="options">The test's.</param>
    /// <param name="costs">By option.</param>
    /// <param name="option">From which to start.</param>
    /// <param name="step">−1 for shorter, and 1 for longer.</param>
    public static int[] AtNextInterval(Timing[] options, double[] costs, int option, int step)
    {
        int next = option;
        while (next >= 0 && next < options.Length && (options[next].Hours == options[option].Hours || double.IsInfinity(costs[next])))
        {
            next += step;
        }

        return next >= 0 && next < options.Length ? AtSameInterval(options, costs, next) : [];
    }

    /// <summary>The option itself among them.</summary>
    public static int[] AtSameInterval(Timing[] options, double[] costs, int option) =>
        [.. Enumerable.Range(0, options.Length).Where(other => options[other].Hours == options[option].Hours && double.IsFinite(costs[other]))];
}

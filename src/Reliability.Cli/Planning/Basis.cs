namespace Reliability.Cli;

/// <summary>One of the grounds for an interval.</summary>
/// <param name="Key">Its name in JSON.</param>
/// <param name="Name">Its name for people.</param>
/// <param name="ShortName">Its name in a narrow table.</param>
/// <param name="Rule">The equation, in the symbols that the report explains.</param>
internal sealed record Basis(string Key, string Name, string ShortName, string Rule)
{
    public static readonly Basis Risk = new("tolerableRisk", "Tolerable risk", "Risk", "U(T) = time between demands / tolerable time");
    public static readonly Basis Average = new("averageAvailability", "Average availability", "Avg", "U(T) = 1 − target availability");
    public static readonly Basis Minimum = new("minimumAvailability", "Minimum availability", "Min", "Q(T) = 1 − minimum availability");
    public static readonly Basis Cost = new("lowestCost", "Lowest cost", "Cost", "T minimises test cost / T + failure cost × U(T) / time between demands");
    public static readonly Basis Maximum = new("maximumInterval", "Maximum interval", "Max", "T is the longest interval allowed, and gives U(T)");
}

/// <summary>The interval that one basis gives.</summary>
/// <param name="Basis">The basis.</param>
/// <param name="Interval">Null if no interval meets it.</param>
/// <param name="Cautions">The library's.</param>
/// <param name="Best">Where no interval meets it, the availability that comes closest.</param>
internal sealed record Answer(Basis Basis, Duration? Interval, Cautions Cautions = Cautions.None, Probability? Best = null);

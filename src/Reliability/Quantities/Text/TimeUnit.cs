namespace Reliability;

/// <summary>A unit of time and its spellings. Its length is a ratio, so that a minute is not a rounded 1/60.</summary>
internal sealed class TimeUnit(double hours, double parts, params string[] names)
{
    public const string Names = "minutes, hours, days, weeks, months or years";

    public static readonly TimeUnit Second = new(1, 3600, "second", "seconds", "s", "sec", "secs");
    public static readonly TimeUnit Minute = new(1, 60, "minute", "minutes", "min", "mins");
    public static readonly TimeUnit Hour = new(1, 1, "hour", "hours", "h", "hr", "hrs") { Adverb = "hourly" };

    // "m" is left out on purpose: it is minutes to some and months to others.
    public static readonly TimeUnit[] LongestFirst =
    [
        new(Duration.HoursPerYear, 1, "year", "years", "y", "yr", "yrs", "a", "annum") { Adverb = "yearly" },
        new(730, 1, "month", "months", "mo", "mos", "mth", "mths") { Adverb = "monthly" },
        new(168, 1, "week", "weeks", "w", "wk", "wks") { Adverb = "weekly" },
        new(24, 1, "day", "days", "d") { Adverb = "daily" },
        Hour,
        Minute,
        Second,
    ];

    private static readonly Dictionary<string, TimeUnit> ByName = LongestFirst
        .SelectMany(unit => unit.spellings, (unit, name) => (name, unit))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private readonly string[] spellings = names;

    public string Singular => spellings[0];

    public string Plural => spellings[1];

    private string? Adverb { get; init; }

    public static TimeUnit? FindAdverb(string word) =>
        word.EndsWith("ly", StringComparison.OrdinalIgnoreCase)
            ? Array.Find(LongestFirst, unit => word.Equals(unit.Adverb, StringComparison.OrdinalIgnoreCase))
            : null;

    public static TimeUnit? Find(ReadOnlySpan<char> name) => ByName.GetValueOrDefault(name.Trim().ToString());

    public double ToHours(double count) => count * hours / parts;

    public double FromHours(double total) => total * parts / hours;
}

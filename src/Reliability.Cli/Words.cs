using System.Globalization;

namespace Reliability.Cli;

/// <summary>Figures as the tool words them. Three digits are as many as a failure rate can bear.</summary>
internal static class Words
{
    public static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Clip(string text, int length) =>
        text.Length <= length ? text : text[..(length - (char.IsHighSurrogate(text[length - 2]) ? 2 : 1))] + "…";

    public static string Date(DateOnly? date) => date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? "";

    public static string Figure(double value) => value is >= 1e-3 and < 1e12
        ? double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).ToString("#,0.#####", CultureInfo.InvariantCulture)
        : value.ToString("G3", CultureInfo.InvariantCulture);

    public static string? YesOrNo(bool? answer) => answer switch { true => "Yes", false => "No", _ => null };

    /// <summary>Rounded down, so that it never reaches a band that the figure does not.</summary>
    public static string Share(double fraction) => string.Create(CultureInfo.InvariantCulture, $"{Math.Floor((fraction * 1000) + 1e-9) / 10:0.#}%");

    public static string Pfd(Probability pfd) => PowerOfTen(pfd.Value);

    public static string PowerOfTen(double value) => value == 0 ? "0" : value.ToString("0.00e0", CultureInfo.InvariantCulture);

    public static string Time(Duration? time) => time switch
    {
        null => "",
        { IsInfinite: true } => "never",
        { TotalYears: >= 999.5 } ages => $"{Figure(ages.TotalYears)} years",
        { } other => other.ToString("G3", null),
    };

    /// <summary>For a longest interval, which rounding up would carry past its target.</summary>
    public static string TimeAtMost(Duration time)
    {
        string nearest = Time(time);
        for (Duration shorter = time; Duration.TryParse(nearest.Replace(",", "", StringComparison.Ordinal),
            out Duration shown) && shown > time * (1 + 1e-12); shorter *= 0.9995)
        {
            nearest = Time(shorter);
        }

        return nearest;
    }

    /// <summary>An input in full if it is short, so that a reader can catch a misreading.</summary>
    public static string? AsGiven(Duration? time) =>
        time is not { } known ? null : known.TotalYears < 1000 && known.ToString() is { Length: < 16 } typed ? typed : Time(known);

    /// <summary>Enough decimals to show two digits of the unavailability.</summary>
    public static string Availability(Probability availability) =>
        availability.ToString(
            string.Create(CultureInfo.InvariantCulture, $"F{Math.Clamp(Math.Ceiling(Downtime.Nines(availability) - 1e-6) - 1, 1, 12)}"), null);

    /// <summary>A library's message, without the parameter name that .NET adds for programmers.</summary>
    public static string Reason(Exception error) => error.Message.Split(" (Parameter")[0];
}

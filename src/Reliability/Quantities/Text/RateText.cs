using Reliability.Numerics;

namespace Reliability;

/// <summary>Writes a <see cref="Rate"/>.</summary>
internal static class RateText
{
    private static readonly RateUnit Fit = new("FIT", Rate.HoursPerFit);
    private static readonly RateUnit PerHour = new("per hour", 1);
    private static readonly RateUnit PerYear = new("per year", Duration.HoursPerYear);

    public static string Write(Rate rate, string? format, IFormatProvider? provider)
    {
        (string? digits, RateUnit? unit) = QuantityText.ReadFormat(format, FindUnit);
        unit ??= NaturalUnit(rate);
        return $"{QuantityText.Number(TypedCount(rate, unit) ?? rate.PerHour * unit.Hours, digits, provider)} {unit.Name}";
    }

    public static bool IsUnit(string name) => FindUnit(name) is not null;

    private static RateUnit? FindUnit(string name)
    {
        var scanner = new Scanner(name, null);
        double hours = RateGrammar.TakeUnit(scanner);
        if (scanner.Problem is not null)
        {
            return null;
        }

        string period = name.StartsWith('/') ? name[1..] : name.StartsWith("per ", StringComparison.OrdinalIgnoreCase) ? name[4..] : "";
        return period.Length > 0 ? new($"per {TimeUnit.Find(period)?.Singular ?? period.Trim()}", hours)
            : hours == Fit.Hours ? Fit
            : new(name.Trim(), hours);
    }

    private static double? TypedCount(Rate rate, RateUnit unit)
    {
        double count = QuantityText.Rounded(rate.PerHour * unit.Hours, QuantityText.TypedDigits);
        return count / unit.Hours == rate.PerHour ? count : null;
    }

    // The unit that needs the fewest digits. Per hour always reads back exactly.
    private static RateUnit NaturalUnit(Rate rate)
    {
        int Length(RateUnit unit) =>
            TypedCount(rate, unit) is { } count ? ExactDecimal.Shortest(count).Digits.ToString(QuantityText.Numbers(null)).TrimEnd('0').Length : int.MaxValue;

        return Length(PerYear) < Math.Min(Length(PerHour), Length(Fit)) ? PerYear
            : rate.Fit is >= 0.01 and < 1000 && TypedCount(rate, Fit) is not null ? Fit
            : PerHour;
    }

    private sealed record RateUnit(string Name, double Hours);
}

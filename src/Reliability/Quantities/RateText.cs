using Reliability.Numerics;

namespace Reliability;

/// <summary>Reads and writes a <see cref="Rate"/>.</summary>
internal static class RateText
{
    private static readonly RateUnit Fit = new("FIT", Rate.HoursPerFit);
    private static readonly RateUnit PerHour = new("per hour", 1);
    private static readonly RateUnit PerYear = new("per year", Duration.HoursPerYear);

    /// <summary>Returns the problem, or null.</summary>
    public static string? Read(ReadOnlySpan<char> text, IFormatProvider? provider, out Rate result)
    {
        result = default;
        if (QuantityText.ReadNumber(text, provider, out double count, out ReadOnlySpan<char> unitName) is { } problem)
        {
            return problem;
        }

        if (FindUnit(unitName, provider) is not { } unit)
        {
            return unitName.StartsWith("%") ? "a percentage could mean a chance or a rate; write a rate as '0.1 per year'"
                : $"{(unitName.IsEmpty ? "it has no unit" : "its unit is unknown")}; write per hour, per year or FIT";
        }

        double perHour = count / unit.Hours;
        result = double.IsFinite(perHour) ? new(perHour) : default;
        return double.IsFinite(perHour) ? null : "it is too large";
    }

    public static string Write(Rate rate, string? format, IFormatProvider? provider)
    {
        (string? digits, RateUnit? unit) = QuantityText.ReadFormat(format, name => FindUnit(name, null));
        unit ??= NaturalUnit(rate);
        return $"{(TypedCount(rate, unit) ?? rate.PerHour * unit.Hours).ToString(digits, QuantityText.Numbers(provider))} {unit.Name}";
    }

    private static RateUnit? FindUnit(ReadOnlySpan<char> name, IFormatProvider? provider)
    {
        if (name.Equals("FIT", StringComparison.OrdinalIgnoreCase) || name.Equals("FITs", StringComparison.OrdinalIgnoreCase))
        {
            return Fit;
        }

        ReadOnlySpan<char> period = name.StartsWith("/") ? name[1..] : name.StartsWith("per ", StringComparison.OrdinalIgnoreCase) ? name[4..] : [];
        return TimeUnit.Find(period) is { } unit ? new("per " + unit.Singular, unit.ToHours(1))
            : DurationText.Read(period, provider, out Duration length) is null && length > Duration.Zero && !length.IsInfinite ? new($"per {period.Trim()}", length.TotalHours)
            : null;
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

using Reliability.Numerics;

namespace Reliability;

/// <summary>Writes a <see cref="Duration"/>.</summary>
internal static class DurationText
{
    public static string Write(Duration duration, string? format, IFormatProvider? provider)
    {
        (string? digits, TimeUnit? unit) = QuantityText.ReadFormat(format, name => TimeUnit.Find(name));
        if (duration.IsInfinite)
        {
            return DurationGrammar.Infinite;
        }

        double hours = duration.TotalHours;
        if (unit is null && hours > 0 && hours < TimeUnit.Minute.ToHours(1))
        {
            unit = TimeUnit.Second;
            if (digits is null && TypedCount(hours, unit) is null && unit.ToHours(unit.FromHours(hours)) != hours)
            {
                return InExactSeconds(duration, provider);
            }
        }

        unit ??= NaturalUnit(hours, mustReadBack: digits is null);
        string count = QuantityText.Number(TypedCount(hours, unit) ?? unit.FromHours(hours), digits, provider);
        return $"{count} {(count == "1" ? unit.Singular : unit.Plural)}";
    }

    // No double's worth of seconds gives these hours, so the digits are multiplied out.
    private static string InExactSeconds(Duration duration, IFormatProvider? provider)
    {
        ExactDecimal hours = ExactDecimal.Printed(duration.TotalHours, "E21");

        // A last digit of 1 keeps the count long enough to be read exactly, and is far below rounding.
        return $"{new ExactDecimal((hours.Digits * 3600) + 1, hours.Exponent).ToString(QuantityText.Numbers(provider))} {TimeUnit.Second.Plural}";
    }

    private static double? TypedCount(double hours, TimeUnit unit)
    {
        double count = QuantityText.Rounded(unit.FromHours(hours), QuantityText.TypedDigits);
        return unit.ToHours(count) == hours ? count : null;
    }

    // The longest unit in which the value looks typed; failing that, the longest that it fills.
    private static TimeUnit NaturalUnit(double hours, bool mustReadBack)
    {
        TimeUnit? fallback = null;
        foreach (TimeUnit unit in TimeUnit.LongestFirst)
        {
            double count = unit.FromHours(hours);
            if (count < 1 || (hours >= 1 && unit.ToHours(1) < 1))
            {
                continue;
            }

            // When the digits are to be cut anyway, only a small whole number such as 6 weeks keeps its unit.
            if (TypedCount(hours, unit) is double typed && (mustReadBack || fallback is null || (typed < 100 && double.IsInteger(typed))))
            {
                return unit;
            }

            fallback ??= !mustReadBack || unit.ToHours(count) == hours ? unit : null;
        }

        return fallback ?? TimeUnit.Hour;
    }
}

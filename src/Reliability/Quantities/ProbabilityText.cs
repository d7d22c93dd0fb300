using System.Globalization;
using Reliability.Numerics;

namespace Reliability;

/// <summary>Reads and writes a <see cref="Probability"/> in decimal arithmetic, so that the complement keeps its digits.</summary>
internal static class ProbabilityText
{
    /// <summary>Returns the problem, or null.</summary>
    public static string? Read(ReadOnlySpan<char> text, IFormatProvider? provider, out Probability result)
    {
        result = default;
        text = text.Trim();
        bool isPercent = text.EndsWith("%");
        NumberFormatInfo numbers = QuantityText.Numbers(provider);
        if (text.Length > QuantityText.LongestText || !ExactDecimal.TryParse(isPercent ? text[..^1].TrimEnd() : text, numbers, out ExactDecimal number))
        {
            return $"write a percentage such as 99{numbers.NumberDecimalSeparator}7% or a fraction such as 0{numbers.NumberDecimalSeparator}997";
        }

        ExactDecimal fraction = isPercent ? number.TimesTenTo(-2) : number;
        if (fraction.Digits.Sign < 0 || fraction.OneMinus().Digits.Sign < 0)
        {
            return isPercent ? "a percentage must be from 0% to 100%" : "a fraction must be from 0 to 1; for a percentage, add %";
        }

        // A fraction that a double holds in full means what it would mean in code.
        double value = fraction.ToDouble();
        result = !isPercent && ExactDecimal.Shortest(value) == fraction ? Probability.FromFraction(value) : Probability.FromDecimal(fraction);
        return null;
    }

    public static string Write(Probability probability, string? format, IFormatProvider? provider)
    {
        NumberFormatInfo numbers = QuantityText.Numbers(provider);

        // .NET's percent format multiplies by 100 itself.
        if (format is ['P' or 'p', ..] && !format.AsSpan(1).ContainsAnyExceptInRange('0', '9'))
        {
            format = "F" + format[1..];
        }

        (string? digits, _) = QuantityText.ReadFormat<string>(format, _ => null);
        if (digits is not null)
        {
            return probability.Percent.ToString(digits, numbers) + "%";
        }

        string Percentage(double complement, string precision) =>
            (probability.Value <= 0.5 ? ExactDecimal.Printed(probability.Value, precision) : ExactDecimal.Printed(complement, precision).OneMinus())
                .TimesTenTo(2).ToString(numbers) + "%";

        bool KeepsEveryBit(string text) =>
            Read(text, numbers, out Probability back) is null && back.Value == probability.Value && back.ComplementValue == probability.ComplementValue;

        string shortest = Percentage(probability.DecimalComplement, "R");
        return format != "R" || KeepsEveryBit(shortest) ? shortest
            : probability.Value.ToString("R", numbers) is var fraction && KeepsEveryBit(fraction) ? fraction
            : Percentage(probability.ComplementValue, "E17");
    }
}

using Reliability.Numerics;

namespace Reliability;

/// <summary>Reads a <see cref="Probability"/> in decimal arithmetic, so that the complement keeps its digits: "99.7%", "3e-3" or "1 in 300".</summary>
internal static class ProbabilityGrammar
{
    /// <summary>Returns the problem, or null.</summary>
    public static string? Read(ReadOnlySpan<char> text, IFormatProvider? provider, out Probability result)
    {
        result = default;
        var scanner = new Scanner(text, provider);
        bool signLeads = scanner.Take("%");
        Numeral? number = scanner.TakeFigures();
        bool isPercent = signLeads || scanner.Take("%") || scanner.TakeWord("percent") || scanner.Take("per cent");
        Numeral? outOf = !isPercent && (scanner.TakeWord("in") || scanner.Take("/")) ? scanner.TakeCount() ?? new("0", 0) : null;
        if (number is null || scanner.Problem is not null || !scanner.AtEnd)
        {
            string point = QuantityText.Numbers(provider).NumberDecimalSeparator;
            return scanner.Problem ?? $"write a percentage such as 99{point}7% or a fraction such as 0{point}997";
        }

        return outOf is { } whole ? ReadRatio(number.Value, whole, out result) : ReadDecimal(number.Value, isPercent, out result);
    }

    private static string? ReadRatio(Numeral part, Numeral whole, out Probability result)
    {
        double ratio = part.ToDouble() / whole.ToDouble();
        bool isChance = ratio <= 1 && (ratio > 0 || part.IsZero);
        result = isChance ? Probability.FromFraction(ratio) : default;
        return isChance ? null : "in 'a in b', b must be a number above zero and no less than a";
    }

    private static string? ReadDecimal(Numeral number, bool isPercent, out Probability result)
    {
        result = default;
        ExactDecimal fraction = number.ToExact().TimesTenTo(isPercent ? -2 : 0), complement = fraction.OneMinus();
        if (complement.Digits.Sign < 0)
        {
            return isPercent ? "a percentage must be from 0% to 100%" : "a fraction must be from 0 to 1; for a percentage, add %";
        }

        // A fraction that a double holds in full means what it would mean in code.
        double value = fraction.ToDouble();
        Probability read = !isPercent && ExactDecimal.Shortest(value) == fraction ? Probability.FromFraction(value) : Probability.FromDecimal(fraction);
        if ((read.Value == 0 && !number.IsZero) || (read.ComplementValue == 0 && !complement.Digits.IsZero))
        {
            return "it is too close to 0% or 100% to be told from it";
        }

        result = read;
        return null;
    }
}

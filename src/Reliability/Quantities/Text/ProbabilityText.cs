using System.Globalization;
using Reliability.Numerics;

namespace Reliability;

/// <summary>Writes a <see cref="Probability"/> in decimal arithmetic, so that the complement keeps its digits.</summary>
internal static class ProbabilityText
{
    public static string Write(Probability probability, string? format, IFormatProvider? provider)
    {
        NumberFormatInfo numbers = QuantityText.Numbers(provider);

        // .NET's percent format multiplies by 100 itself.
        if (format is ['P' or 'p', ..] && !format.AsSpan(1).ContainsAnyExceptInRange('0', '9'))
        {
            format = "F" + format[1..];
        }

        string Percentage(double complement, string precision) =>
            (probability.Value <= 0.5 ? ExactDecimal.Printed(probability.Value, precision) : ExactDecimal.Printed(complement, precision).OneMinus())
                .TimesTenTo(2).ToString(numbers) + "%";

        (string? digits, _) = QuantityText.ReadFormat<string>(format, _ => null);
        if (digits is not null)
        {
            return RoundsToCertainty(probability, digits)
                ? Percentage(probability.ComplementValue, "E0")
                : QuantityText.Number(probability.Percent, digits, numbers) + "%";
        }

        bool KeepsEveryBit(string text) => ProbabilityGrammar.Read(text, numbers, out Probability back) is null
            && back.Value == probability.Value && back.ComplementValue == probability.ComplementValue;

        string shortest = Percentage(probability.DecimalComplement, "R");
        if (format != "R" || KeepsEveryBit(shortest))
        {
            return shortest;
        }

        string fraction = probability.Value.ToString("R", numbers);
        return KeepsEveryBit(fraction) ? fraction : Percentage(probability.ComplementValue, "E17");
    }

    /// <summary>Whether a format would show a real chance as 0% or 100%. One digit of it is then shown instead.</summary>
    private static bool RoundsToCertainty(Probability probability, string digits)
    {
        string shown = probability.Percent.ToString(digits, CultureInfo.InvariantCulture);
        double rounded = double.TryParse(shown, CultureInfo.InvariantCulture, out double number) ? number : 0;
        return (rounded >= 100 && probability.ComplementValue > 0) || (rounded == 0 && probability.Value > 0);
    }
}

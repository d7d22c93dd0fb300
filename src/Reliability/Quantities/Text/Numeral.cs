using System.Globalization;
using System.Numerics;
using Reliability.Numerics;

namespace Reliability;

/// <summary>A number as it was written, zero or more: Digits × 10^Exponent. It is rounded only once, when it becomes a double.</summary>
internal readonly record struct Numeral(string Digits, int Exponent)
{
    public static Numeral One { get; } = new("1", 0);

    public bool IsZero => !Digits.AsSpan().ContainsAnyExcept('0');

    public int SignificantDigits => Digits.AsSpan().Trim('0').Length;

    public double ToDouble() => double.Parse(string.Create(CultureInfo.InvariantCulture, $"{Digits}e{Exponent}"), CultureInfo.InvariantCulture);

    public ExactDecimal ToExact() => new(BigInteger.Parse(Digits, CultureInfo.InvariantCulture), Exponent);
}

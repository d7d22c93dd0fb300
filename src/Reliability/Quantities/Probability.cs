using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Reliability.Numerics;

namespace Reliability;

/// <summary>A chance, or a share of time, from 0 to 1. The default is zero.</summary>
/// <remarks>
/// A probability carries its complement, so an unavailability of 1e-18 survives being an availability, and
/// comparison uses those digits too. 99% and the fraction 0.99 are equal, though 1 − 0.99 is not 0.01 in binary.
/// Text is read and written in the invariant culture unless a provider is given.
/// </remarks>
[JsonConverter(typeof(QuantityJsonConverter<Probability>))]
[TypeConverter(typeof(QuantityTypeConverter<Probability>))]
public readonly struct Probability :
    IEquatable<Probability>, IComparable<Probability>, IComparable, IComparisonOperators<Probability, Probability, bool>,
    ISpanFormattable, ISpanParsable<Probability>, IXmlSerializable
{
    // Held XOR the bits of 1.0, so that the all-zero default has a complement of one.
    private readonly double maskedComplement;

    /// <summary>Unchecked: the caller vouches for both sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Probability(double value, double complement)
    {
        Value = value;
        maskedComplement = XorOne(complement);
    }

    /// <summary>Impossible: 0%.</summary>
    public static Probability Zero => default;

    /// <summary>Certain: 100%.</summary>
    public static Probability One => new(1, 0);

    /// <summary>The probability as a fraction from 0 to 1.</summary>
    public double Value { get; }

    /// <summary>The probability from 0 to 100.</summary>
    public double Percent => Value * 100;

    /// <summary>One minus this probability, to full precision: unavailability for availability, and the reverse.</summary>
    public Probability Complement
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ComplementValue, Value);
    }

    internal double ComplementValue => XorOne(maskedComplement);

    /// <summary>−ln of this probability: the λt at which it is the chance of survival.</summary>
    internal double Hazard => Value <= 0.5 ? -Math.Log(Value) : Math.Abs(Elementary.Log1P(-ComplementValue));

    // The smaller side holds the digits.
    private (bool AboveHalf, double Position) Rank => Value <= 0.5 ? (false, Value) : (true, -DecimalComplement);

    /// <summary>The complement, but 0.01 where it is the binary 1 − 0.99, and so on to 12 decimals.</summary>
    internal double DecimalComplement
    {
        get
        {
            double digits = Math.Round(Value * 1e12);
            return digits / 1e12 == Value && ComplementValue == 1 - Value ? (1e12 - digits) / 1e12 : ComplementValue;
        }
    }

    /// <summary>A probability from a fraction, such as 0.99.</summary>
    /// <param name="fraction">From 0 to 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Probability FromFraction(double fraction)
    {
        if (!(fraction >= 0 && fraction <= 1))
        {
            ThrowNotAFraction(fraction);
        }

        return new(Math.Abs(fraction), 1 - fraction);
    }

    /// <summary>A probability from a percentage, read as the decimal you wrote: the complement of 99.7 is 0.003.</summary>
    /// <param name="percent">From 0 to 100.</param>
    public static Probability FromPercent(double percent)
    {
        if (!(percent >= 0 && percent <= 100))
        {
            throw Guard.OutOfRange(nameof(percent), percent, "from 0 to 100");
        }

        // Up to 12 decimals the digits are an exact integer, which spares the big-number arithmetic.
        double digits = Math.Round(Math.Abs(percent) * 1e12);
        return digits / 1e12 == percent ? new(digits / 1e14, (1e14 - digits) / 1e14) : FromDecimal(ExactDecimal.Shortest(percent).TimesTenTo(-2));
    }

    /// <summary>Reads a percentage ("99.7%") or a fraction ("0.997", "1 in 300"), keeping every digit of the complement.</summary>
    /// <param name="s">The text.</param>
    /// <param name="provider">Gives the decimal separator; null means the invariant culture.</param>
    /// <exception cref="FormatException">The text is not a probability; the message says why.</exception>
    public static Probability Parse(string s, IFormatProvider? provider) => Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan(), provider);

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Probability Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        ProbabilityGrammar.Read(s, provider, out Probability result) is { } problem ? throw QuantityText.Unreadable(s, "a probability", problem) : result;

    /// <summary>Like <see cref="Parse(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public static Probability Parse(string s) => Parse(s, null);

    /// <summary>Like <see cref="Parse(string, IFormatProvider)"/>, but returns false for text that is not a probability.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Probability result) => TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc cref="TryParse(string, IFormatProvider, out Probability)"/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Probability result) =>
        ProbabilityGrammar.Read(s, provider, out result) is null;

    /// <summary>Like <see cref="Parse(string, IFormatProvider)"/> in the invariant culture, but returns false for text that is not a probability.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Probability result) => TryParse(s, null, out result);

    /// <summary>Text such as "99.7%", which <see cref="Parse(string, IFormatProvider)"/> reads back as an equal value.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The probability as a percentage. For a fraction, format <see cref="Value"/>.</summary>
    /// <param name="format">
    /// A numeric format for the percentage, such as "F2", which is exceeded rather than round to 0% or 100%. Null keeps every
    /// digit. "R" keeps every bit of both sides, and may give a fraction.
    /// </param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider) => ProbabilityText.Write(this, format, formatProvider);

    /// <inheritdoc/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default, IFormatProvider? provider = null) =>
        QuantityText.TryCopy(ToString(format.ToString(), provider), destination, out charsWritten);

    /// <inheritdoc/>
    public static bool operator ==(Probability left, Probability right) => left.Equals(right);

    /// <inheritdoc/>
    public static bool operator !=(Probability left, Probability right) => !left.Equals(right);

    /// <inheritdoc/>
    public static bool operator <(Probability left, Probability right) => left.CompareTo(right) < 0;

    /// <inheritdoc/>
    public static bool operator <=(Probability left, Probability right) => left.CompareTo(right) <= 0;

    /// <inheritdoc/>
    public static bool operator >(Probability left, Probability right) => left.CompareTo(right) > 0;

    /// <inheritdoc/>
    public static bool operator >=(Probability left, Probability right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public bool Equals(Probability other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Probability other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Rank.GetHashCode();

    /// <inheritdoc/>
    public int CompareTo(Probability other) => Rank.CompareTo(other.Rank);

    int IComparable.CompareTo(object? obj) => Boxed.Compare(this, obj);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => QuantityXml.ReadInto(in this, reader);

    void IXmlSerializable.WriteXml(XmlWriter writer) => QuantityXml.Write(this, writer);

    /// <summary>For root finding: has the sign of this − target, and keeps its digits at both ends. The target is neither 0 nor 1.</summary>
    internal double LogExcessOver(Probability target) =>
        Math.Log(target.Value <= 0.5 ? Value / target.Value : target.ComplementValue / ComplementValue);

    /// <summary>From two sides computed apart. The smaller is trusted, so rounding cannot carry the other past 1.</summary>
    internal static Probability FromSides(double value, double complement) =>
        value <= complement ? new(value, 1 - value) : new(1 - complement, complement);

    /// <summary>part/(part + rest), for two numbers in [0, ∞] that are not both zero or both infinite.</summary>
    internal static Probability FromOdds(double part, double rest) => FromSides(1 / (1 + (rest / part)), 1 / (1 + (part / rest)));

    /// <summary>e^−hazard, for a hazard in [0, ∞].</summary>
    internal static Probability Surviving(double hazard) => FromSides(Math.Exp(-hazard), Elementary.Rise(hazard));

    /// <summary>Each side of a short decimal is rounded on its own, so that 67% is 0.67 and not 1 − 0.33.</summary>
    internal static Probability FromDecimal(ExactDecimal fraction) => fraction.Exponent >= -14
        ? new(fraction.ToDouble(), fraction.OneMinus().ToDouble())
        : FromSides(fraction.ToDouble(), fraction.OneMinus().ToDouble());

    // In a vector register, where the double already is; a trip through an integer register showed in the solver's time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double XorOne(double value) => (Vector128.CreateScalarUnsafe(value) ^ Vector128<double>.One).ToScalar();

    [DoesNotReturn]
    private static void ThrowNotAFraction(double fraction) => throw Guard.OutOfRange(
        nameof(fraction), fraction, "from 0 to 1",
            fraction is > 1 and <= 100 ? Guard.Invariant($"For {fraction}%, use Probability.FromPercent({fraction}).") : "");
}

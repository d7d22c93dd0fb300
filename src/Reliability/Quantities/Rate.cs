using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability;

/// <summary>How often something happens: finite, zero or more. The default is zero.</summary>
/// <remarks>
/// A rate is not a <see cref="Probability"/>. At a rate of 0.1 per year, 90.48% of devices survive a year; at a
/// chance of 10% a year, 90% do. Text is read and written in the invariant culture unless a provider is given.
/// </remarks>
[JsonConverter(typeof(QuantityJsonConverter<Rate>))]
[TypeConverter(typeof(QuantityTypeConverter<Rate>))]
public readonly struct Rate :
    IEquatable<Rate>, IComparable<Rate>, IComparable, IComparisonOperators<Rate, Rate, bool>,
    ISpanFormattable, ISpanParsable<Rate>, IXmlSerializable
{
    internal const double HoursPerFit = 1e9;

    /// <summary>Unchecked: the caller vouches for [0, ∞).</summary>
    internal Rate(double perHour) => PerHour = perHour;

    /// <summary>Never.</summary>
    public static Rate Zero => default;

    /// <summary>Events per hour.</summary>
    public double PerHour { get; }

    /// <summary>Events per year of 8,760 hours.</summary>
    public double PerYear => PerHour * Duration.HoursPerYear;

    /// <summary>Events per 10⁹ hours ("failures in time").</summary>
    public double Fit => PerHour * HoursPerFit;

    /// <summary>A rate per hour.</summary>
    /// <param name="perHour">Finite, zero or more.</param>
    public static Rate FromPerHour(double perHour) => new(Guard.NonNegative(perHour));

    /// <summary>A rate per year of 8,760 hours.</summary>
    /// <param name="perYear">Finite, zero or more.</param>
    public static Rate FromPerYear(double perYear) => new(Guard.NonNegative(perYear) / Duration.HoursPerYear);

    /// <summary>A rate per 10⁹ hours.</summary>
    /// <param name="fit">Finite, zero or more.</param>
    public static Rate FromFit(double fit) => new(Guard.NonNegative(fit) / HoursPerFit);

    /// <summary>The rate 1/MTBF.</summary>
    /// <param name="mtbf">The mean time in service between events, repair excluded; above zero.</param>
    public static Rate FromMtbf(Duration mtbf) => Checked(1 / Guard.Positive(mtbf), nameof(mtbf), mtbf);

    /// <summary>The observed rate: a count over the time observed.</summary>
    /// <param name="count">Events seen; zero or more.</param>
    /// <param name="timeObserved">Time in service, summed over all devices; finite and above zero.</param>
    public static Rate FromCount(int count, Duration timeObserved) =>
        Checked(Guard.AtLeast(count, 0) / Guard.PositiveFinite(timeObserved), nameof(timeObserved), timeObserved);

    /// <summary>The mean time in service between events, 1/rate; infinite for a rate of zero.</summary>
    public Duration ToMtbf() => new(1 / PerHour);

    /// <summary>Reads a rate such as "120 FIT", "1.05E-07 1/h", "0.18 per year", "5 failures per million hours" or "1 in 10 years".</summary>
    /// <param name="s">The text. "1,000" is refused, because it is ambiguous.</param>
    /// <param name="provider">Gives the decimal separator; null means the invariant culture.</param>
    /// <exception cref="FormatException">The text is not a rate; the message says why.</exception>
    public static Rate Parse(string s, IFormatProvider? provider) => Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan(), provider);

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Rate Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        RateGrammar.Read(s, provider, out Rate result) is { } problem ? throw QuantityText.Unreadable(s, "a rate", problem) : result;

    /// <summary>Like <see cref="Parse(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public static Rate Parse(string s) => Parse(s, null);

    /// <summary>Like <see cref="Parse(string, IFormatProvider)"/>, but returns false for text that is not a rate.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Rate result) => TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc cref="TryParse(string, IFormatProvider, out Rate)"/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Rate result) => RateGrammar.Read(s, provider, out result) is null;

    /// <summary>Like <see cref="Parse(string, IFormatProvider)"/> in the invariant culture, but returns false for text that is not a rate.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Rate result) => TryParse(s, null, out result);

    /// <summary>Text such as "0.18 per year", which <see cref="Parse(string, IFormatProvider)"/> reads back exactly.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The rate as a number and a unit.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "FIT", "E2 per hour". Null keeps every digit.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider) => RateText.Write(this, format, formatProvider);

    /// <inheritdoc/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default, IFormatProvider? provider = null) =>
        QuantityText.TryCopy(ToString(format.ToString(), provider), destination, out charsWritten);

    /// <summary>The rate of either event; the failure rates of units in series add.</summary>
    public static Rate operator +(Rate left, Rate right) => Checked(left.PerHour + right.PerHour, nameof(right), right);

    /// <summary>A multiple; <paramref name="factor"/> is finite, zero or more.</summary>
    public static Rate operator *(Rate rate, double factor) => Checked(rate.PerHour * Guard.NonNegative(factor), nameof(factor), factor);

    /// <summary>A multiple; <paramref name="factor"/> is finite, zero or more.</summary>
    public static Rate operator *(double factor, Rate rate) => rate * factor;

    /// <summary>The rate of those events that fall in a given share, such as the demands that meet a working device.</summary>
    public static Rate operator *(Rate rate, Probability share) => new(rate.PerHour * share.Value);

    /// <summary>The expected number of events in a finite time.</summary>
    public static double operator *(Rate rate, Duration time) => rate.PerHour * Guard.Finite(time);

    /// <summary>The expected number of events in a finite time.</summary>
    public static double operator *(Duration time, Rate rate) => rate * time;

    /// <summary>The rate of those events that fall in a given share.</summary>
    public static Rate operator *(Probability share, Rate rate) => rate * share;

    /// <summary>A fraction; <paramref name="divisor"/> is finite and above zero.</summary>
    public static Rate operator /(Rate rate, double divisor) => Checked(rate.PerHour / Guard.Positive(divisor), nameof(divisor), divisor);

    /// <summary>The ratio; <paramref name="divisor"/> is above zero.</summary>
    public static double operator /(Rate rate, Rate divisor) =>
        divisor.PerHour > 0 ? rate.PerHour / divisor.PerHour : throw Guard.OutOfRange(nameof(divisor), divisor, "above zero");

    /// <inheritdoc/>
    public static bool operator ==(Rate left, Rate right) => left.Equals(right);

    /// <inheritdoc/>
    public static bool operator !=(Rate left, Rate right) => !left.Equals(right);

    /// <inheritdoc/>
    public static bool operator <(Rate left, Rate right) => left.CompareTo(right) < 0;

    /// <inheritdoc/>
    public static bool operator <=(Rate left, Rate right) => left.CompareTo(right) <= 0;

    /// <inheritdoc/>
    public static bool operator >(Rate left, Rate right) => left.CompareTo(right) > 0;

    /// <inheritdoc/>
    public static bool operator >=(Rate left, Rate right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public bool Equals(Rate other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rate other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => PerHour.GetHashCode();

    /// <inheritdoc/>
    public int CompareTo(Rate other) => PerHour.CompareTo(other.PerHour);

    int IComparable.CompareTo(object? obj) => Boxed.Compare(this, obj);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => QuantityXml.ReadInto(in this, reader);

    void IXmlSerializable.WriteXml(XmlWriter writer) => QuantityXml.Write(this, writer);

    /// <summary>Refuses a computed rate that has overflowed, and blames the given argument.</summary>
    internal static Rate Checked<T>(double perHour, string name, T argument)
        where T : struct =>
        double.IsFinite(perHour) ? new(perHour) : throw Guard.OutOfRange(name, argument, "of a size that gives a finite rate");
}

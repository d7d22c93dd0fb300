using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability;

/// <summary>A length of time, from zero to <see cref="Infinite"/>. The default is zero.</summary>
/// <remarks>
/// A year is 8,760 hours and a month 730. Unlike a <see cref="TimeSpan"/>, a duration is never negative and can
/// hold a million years. Text is read and written in the invariant culture unless a provider is given.
/// </remarks>
[JsonConverter(typeof(QuantityJsonConverter<Duration>))]
[TypeConverter(typeof(QuantityTypeConverter<Duration>))]
public readonly struct Duration :
    IEquatable<Duration>, IComparable<Duration>, IComparable, IComparisonOperators<Duration, Duration, bool>,
    ISpanFormattable, ISpanParsable<Duration>, IXmlSerializable
{
    internal const double HoursPerYear = 8760;

    /// <summary>Unchecked: the caller vouches for [0, ∞].</summary>
    internal Duration(double hours) => TotalHours = hours;

    /// <summary>No time at all.</summary>
    public static Duration Zero => default;

    /// <summary>For ever: the MTBF of a device that never fails, or the interval of a test that is never needed.</summary>
    public static Duration Infinite => new(double.PositiveInfinity);

    /// <summary>The length in hours.</summary>
    public double TotalHours { get; }

    /// <summary>The length in days of 24 hours.</summary>
    public double TotalDays => TotalHours / 24;

    /// <summary>The length in weeks of 168 hours.</summary>
    public double TotalWeeks => TotalHours / 168;

    /// <summary>The length in months of 730 hours.</summary>
    public double TotalMonths => TotalHours / 730;

    /// <summary>The length in years of 8,760 hours.</summary>
    public double TotalYears => TotalHours / HoursPerYear;

    /// <summary>The length in minutes.</summary>
    public double TotalMinutes => TotalHours * 60;

    /// <summary>Whether this is <see cref="Infinite"/>.</summary>
    public bool IsInfinite => double.IsPositiveInfinity(TotalHours);

    /// <summary>A duration in minutes.</summary>
    /// <param name="minutes">Finite, zero or more.</param>
    public static Duration FromMinutes(double minutes) => new(Guard.NonNegative(minutes) / 60);

    /// <summary>A duration in hours.</summary>
    /// <param name="hours">Finite, zero or more. For ever is <see cref="Infinite"/>, so that a division by zero cannot pass for it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Duration FromHours(double hours) => new(Guard.NonNegative(hours));

    /// <summary>A duration in days of 24 hours.</summary>
    /// <param name="days">Finite, zero or more.</param>
    public static Duration FromDays(double days) => Scaled(days, 24);

    /// <summary>A duration in weeks of 168 hours.</summary>
    /// <param name="weeks">Finite, zero or more.</param>
    public static Duration FromWeeks(double weeks) => Scaled(weeks, 168);

    /// <summary>A duration in months of 730 hours.</summary>
    /// <param name="months">Finite, zero or more.</param>
    public static Duration FromMonths(double months) => Scaled(months, 730);

    /// <summary>A duration in years of 8,760 hours.</summary>
    /// <param name="years">Finite, zero or more.</param>
    public static Duration FromYears(double years) => Scaled(years, HoursPerYear);

    /// <summary>The same length as a <see cref="TimeSpan"/>.</summary>
    /// <param name="timeSpan">Zero or more.</param>
    public static Duration FromTimeSpan(TimeSpan timeSpan) =>
        timeSpan >= TimeSpan.Zero ? new(timeSpan.TotalHours) : throw Guard.OutOfRange(nameof(timeSpan), timeSpan, "zero or more");

    /// <summary>The nearest <see cref="TimeSpan"/>.</summary>
    /// <exception cref="OverflowException">The duration is longer than about 29,000 years.</exception>
    public TimeSpan ToTimeSpan() => TotalHours <= TimeSpan.MaxValue.TotalHours
        ? TimeSpan.FromTicks(long.CreateSaturating(Math.Round(TotalHours * TimeSpan.TicksPerHour)))
        : throw new OverflowException($"The duration ({this}) does not fit a TimeSpan, which ends at about 29,000 years.");

    /// <summary>Reads a time such as "30 y", "1 year 6 months", "quarterly", "6-monthly", "P1Y6M" or "infinite".</summary>
    /// <param name="s">The text. "1,000" is refused, because it is ambiguous.</param>
    /// <param name="provider">Gives the decimal separator; null means the invariant culture.</param>
    /// <exception cref="FormatException">The text is not a duration; the message says why.</exception>
    public static Duration Parse(string s, IFormatProvider? provider) => Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan(), provider);

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Duration Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        DurationGrammar.Read(s, provider, out Duration result) is { } problem ? throw QuantityText.Unreadable(s, "a duration", problem) : result;

    /// <summary>Like <see cref="Parse(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public static Duration Parse(string s) => Parse(s, null);

    /// <summary>Like <see cref="Parse(string, IFormatProvider)"/>, but returns false for text that is not a duration.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Duration result) => TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc cref="TryParse(string, IFormatProvider, out Duration)"/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Duration result) => DurationGrammar.Read(s, provider, out result) is null;

    /// <summary>Like <see cref="Parse(string, IFormatProvider)"/> in the invariant culture, but returns false for text that is not a duration.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Duration result) => TryParse(s, null, out result);

    /// <summary>Text such as "6 months", which <see cref="Parse(string, IFormatProvider)"/> reads back exactly.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The duration as a number and a unit.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "years", "F1 hours". Null keeps every digit.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider) => DurationText.Write(this, format, formatProvider);

    /// <inheritdoc/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default, IFormatProvider? provider = null) =>
        QuantityText.TryCopy(ToString(format.ToString(), provider), destination, out charsWritten);

    /// <summary>The sum.</summary>
    public static Duration operator +(Duration left, Duration right) => new(left.TotalHours + right.TotalHours);

    /// <summary>The difference; <paramref name="right"/> must be finite and no longer than <paramref name="left"/>.</summary>
    public static Duration operator -(Duration left, Duration right) =>
        Guard.Finite(right) <= left.TotalHours ? new(left.TotalHours - right.TotalHours) : throw Guard.OutOfRange(nameof(right), right, $"at most {left}");

    /// <summary>A multiple; <paramref name="factor"/> is finite, zero or more, and not zero for an infinite duration.</summary>
    public static Duration operator *(Duration duration, double factor) =>
        duration.IsInfinite ? new(duration.TotalHours * Guard.Positive(factor)) : Scaled(factor, duration.TotalHours);

    /// <summary>A multiple; <paramref name="factor"/> is finite, zero or more, and not zero for an infinite duration.</summary>
    public static Duration operator *(double factor, Duration duration) => duration * factor;

    /// <summary>A fraction; <paramref name="divisor"/> is finite and above zero.</summary>
    public static Duration operator /(Duration duration, double divisor) => new(duration.TotalHours / Guard.Positive(divisor));

    /// <summary>The ratio; <paramref name="divisor"/> is above zero, and the two are not both infinite.</summary>
    public static double operator /(Duration duration, Duration divisor) =>
        duration.TotalHours / (duration.IsInfinite ? Guard.PositiveFinite(divisor) : Guard.Positive(divisor));

    /// <inheritdoc/>
    public static bool operator ==(Duration left, Duration right) => left.Equals(right);

    /// <inheritdoc/>
    public static bool operator !=(Duration left, Duration right) => !left.Equals(right);

    /// <inheritdoc/>
    public static bool operator <(Duration left, Duration right) => left.TotalHours < right.TotalHours;

    /// <inheritdoc/>
    public static bool operator <=(Duration left, Duration right) => left.TotalHours <= right.TotalHours;

    /// <inheritdoc/>
    public static bool operator >(Duration left, Duration right) => left.TotalHours > right.TotalHours;

    /// <inheritdoc/>
    public static bool operator >=(Duration left, Duration right) => left.TotalHours >= right.TotalHours;

    /// <inheritdoc/>
    public bool Equals(Duration other) => TotalHours == other.TotalHours;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Duration other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => TotalHours.GetHashCode();

    /// <inheritdoc/>
    public int CompareTo(Duration other) => TotalHours.CompareTo(other.TotalHours);

    int IComparable.CompareTo(object? obj) => Boxed.Compare(this, obj);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => QuantityXml.ReadInto(in this, reader);

    void IXmlSerializable.WriteXml(XmlWriter writer) => QuantityXml.Write(this, writer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Duration Scaled(double count, double hoursEach, [CallerArgumentExpression(nameof(count))] string name = "")
    {
        double hours = Guard.NonNegative(count, name) * hoursEach;
        if (hours > double.MaxValue)
        {
            Guard.Throw(name, count, "small enough for the hours to fit a double");
        }

        return new(hours);
    }
}

using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability;

/// <summary>An M-out-of-N vote: M of the N channels must work. The default is 1oo1.</summary>
[JsonConverter(typeof(QuantityJsonConverter<Voting>))]
[TypeConverter(typeof(QuantityTypeConverter<Voting>))]
public readonly record struct Voting : ISpanFormattable, ISpanParsable<Voting>, IXmlSerializable
{
    internal const int MostChannels = 100;

    private readonly int extraRequired;

    private Voting(int required, int channels)
    {
        extraRequired = required - 1;
        FaultTolerance = channels - required;
    }

    /// <summary>M, the channels that must work.</summary>
    public int Required => extraRequired + 1;

    /// <summary>N, the channels installed.</summary>
    public int Channels => Required + FaultTolerance;

    /// <summary>N − M, the failed channels that the vote survives: its hardware fault tolerance.</summary>
    public int FaultTolerance { get; }

    /// <summary>The vote M out of N.</summary>
    /// <param name="required">M, from 1 to N.</param>
    /// <param name="channels">N, from 1 to 100.</param>
    public static Voting Of(int required, int channels) => new(Guard.InRange(required, 1, Guard.InRange(channels, 1, MostChannels)), channels);

    /// <summary>Reads a vote such as "2oo3", "2 out of 3" or "1oo1D".</summary>
    /// <exception cref="FormatException">The text is not a supported vote; the message says why.</exception>
    public static Voting Parse(string s) => Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan(), null);

    /// <inheritdoc cref="Parse(string)"/>
    public static Voting Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        VotingGrammar.Read(s, out Voting result) is { } problem ? throw QuantityText.Unreadable(s, "a vote", problem) : result;

    /// <summary>Like <see cref="Parse(string)"/>, but returns false for text that is not a supported vote.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Voting result) => TryParse(s.AsSpan(), null, out result);

    /// <inheritdoc cref="TryParse(string, out Voting)"/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Voting result) => VotingGrammar.Read(s, out result) is null;

    /// <inheritdoc/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default, IFormatProvider? provider = null) =>
        QuantityText.TryCopy(ToString(), destination, out charsWritten);

    /// <summary>Text such as "2oo3".</summary>
    public override string ToString() => Guard.Invariant($"{Required}oo{Channels}");

    static Voting IParsable<Voting>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Voting>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Voting result) => TryParse(s, out result);

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString();

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => QuantityXml.ReadInto(in this, reader);

    void IXmlSerializable.WriteXml(XmlWriter writer) => QuantityXml.Write(this, writer);
}

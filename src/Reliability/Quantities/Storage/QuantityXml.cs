using System.Globalization;
using System.Runtime.CompilerServices;
using System.Xml;

namespace Reliability;

/// <summary>A quantity as the text of an XML element.</summary>
internal static class QuantityXml
{
    /// <summary>The XML serializers fill in a blank value that they have just made, which is the one time that a quantity changes.</summary>
    public static void ReadInto<T>(in T blank, XmlReader reader)
        where T : struct, IParsable<T> => Unsafe.AsRef(in blank) = T.Parse(reader.ReadElementContentAsString(), CultureInfo.InvariantCulture);

    public static void Write<T>(T value, XmlWriter writer)
        where T : struct, IFormattable => writer.WriteString(value.ToString("R", CultureInfo.InvariantCulture));
}

using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Reliability;

/// <summary>Stored fields to and from XML, for XmlSerializer and DataContractSerializer. A list is a run of Item elements, and a null is left out.</summary>
internal static class StoredXml
{
    private const string Item = "Item";
    private const int DeepestNesting = 16;

    public static T Read<T>(XmlReader reader)
    {
        reader.MoveToContent();
        var element = (XElement)XNode.ReadFrom(reader);
        return (T)StoredForm.Of(typeof(T)).ReadWhole(element.HasElements ? Read(element, 0) : new StoredFields());
    }

    public static void Write(object value, XmlWriter writer) => WriteContent(StoredForm.Plain(value), writer);

    private static object? Read(XElement element, int depth)
    {
        if (depth > DeepestNesting)
        {
            throw new FormatException("The elements are nested too deeply to be a stored input.");
        }

        if (!element.HasElements)
        {
            return element.Value;
        }

        if (element.Elements().All(child => child.Name.LocalName == Item))
        {
            return element.Elements().Select(child => Read(child, depth + 1)).ToList();
        }

        var fields = new StoredFields();
        foreach (XElement child in element.Elements())
        {
            fields.Add(child.Name.LocalName, Read(child, depth + 1));
        }

        return fields;
    }

    private static void WriteContent(object? plain, XmlWriter writer)
    {
        IEnumerable<KeyValuePair<string, object?>>? children =
            plain as Dictionary<string, object?> ?? (plain as List<object?>)?.Select(item => KeyValuePair.Create(Item, item));
        if (children is null)
        {
            writer.WriteString(plain is bool flag ? XmlConvert.ToString(flag) : Convert.ToString(plain, CultureInfo.InvariantCulture));
            return;
        }

        foreach ((string name, object? value) in children.Where(child => child.Value is not null))
        {
            writer.WriteStartElement(name);
            WriteContent(value, writer);
            writer.WriteEndElement();
        }
    }
}

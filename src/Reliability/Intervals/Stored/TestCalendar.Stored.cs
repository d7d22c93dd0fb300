using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<TestCalendar>))]
public sealed partial class TestCalendar : ISerializable, IXmlSerializable
{
    private TestCalendar() => Intervals = shortestFirst = [];

    private TestCalendar(SerializationInfo info, StreamingContext context)
        : this() => Blank.FillIn(this, isBlank: true, StoredInfo.Read<TestCalendar>(info));

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) => StoredInfo.Write(this, info);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Blank.FillIn(this, isBlank: shortestFirst.Length == 0, StoredXml.Read<TestCalendar>(reader));

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(this, writer);

    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value)
        {
            var calendar = (TestCalendar)value;
            yield return ("Intervals", calendar.Intervals);
        }

        protected override object Read(StoredFields fields) => new TestCalendar(fields.Values<Duration>("Intervals"));
    }
}

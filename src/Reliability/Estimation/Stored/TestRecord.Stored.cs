using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability.Estimation;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<TestRecord>))]
public readonly partial record struct TestRecord : ISerializable, IXmlSerializable
{
    private TestRecord(SerializationInfo info, StreamingContext context) => this = StoredInfo.Read<TestRecord>(info);

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) => StoredInfo.Write(this, info);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Unsafe.AsRef(in this) = StoredXml.Read<TestRecord>(reader);

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(this, writer);

    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value)
        {
            var record = (TestRecord)value;
            yield return ("Interval", record.Interval);
            yield return ("Tests", record.Tests);
            yield return ("FoundFailed", record.FoundFailed);
        }

        protected override object Read(StoredFields fields) => new TestRecord
        {
            Interval = fields.Value<Duration>("Interval"),
            Tests = fields.Value<int>("Tests"),
            FoundFailed = fields.Value<int>("FoundFailed"),
        }.Checked("fields");
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability.Estimation;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<LifeRecord>))]
public readonly partial record struct LifeRecord : ISerializable, IXmlSerializable
{
    private LifeRecord(SerializationInfo info, StreamingContext context) => this = StoredInfo.Read<LifeRecord>(info);

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) => StoredInfo.Write(this, info);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Unsafe.AsRef(in this) = StoredXml.Read<LifeRecord>(reader);

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(this, writer);

    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value)
        {
            var record = (LifeRecord)value;
            yield return ("LastKnownWorking", record.LastKnownWorking);
            yield return ("FirstKnownFailed", record.FirstKnownFailed);
            yield return ("Count", record.Count);
            yield return ("EntryAge", record.EntryAge);
        }

        protected override object Read(StoredFields fields) => new LifeRecord
        {
            LastKnownWorking = fields.Value<Duration>("LastKnownWorking"),
            FirstKnownFailed = fields.Value<Duration>("FirstKnownFailed"),
            Count = fields.Value<int>("Count"),
            EntryAge = fields.ValueOr("EntryAge", Duration.Zero),
        }.Checked("fields");
    }
}

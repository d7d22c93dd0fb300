using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability.Estimation;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<Weibull>))]
public sealed partial class Weibull : ISerializable, IXmlSerializable
{
    private Weibull()
    {
    }

    private Weibull(SerializationInfo info, StreamingContext context)
        : this() => Blank.FillIn(this, isBlank: true, StoredInfo.Read<Weibull>(info));

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) => StoredInfo.Write(this, info);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Blank.FillIn(this, isBlank: Modes.Length == 0, StoredXml.Read<Weibull>(reader));

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(this, writer);

    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value)
        {
            var life = (Weibull)value;
            yield return ("Shape", life.Shape);
            yield return ("Scale", life.Scale);
            yield return ("MeanLife", life.MeanLife);
        }

        protected override object Read(StoredFields fields)
        {
            fields.Skip("MeanLife");
            return new Weibull(fields.Value<double>("Shape"), fields.Value<Duration>("Scale"));
        }
    }
}

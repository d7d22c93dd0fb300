using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability.Estimation;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<BathtubCurve>))]
public sealed partial class BathtubCurve : ISerializable, IXmlSerializable
{
    private BathtubCurve() => Early = WearOut = null!;

    private BathtubCurve(SerializationInfo info, StreamingContext context)
        : this() => Blank.FillIn(this, isBlank: true, StoredInfo.Read<BathtubCurve>(info));

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) => StoredInfo.Write(this, info);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Blank.FillIn(this, isBlank: Modes.Length == 0, StoredXml.Read<BathtubCurve>(reader));

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(this, writer);

    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value)
        {
            var life = (BathtubCurve)value;
            yield return ("Early", life.Early);
            yield return ("Random", life.Random);
            yield return ("WearOut", life.WearOut);
            yield return ("MeanLife", life.MeanLife);
        }

        protected override object Read(StoredFields fields)
        {
            fields.Skip("MeanLife");
            return new BathtubCurve(fields.Nested<Weibull>("Early"), fields.Value<Rate>("Random"), fields.Nested<Weibull>("WearOut"));
        }
    }
}

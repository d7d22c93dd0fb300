using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability.Safety;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<SafetyTarget>))]
public readonly partial record struct SafetyTarget : ISerializable, IXmlSerializable
{
    private SafetyTarget(SerializationInfo info, StreamingContext context) => this = StoredInfo.Read<SafetyTarget>(info);

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) => StoredInfo.Write(this, info);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Unsafe.AsRef(in this) = StoredXml.Read<SafetyTarget>(reader);

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(this, writer);

    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value)
        {
            var target = (SafetyTarget)value;
            yield return ("AveragePfd", target.AveragePfd);
            yield return ("Sil", target.Sil);
            yield return ("Pfh", target.Pfh);
        }

        protected override object Read(StoredFields fields)
        {
            Sil sil = fields.Choice<Sil>("Sil") ?? Sil.None;
            Rate? pfh = fields.Optional<Rate>("Pfh");
            Probability pfd = sil == Sil.None && pfh is null ? fields.Value<Probability>("AveragePfd") : fields.ValueOr("AveragePfd", Probability.Zero);
            return new SafetyTarget { Sil = sil, AveragePfd = pfd, Pfh = pfh };
        }
    }
}

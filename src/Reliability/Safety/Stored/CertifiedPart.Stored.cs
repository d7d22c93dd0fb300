using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability.Safety;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<CertifiedPart>))]
public sealed partial record CertifiedPart : ISerializable, IXmlSerializable
{
    private CertifiedPart()
    {
    }

    private CertifiedPart(SerializationInfo info, StreamingContext context)
        : this(StoredInfo.Read<CertifiedPart>(info))
    {
    }

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) => StoredInfo.Write(this, info);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Blank.FillIn(this, isBlank: Name is null, StoredXml.Read<CertifiedPart>(reader));

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(this, writer);

    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value)
        {
            var part = (CertifiedPart)value;
            yield return ("Name", part.Name);
            yield return ("ArchitecturalLimit", part.ArchitecturalLimit);
            yield return ("AveragePfd", part.AveragePfd);
            yield return ("Pfh", part.Pfh);
            yield return ("SpuriousTripRate", part.SpuriousTripRate);
            yield return ("SystematicCapability", part.SystematicCapability);
        }

        protected override object Read(StoredFields fields) =>
            new CertifiedPart(fields.Text("Name"), fields.Choice<Sil>("ArchitecturalLimit") ?? throw StoredFields.Missing("ArchitecturalLimit"))
            {
                AveragePfd = fields.Optional<Probability>("AveragePfd"),
                Pfh = fields.Optional<Rate>("Pfh"),
                SpuriousTripRate = fields.Optional<Rate>("SpuriousTripRate"),
                SystematicCapability = fields.Choice<Sil>("SystematicCapability"),
            };
    }
}

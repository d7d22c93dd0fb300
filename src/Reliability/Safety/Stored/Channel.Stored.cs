using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Reliability.Safety;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<Channel>))]
public readonly partial record struct Channel : ISerializable, IXmlSerializable
{
    private Channel(SerializationInfo info, StreamingContext context) => this = StoredInfo.Read<Channel>(info);

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) => StoredInfo.Write(this, info);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Unsafe.AsRef(in this) = StoredXml.Read<Channel>(reader);

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(this, writer);

    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value)
        {
            var channel = (Channel)value;
            yield return ("DangerousUndetected", channel.DangerousUndetected);
            yield return ("DangerousDetected", channel.DangerousDetected);
            yield return ("Safe", channel.Safe);
            yield return ("Type", channel.Type);
            yield return ("SafeFailureFraction", channel.SafeFailureFraction);
            yield return ("Name", channel.Name);
            yield return ("ProofTestCoverage", channel.ProofTestCoverage);
            yield return ("PartialStrokeCoverage", channel.PartialStrokeCoverage);
            yield return ("Elements", channel.Elements);
        }

        protected override object Read(StoredFields fields)
        {
            fields.Skip("SafeFailureFraction");
            return new Channel
            {
                DangerousUndetected = fields.Value<Rate>("DangerousUndetected"),
                DangerousDetected = fields.Value<Rate>("DangerousDetected"),
                Safe = fields.ValueOr("Safe", Rate.Zero),
                Type = fields.Choice<ElementType>("Type") ?? ElementType.B,
                Name = fields.OptionalText("Name"),
                ProofTestCoverage = fields.Optional<Probability>("ProofTestCoverage"),
                PartialStrokeCoverage = fields.Optional<Probability>("PartialStrokeCoverage"),
                Elements = fields.OptionalNestedList<Channel>("Elements"),
            };
        }
    }
}

using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace Reliability.Safety;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<SafetyPart>))]
[KnownType(typeof(VotedGroup)), KnownType(typeof(CertifiedPart))]
public abstract partial record SafetyPart
{
    /// <summary>Each kind is stored in its own form, and is told from the other by its fields.</summary>
    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value) => throw new NotSupportedException("Only a kind of SafetyPart can be stored.");

        protected override object Read(StoredFields fields)
        {
            if (fields.Has("Voting") || fields.Has("Channels"))
            {
                return Of(typeof(VotedGroup)).ReadWhole(fields);
            }

            // Through this type, release 0.1 stored only a name and a limit, which must not pass for a certified part.
            return fields.Has("AveragePfd") || fields.Has("Pfh")
                ? Of(typeof(CertifiedPart)).ReadWhole(fields)
                : throw new FormatException("It has neither the Voting of a group nor the AveragePfd or Pfh of a certified part.");
        }
    }
}

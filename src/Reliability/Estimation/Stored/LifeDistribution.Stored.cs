using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace Reliability.Estimation;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<LifeDistribution>))]
[KnownType(typeof(Weibull)), KnownType(typeof(BathtubCurve))]
public abstract partial class LifeDistribution
{
    /// <summary>Each kind is stored in its own form, and is told from the other by its fields.</summary>
    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value) =>
            throw new NotSupportedException("Only a kind of LifeDistribution can be stored.");

        protected override object Read(StoredFields fields) => Of(fields.Has("Shape") ? typeof(Weibull) : typeof(BathtubCurve)).ReadWhole(fields);
    }
}

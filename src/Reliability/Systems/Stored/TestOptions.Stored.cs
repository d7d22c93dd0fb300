using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace Reliability.Systems;

[Serializable, Form]
[JsonConverter(typeof(InputJsonConverter<TestOptions>))]
public sealed partial record TestOptions : ISerializable
{
    private TestOptions(SerializationInfo info, StreamingContext context)
        : this(StoredInfo.Read<TestOptions>(info))
    {
    }

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) => StoredInfo.Write(this, info);

    private sealed class FormAttribute : StoredForm
    {
        protected override IEnumerable<(string, object?)> Fields(object value)
        {
            var options = (TestOptions)value;
            yield return ("FirstTest", options.FirstTest);
            yield return ("TestDuration", options.TestDuration);
            yield return ("RepairTime", options.RepairTime);
            yield return ("LeftDisabled", options.LeftDisabled);
            yield return ("InstalledFailed", options.InstalledFailed);
            yield return ("Coverage", options.Coverage);
            yield return ("OverhaulInterval", options.OverhaulInterval);
        }

        protected override object Read(StoredFields fields) => new TestOptions
        {
            FirstTest = fields.Optional<Duration>("FirstTest"),
            TestDuration = fields.ValueOr("TestDuration", Duration.Zero),
            RepairTime = fields.ValueOr("RepairTime", Duration.Zero),
            LeftDisabled = fields.ValueOr("LeftDisabled", Probability.Zero),
            InstalledFailed = fields.ValueOr("InstalledFailed", Probability.Zero),
            Coverage = fields.ValueOr("Coverage", Probability.One),
            OverhaulInterval = fields.Optional<Duration>("OverhaulInterval"),
        };
    }
}

using System.Text.Json;
using System.Text.Json.Serialization;
using Reliability;
using Reliability.Estimation;

Device device = JsonSerializer.Deserialize("""{"Mtbf":"30 years","Target":"99%","Log":{"Interval":"1 year","Tests":80,"FoundFailed":8}}""", DeviceJson.Default.Device)!;
Console.WriteLine($"{FailureFinding.ForAverageAvailability(device.Mtbf, device.Target).Interval:G12 years}");
Console.WriteLine($"{RateEstimate.FromTests(device.Log):G3}");

internal sealed record Device(Duration Mtbf, Probability Target, TestRecord Log);

[JsonSerializable(typeof(Device))]
internal sealed partial class DeviceJson : JsonSerializerContext;

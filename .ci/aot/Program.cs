using System.Text.Json;
using System.Text.Json.Serialization;
using Reliability;

Device device = JsonSerializer.Deserialize("""{"Mtbf":"30 years","Target":"99%"}""", DeviceJson.Default.Device)!;
Console.WriteLine($"{FailureFinding.ForAverageAvailability(device.Mtbf, device.Target).Interval:G12 years}");

internal sealed record Device(Duration Mtbf, Probability Target);

[JsonSerializable(typeof(Device))]
internal sealed partial class DeviceJson : JsonSerializerContext;

using System.Text.Json.Serialization;

namespace Reliability.Estimation;

/// <summary>A two-sided confidence interval, with half of the risk on each side.</summary>
/// <typeparam name="T">The quantity.</typeparam>
/// <param name="Lower">The lower bound.</param>
/// <param name="Upper">The upper bound.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct Bounds<T>(T Lower, T Upper)
    where T : struct;

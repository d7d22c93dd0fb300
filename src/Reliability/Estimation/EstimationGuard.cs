using System.Runtime.CompilerServices;

namespace Reliability.Estimation;

internal static class EstimationGuard
{
    /// <summary>Hours in a range that leaves the powers and sums of a likelihood room in a double.</summary>
    public static double Time(Duration value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        IsTime(value) ? value.TotalHours : throw Guard.OutOfRange(name, value, "longer than zero and finite: from 1e-30 to 1e30 hours");

    public static bool IsTime(Duration value) => value.TotalHours is >= 1e-30 and <= 1e30;

    public static Probability Level(Probability confidence) => confidence.Value >= 1e-15 && confidence.ComplementValue >= 1e-15
        ? confidence
        : throw Guard.OutOfRange(nameof(confidence), confidence, "above 0% and below 100%, by at least 1e-15");

    public static Probability OneSided(Probability confidence) =>
        confidence.Value >= 0.5 ? Level(confidence) : throw Guard.OutOfRange(nameof(confidence), confidence, "at least 50%");

    /// <summary>The confidence in each side of a two-sided interval.</summary>
    public static Probability EachSide(Probability confidence) => Probability.FromFraction(Level(confidence).ComplementValue / 2).Complement;
}

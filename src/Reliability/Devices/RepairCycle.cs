namespace Reliability;

/// <summary>The mean times of a device that runs, fails and is repaired. The default has all times zero.</summary>
public readonly record struct RepairCycle : IFormattable
{
    /// <summary>The mean time from repair to the next failure.</summary>
    public Duration MeanUpTime { get; init; }

    /// <summary>The mean time from failure to the end of repair.</summary>
    public Duration MeanRepairTime { get; init; }

    /// <summary>The mean time from one failure to the next.</summary>
    public Duration MeanCycleTime => MeanUpTime + MeanRepairTime;

    /// <summary>Averages a device's records.</summary>
    /// <param name="upTimes">Runs that ended in failure: at least one, each finite.</param>
    /// <param name="repairTimes">Repairs: at least one, each finite.</param>
    public static RepairCycle FromRecords(IEnumerable<Duration> upTimes, IEnumerable<Duration> repairTimes) =>
        new() { MeanUpTime = Mean(upTimes, nameof(upTimes)), MeanRepairTime = Mean(repairTimes, nameof(repairTimes)) };

    /// <summary>The three mean times, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The three mean times, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        return $"Up {text.Of(MeanUpTime)}, repair {text.Of(MeanRepairTime)}, cycle {text.Of(MeanCycleTime)}";
    }

    private static Duration Mean(IEnumerable<Duration> times, string name) => new(Guard.NotEmpty(times, name).Average(time => Guard.Finite(time, name)));
}

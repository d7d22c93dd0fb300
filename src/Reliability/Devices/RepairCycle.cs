namespace Reliability;

/// <summary>The mean times of a device that runs, fails and is repaired. The default has all times zero.</summary>
public readonly record struct RepairCycle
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

    private static Duration Mean(IEnumerable<Duration> times, string name) => new(Guard.NotEmpty(times, name).Average(time => Guard.Finite(time, name)));
}

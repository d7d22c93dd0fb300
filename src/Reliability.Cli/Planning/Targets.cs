namespace Reliability.Cli;

/// <summary>What an interval can be based on. Each is null if it is not given.</summary>
/// <param name="Availability">The average wanted.</param>
/// <param name="MinimumAvailability">The least wanted at any time.</param>
/// <param name="Demands">The mean time between demands.</param>
/// <param name="Tolerable">The least tolerable time between multiple failures.</param>
/// <param name="Costs">Null unless both costs and the demands are given.</param>
internal sealed record Targets(
    Probability? Availability, Probability? MinimumAvailability, Duration? Demands, Duration? Tolerable, (double Test, double Failure)? Costs)
{
    public bool LimitsRisk => Availability is not null || MinimumAvailability is not null || Tolerable is not null;

    /// <summary>The average availability that the risk target needs.</summary>
    public Probability? ForRisk => Demands is { } demands && Tolerable is { } tolerable ? Coincidence.RequiredAvailability(demands, tolerable) : null;
}

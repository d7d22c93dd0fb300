namespace Reliability.Systems;

/// <summary>Regular tests that take no time, as a translation into blocks describes them.</summary>
/// <param name="First">When the first is.</param>
/// <param name="Interval">Infinite for no tests at all.</param>
/// <param name="RepairTime">The fixed time to repair what one finds.</param>
/// <param name="IsPlanned">Whether this is the round whose interval a planner chooses.</param>
internal readonly record struct TestRound(Duration First, Duration Interval, Duration RepairTime, bool IsPlanned);

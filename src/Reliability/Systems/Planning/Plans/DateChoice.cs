namespace Reliability.Systems;

/// <summary>Whether a plan may move first tests.</summary>
public enum DateChoice
{
    /// <summary>Each first test keeps its share of the interval.</summary>
    Keep,

    /// <summary>
    /// Channels are staggered where that pays, tests that take time are put in turn so that they defeat no vote together, and the monthly
    /// workload is levelled. A common cause with no <see cref="CommonCauseDiscovery"/> is taken to be found by each channel's own test.
    /// </summary>
    Choose,
}

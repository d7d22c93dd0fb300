using Reliability.Systems;

namespace Reliability.Cli;

internal static class Measures
{
    /// <summary>A PFDavg, or a PFH per hour.</summary>
    public static double Figure(this FailureMeasure measure) => measure.Pfh?.PerHour ?? measure.Unavailability.GetValueOrDefault().Value;
}

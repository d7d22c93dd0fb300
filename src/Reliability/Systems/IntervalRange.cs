namespace Reliability.Systems;

/// <summary>The intervals, in hours, that a named test allows.</summary>
internal readonly record struct IntervalRange(string Name, double Above, double AtMost)
{
    public bool Allows(double hours) => hours > Above && hours <= AtMost;

    public double[] HoursIn(IEnumerable<Duration> intervals) => [.. intervals.Select(interval => interval.TotalHours).Where(Allows)];

    public override string ToString() =>
        $"longer than the test and repair ({new Duration(Above)}) and no longer than the overhaul interval ({new Duration(AtMost)})";
}

namespace Reliability.Systems;

/// <summary>An allowance for a search, in operations of about a nanosecond, so that an answer does not depend on the machine's load.</summary>
/// <param name="allowed">The operations.</param>
/// <param name="stop">Ends it at once.</param>
/// <param name="whole">An allowance of which this is a part.</param>
internal sealed class Work(long allowed, CancellationToken stop, Work? whole = null)
{
    private const int Reports = 50;

    private long spent;

    public static Work Unlimited => new(long.MaxValue, default);

    public long Left => stop.IsCancellationRequested ? 0 : Math.Min(allowed - spent, whole?.Left ?? long.MaxValue);

    public bool IsLeft => Left > 0;

    /// <summary>Is told each further share of the allowance that has gone.</summary>
    public Action<double>? Report { get; set; }

    public Work Part(long most) => new(most, stop, this);

    public Work Part(double shareOfLeft) => Part((long)(shareOfLeft * Math.Max(0, Left)));

    public void Spend(long operations)
    {
        long step = Math.Max(1, allowed / Reports), stepsBefore = Math.Min(spent, allowed) / step;
        spent += operations;
        whole?.Spend(operations);
        if (Report is not null && (Math.Min(spent, allowed) / step) - stepsBefore is var steps and > 0)
        {
            Report((double)steps / Reports);
        }
    }
}

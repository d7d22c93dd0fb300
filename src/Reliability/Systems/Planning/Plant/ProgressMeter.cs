namespace Reliability.Systems.Planning;

/// <summary>Adds up the shares of a stage that many threads finish, and reports each further hundredth of it.</summary>
/// <param name="listener">May be null.</param>
/// <param name="from">The share of the whole that came before the stage.</param>
/// <param name="to">The same, after it.</param>
internal sealed class ProgressMeter(IProgress<double>? listener, double from, double to)
{
    private readonly object gate = new();
    private double done, reported;

    public static ProgressMeter None => new(null, 0, 1);

    public void Add(double share)
    {
        lock (gate)
        {
            done = Math.Clamp(done + share, done, 1);
            if (done >= reported + 0.01)
            {
                reported = done;
                listener?.Report(from + (done * (to - from)));
            }
        }
    }
}

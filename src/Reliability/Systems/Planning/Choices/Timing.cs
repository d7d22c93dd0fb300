namespace Reliability.Systems;

/// <summary>When a test is made.</summary>
/// <param name="Hours">Its interval.</param>
/// <param name="Share">The share of the interval at which it is first made; null keeps each component's own.</param>
/// <param name="IsSpread">Whether the channels that it covers are tested in turn, evenly spread over the interval.</param>
/// <param name="Shift">Hours by which all its dates are then brought forward.</param>
internal readonly record struct Timing(double Hours, double? Share = null, bool IsSpread = false, double Shift = 0)
{
    /// <summary>A first date, brought forward. One that would come before the start gives way to the next.</summary>
    public double Shifted(double first)
    {
        if (Shift == 0)
        {
            return first;
        }

        double moved = (first - Shift) % Hours;
        return moved > 1e-9 * Hours ? moved : moved + Hours;
    }
}

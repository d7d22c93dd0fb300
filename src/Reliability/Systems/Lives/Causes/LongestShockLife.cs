namespace Reliability.Systems.Lives;

/// <summary>The upper bound for a shock whose members are too many to follow: it lasts for all until the last is mended.</summary>
/// <param name="rate">The rate of shocks.</param>
/// <param name="members">What clears each member.</param>
internal sealed class LongestShockLife(double rate, Inspection[][] members) : Life
{
    public override double FailureRate => rate;

    public override IEnumerable<Inspection> Inspections => members.SelectMany(inspections => inspections);

    public override double SettlesAt => members.Max(Inspection.SettleAt);

    public override Phase PhaseAt(double time, bool longRun)
    {
        double cleared = double.PositiveInfinity, end = double.PositiveInfinity;
        foreach (Inspection[] member in members)
        {
            (double date, double until) = Inspection.LastCleared(member, time, longRun);
            cleared = Math.Min(cleared, date);
            end = Math.Min(end, until);
        }

        return Phase.Since(cleared, end, rate);
    }
}

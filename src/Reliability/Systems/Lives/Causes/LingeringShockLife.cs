using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability.Systems.Lives;

/// <summary>A shock that has been mended in some of the members that it struck, but not yet in the others.</summary>
/// <remarks>
/// Each member has been cleared of all shocks before a date of its own. Those dates cut the past into windows, and a
/// shock in one window lingers in exactly the members cleared before it. Shocks in separate windows are independent,
/// so a leaf for each set of members gives their joint behaviour exactly.
/// </remarks>
/// <param name="rate">The rate of shocks.</param>
/// <param name="stillFailed">What clears each member in which it lingers.</param>
/// <param name="mended">What clears each of the others; at least one.</param>
internal sealed class LingeringShockLife(double rate, Inspection[][] stillFailed, Inspection[][] mended) : Life
{
    // A new shock strikes all the members, so it belongs to their leaf.
    public override double FailureRate => 0;

    public override IEnumerable<Inspection> Inspections => stillFailed.Concat(mended).SelectMany(inspections => inspections);

    public override double SettlesAt => Math.Max(SettleAt(stillFailed), SettleAt(mended));

    public override void AddInspectionsTo(InspectionSet set)
    {
        foreach (Inspection[] member in stillFailed)
        {
            set.Add(member);
        }

        foreach (Inspection[] member in mended)
        {
            set.Add(member);
        }
    }

    [MethodImpl(Jit.HotLoop)]
    public override Phase PhaseAt(double time, bool longRun)
    {
        double opens = double.NegativeInfinity, closes = double.PositiveInfinity, end = double.PositiveInfinity;
        foreach (Inspection[] member in stillFailed)
        {
            (double date, double until) = Inspection.LastCleared(member, time, longRun);
            opens = Math.Max(opens, date);
            end = Math.Min(end, until);
        }

        foreach (Inspection[] member in mended)
        {
            (double date, double until) = Inspection.LastCleared(member, time, longRun);
            closes = Math.Min(closes, date);
            end = Math.Min(end, until);
        }

        return Phase.Steady(closes > opens && rate > 0 ? Probability.Surviving(rate * (closes - opens)).Complement : Probability.Zero, end);
    }

    private static double SettleAt(Inspection[][] members)
    {
        double latest = 0;
        foreach (Inspection[] member in members)
        {
            latest = Math.Max(latest, Inspection.SettleAt(member));
        }

        return latest;
    }
}

namespace Reliability.Systems.Lives;

/// <summary>One leaf of a common cause.</summary>
/// <param name="Members">Those that it fails, as indices into the group.</param>
/// <param name="LifeOf">Its life, given how each member of the group is tested.</param>
internal sealed record CauseEvent(int[] Members, Func<Testing[], Life> LifeOf);

/// <summary>A common cause, split into independent events that each fail a set of its members.</summary>
/// <param name="Events">The widest first.</param>
/// <param name="IsBounded">Whether a limit made the events an upper bound.</param>
/// <param name="EndsForAllAtOnce">Whether every event is a shock that the first of some tests clears from all its members.</param>
internal sealed record CommonCause(CauseEvent[] Events, bool IsBounded, bool EndsForAllAtOnce)
{
    /// <param name="members">All of one kind.</param>
    /// <param name="plannedIn">For each member, the number of the test that a planner will retime it with, or <see cref="Timetable.NotPlanned"/>.</param>
    /// <param name="beta">The common share.</param>
    /// <param name="discovery">Who finds a hidden failure.</param>
    /// <param name="rates">The rates of which it is a share; null for the members' own.</param>
    public static CommonCause Of(ComponentLife[] members, int[] plannedIn, Probability beta, CommonCauseDiscovery discovery, double[]? rates)
    {
        if (members[0] is FixedLife)
        {
            double[] chances = Array.ConvertAll(members, member => ((FixedLife)member).Failure.Value);
            return Untested(new(chances), shock => new FixedLife(ChanceOf(shock, beta)));
        }

        var shocks = new NestedShocks(rates ?? Array.ConvertAll(members, member => member.FailureRate));
        if (members[0] is RevealedLife)
        {
            double longestRepair = members.Max(member => ((RevealedLife)member).RepairHours);
            return Untested(shocks, shock => new RevealedLife(RateOf(shock, beta), longestRepair));
        }

        return new HiddenCause(Array.ConvertAll(members, member => member.Testing), plannedIn, beta, discovery).Split(shocks);
    }

    public static double RateOf(Shock shock, Probability beta) => beta.Value * (shock.To - shock.From);

    /// <summary>The chance that, with the wider shocks, makes up β times the shock's level.</summary>
    public static Probability ChanceOf(Shock shock, Probability beta) =>
        Probability.FromFraction(Math.Min(1, RateOf(shock, beta) / (1 - (beta.Value * shock.From))));

    private static CommonCause Untested(NestedShocks nested, Func<Shock, Life> lifeOf) =>
        new(Array.ConvertAll(nested.Shocks, shock => new CauseEvent(shock.Members, _ => lifeOf(shock))), nested.IsRoundedUp, EndsForAllAtOnce: true);
}

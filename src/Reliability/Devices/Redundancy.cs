namespace Reliability;

/// <summary>A redundancy scheme of identical, independent units, N of which carry the load.</summary>
/// <remarks>"2N" has two meanings, so each has its own name. Counts of units needed and of spares are at most 10,000 each.</remarks>
public sealed record Redundancy
{
    private const int MostUnits = Combine.MostVotingUnits / 2;

    private readonly Layout layout;
    private readonly int spares;

    private Redundancy(Layout layout, int needed, int spares)
    {
        this.layout = layout;
        UnitsNeeded = Guard.InRange(needed, 1, MostUnits);
        this.spares = spares;
    }

    private enum Layout
    {
        Pool,
        Pairs,
        TwoTrains,
    }

    /// <summary>N, the units that carry the load.</summary>
    public int UnitsNeeded { get; }

    /// <summary>The units installed.</summary>
    public int UnitsInstalled => (layout == Layout.Pool ? 1 : 2) * (UnitsNeeded + spares);

    /// <summary>N+1 or N+k: one pool, in which any spare can stand in for any unit.</summary>
    /// <param name="needed">N; one or more.</param>
    /// <param name="spares">k; zero or more.</param>
    public static Redundancy NPlus(int needed, int spares) => new(Layout.Pool, needed, Guard.InRange(spares, 0, MostUnits));

    /// <summary>2N with each unit duplicated: a twin can stand in only for its own unit.</summary>
    /// <param name="needed">N; one or more.</param>
    public static Redundancy EachUnitDuplicated(int needed) => new(Layout.Pairs, needed, 0);

    /// <summary>2N as two whole trains, or 2(N+1) with a spare in each. One train must have N units working.</summary>
    /// <param name="needed">N; one or more.</param>
    /// <param name="sparesPerTrain">Zero or more.</param>
    public static Redundancy TwoTrains(int needed, int sparesPerTrain = 0) => new(Layout.TwoTrains, needed, Guard.InRange(sparesPerTrain, 0, MostUnits));

    /// <summary>The chance that the scheme carries the load.</summary>
    /// <param name="unitAvailability">The chance that one unit works; see the remarks on <see cref="Combine"/>.</param>
    public Probability Availability(Probability unitAvailability)
    {
        Probability position = layout == Layout.Pairs ? Combine.Parallel(unitAvailability, unitAvailability) : unitAvailability;
        Probability train = Combine.AtLeast(UnitsNeeded, Enumerable.Repeat(position, UnitsNeeded + spares));
        return layout == Layout.TwoTrains ? Combine.Parallel(train, train) : train;
    }
}

using System.Numerics;
using Reliability.Numerics;

namespace Reliability.Systems;

/// <summary>A block diagram, checked and compiled, that answers questions exactly. It is safe to share between threads.</summary>
/// <remarks>
/// A <c>missionTime</c> runs from new, is above zero, and holds at most 2,000,000 test dates. <see cref="Duration.Infinite"/>
/// asks for the long run, which needs test intervals that repeat together within that many dates.
/// </remarks>
public sealed class SystemModel
{
    private readonly ComponentLife[] componentLives;
    private readonly Lazy<Cautions> designCautions;

    /// <summary>Compiles a diagram of at most 1,000,000 blocks and 10,000,000 decision nodes.</summary>
    /// <param name="diagram">The block that stands for the whole system.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public SystemModel(Block diagram, CancellationToken cancellationToken = default)
        : this(CompiledDiagram.Of(diagram ?? throw new ArgumentNullException(nameof(diagram)), cancellationToken), null, null)
    {
    }

    /// <summary>For a diagram that was translated from something else, which knows better what its design leaves out.</summary>
    internal SystemModel(Block diagram, Cautions designCautions, CancellationToken cancellation)
        : this(CompiledDiagram.Of(diagram, cancellation), null, new(designCautions))
    {
    }

    private SystemModel(CompiledDiagram diagram, ComponentLife[]? lives, Lazy<Cautions>? designCautions)
    {
        Diagram = diagram;
        componentLives = lives ?? Array.ConvertAll(diagram.Components, component => component.Life);
        Lives = diagram.LivesOfLeaves(componentLives);
        this.designCautions = designCautions ?? new(() => ModelCautions.OfDesign(diagram));
    }

    internal CompiledDiagram Diagram { get; }

    /// <summary>By leaf.</summary>
    internal Life[] Lives { get; }

    /// <summary>The assumptions that make this model's figures doubtful over a mission. A sound, fully stated model has none.</summary>
    /// <param name="missionTime">Infinite gives the long run.</param>
    public Cautions CautionsFor(Duration missionTime) => designCautions.Value | ModelCautions.OfDates(Diagram, componentLives, Guard.Positive(missionTime));

    /// <summary>The chance that the system is failed at a time. On a test date, the test has just begun.</summary>
    /// <param name="time">Finite.</param>
    public Probability UnavailabilityAt(Duration time) => Shape(default).At(PhasesAt(time), time.TotalHours);

    /// <summary>The saw-tooth, for a chart. Each date appears twice, with the values before and after it.</summary>
    /// <param name="missionTime">Infinite gives one period of the long run.</param>
    /// <param name="steps">Points are no further apart than the mission over this number; from 1 to 1,000,000.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public IReadOnlyList<CurvePoint> UnavailabilityCurve(Duration missionTime, int steps = 200, CancellationToken cancellationToken = default) =>
        Shape(cancellationToken).Curve(Over(missionTime), Guard.InRange(steps, 1, 1_000_000));

    /// <summary>The highest unavailability, and its time: an instant before a test, a repair or the mission ends it.</summary>
    /// <param name="missionTime">Infinite gives the long run, with the time counted within its period.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public CurvePoint PeakUnavailability(Duration missionTime, CancellationToken cancellationToken = default) =>
        Shape(cancellationToken).Peak(Over(missionTime));

    /// <summary>The share of the mission that the system spends failed.</summary>
    /// <param name="missionTime">Infinite gives the long run.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Probability AverageUnavailability(Duration missionTime, CancellationToken cancellationToken = default) =>
        Averaging(cancellationToken).Unavailability(Over(missionTime));

    /// <summary>How often, on average, a random failure of a component takes the system from working to failed.</summary>
    /// <remarks>Outages that begin at a test, by <see cref="TestOptions"/>, count as unavailability but not as failures.</remarks>
    /// <param name="missionTime">Infinite gives the long run.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Rate FailureFrequency(Duration missionTime, CancellationToken cancellationToken = default) => Rate.Checked(
        Averaging(cancellationToken).Criticality(Over(missionTime)).Select((critical, leaf) => critical * Lives[leaf].FailureRate).Sum(), nameof(missionTime), missionTime);

    /// <summary>The mean time between demands that meet the system failed (MTBC). Demands are random, and repair nothing.</summary>
    /// <param name="meanTimeBetweenDemands">Above zero.</param>
    /// <param name="missionTime">Infinite gives the long run.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Duration MeanTimeBetweenCoincidences(Duration meanTimeBetweenDemands, Duration missionTime, CancellationToken cancellationToken = default) =>
        Coincidence.Frequency(AverageUnavailability(missionTime, cancellationToken), meanTimeBetweenDemands).ToMtbf();

    /// <summary>The chance of working throughout a time, if nothing is tested or repaired.</summary>
    /// <param name="time">The time since the system was new.</param>
    public Probability ReliabilityWithoutRepair(Duration time) => Shape(default).At(Unattended(), 0, time.TotalHours).Complement;

    /// <summary>The true mean life if nothing is tested or repaired; infinite if the system may never fail.</summary>
    /// <param name="cancellationToken">Stops the work.</param>
    public Duration MeanLifeWithoutRepair(CancellationToken cancellationToken = default) =>
        ReliabilityWithoutRepair(Duration.Infinite).Value > 0 ? Duration.Infinite : new(Averaging(cancellationToken).MeanLife(Unattended()));

    /// <summary>The number of minimal cut sets, found without listing them.</summary>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="NotSupportedException">The cut sets need more than 10,000,000 decision nodes.</exception>
    public BigInteger CountMinimalCutSets(CancellationToken cancellationToken = default) => new CutSetFamily(Diagram.Structure, cancellationToken).Count();

    /// <summary>The minimal cut sets, most likely first. They are found as you ask for them, so take only those you need.</summary>
    /// <param name="time">When to rank them; finite. The time of the peak is a good choice, and a test date a poor one.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="NotSupportedException">The cut sets need more than 10,000,000 decision nodes.</exception>
    public IEnumerable<CutSet> MinimalCutSets(Duration time, CancellationToken cancellationToken = default)
    {
        double[] chances = Array.ConvertAll(PhasesAt(time), phase => phase.FailsAt(time.TotalHours));
        return new CutSetFamily(Diagram.Structure, cancellationToken).MostLikelyFirst(chances, cancellationToken).Select(leaves => new CutSet(
            Array.ConvertAll(leaves, leaf => Diagram.Names[leaf]),
            Probability.FromFraction(leaves.Aggregate(1.0, (product, leaf) => product * chances[leaf]))));
    }

    /// <summary>The importance of each component and common cause at a time, the greatest Fussell-Vesely first.</summary>
    /// <param name="time">Finite.</param>
    public IReadOnlyList<Importance> ImportanceAt(Duration time)
    {
        var terms = new ImportanceTerms<OneLane>(Diagram.Structure);
        var values = new OneLane[terms.Count];
        terms.Evaluate(PhasesAt(time), time.TotalHours, default, values);
        return Rank(Array.ConvertAll(values, value => value.Value));
    }

    /// <summary>The importance of each component and common cause over a mission, the greatest Fussell-Vesely first.</summary>
    /// <param name="missionTime">Infinite gives the long run.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public IReadOnlyList<Importance> AverageImportance(Duration missionTime, CancellationToken cancellationToken = default) =>
        Rank(Averaging(cancellationToken).ImportanceTerms(Over(missionTime)));

    /// <summary>The same system, with some components tested at another interval. A first test keeps its share of the interval.</summary>
    /// <param name="components">Hidden components of this diagram; at least one.</param>
    /// <param name="testInterval">Above zero, and in keeping with each one's <see cref="TestOptions"/>.</param>
    public SystemModel WithTestInterval(IEnumerable<Component> components, Duration testInterval)
    {
        var tested = new TestedSet(this, components);
        return tested.Range.Allows(testInterval.TotalHours)
            ? Scheduled([(tested, testInterval.TotalHours)], default)
            : throw Guard.OutOfRange(nameof(testInterval), testInterval, tested.Range.ToString());
    }

    /// <summary>The model with some intervals changed, just as if it had been built with them.</summary>
    internal SystemModel Scheduled(IEnumerable<(TestedSet Tested, double Hours)> intervals, CancellationToken cancellation)
    {
        ComponentLife[] lives = LivesRetimed(intervals);
        return new(Diagram.Refitted(lives, null, cancellation), lives, designCautions);
    }

    /// <summary>The model with some tests stopped, and logic that suits whatever intervals they are given by <see cref="Retimed"/>.</summary>
    internal SystemModel OpenToRetiming(TestedSet[] tests, CancellationToken cancellation)
    {
        int[] plannedIn = [.. Enumerable.Repeat(Timetable.NotPlanned, componentLives.Length)];
        foreach ((int number, TestedSet test) in tests.Index())
        {
            foreach (int leaf in test.Leaves)
            {
                plannedIn[leaf] = number;
            }
        }

        // Any one interval will do to show which members of a test share their dates.
        CompiledDiagram diagram = Diagram.Refitted(LivesRetimed(tests.Select(test => (test, 1.0))), plannedIn, cancellation);
        return new(diagram, LivesRetimed(tests.Select(test => (test, double.PositiveInfinity))), designCautions);
    }

    /// <summary>Quick, but only for the tests of <see cref="OpenToRetiming"/>.</summary>
    internal SystemModel Retimed(params IEnumerable<(TestedSet Tested, double Hours)> intervals) => new(Diagram, LivesRetimed(intervals), designCautions);

    /// <summary>By component.</summary>
    internal ComponentLife[] LivesRetimed(params IEnumerable<(TestedSet Tested, double Hours)> intervals)
    {
        ComponentLife[] lives = [.. componentLives];
        foreach ((TestedSet tested, double hours) in intervals)
        {
            // From the component as given, which still knows its stagger if this model has stopped testing it.
            Array.ForEach(tested.Leaves, leaf => lives[leaf] = Diagram.Components[leaf].Life.Retimed(hours));
        }

        return lives;
    }

    internal Horizon Over(Duration missionTime) => Horizon.Of(missionTime, Lives);

    internal SawTooth Shape(CancellationToken cancellation) => new(Diagram.Structure, Lives, cancellation);

    internal Averages Averaging(CancellationToken cancellation) => new(Diagram.Structure, Lives, cancellation);

    private Phase[] PhasesAt(Duration time)
    {
        double now = Timeline.JustAfter(Guard.Finite(time));
        var phases = new Phase[Lives.Length];
        for (int leaf = 0; leaf < phases.Length; leaf++)
        {
            phases[leaf] = Lives[leaf].PhaseAt(now, longRun: false);
            if (!(phases[leaf].End > now) || !double.IsFinite(phases[leaf].Start))
            {
                throw Guard.OutOfRange(nameof(time), time, $"early enough to tell the test dates of '{Diagram.Names[leaf]}' apart");
            }
        }

        return phases;
    }

    private Phase[] Unattended() => Array.ConvertAll(Lives, life => life.Unattended());

    private Importance[] Rank(double[] terms) =>
    [
        .. Diagram.Names
            .Select((name, leaf) => new Importance(name, terms[0], terms[1 + (3 * leaf)], terms[2 + (3 * leaf)], terms[3 + (3 * leaf)]))
            .OrderByDescending(importance => importance.FussellVesely),
    ];
}

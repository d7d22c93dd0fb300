using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>Like channels, tested together. Ideal tests go to the library's closed forms, and any others to its exact system model.</summary>
/// <param name="Mtbf">Of one channel.</param>
/// <param name="Voting">How many of how many must work.</param>
/// <param name="CommonCause">β.</param>
/// <param name="Options">Null for ideal tests.</param>
internal sealed record Protection(Duration Mtbf, Voting Voting, Probability CommonCause, TestOptions? Options)
{
    // A mission ends before its last test and repair, so where those take time it must hold many overhauls.
    private const int OverhaulsInMission = 10;

    private Duration Overhaul => Options?.OverhaulInterval ?? Duration.Infinite;

    private Duration TimeOut => Options is null ? Duration.Zero : Options.TestDuration + Options.RepairTime;

    private Duration Mission => TimeOut > Duration.Zero ? Overhaul * OverhaulsInMission : Overhaul;

    /// <summary>Whether the test and its repair fit within an interval.</summary>
    public bool Allows(Duration interval) => interval > TimeOut;

    public Probability AverageUnavailability(Duration interval) => Options is null
        ? HiddenFailure.AverageUnavailability(Mtbf, interval, Voting, commonCause: CommonCause)
        : Build(interval).Model.AverageUnavailability(MissionFor(interval));

    public Probability LowestAvailability(Duration interval) => Options is null
        ? interval.IsInfinite ? Probability.Zero : HiddenFailure.AvailabilityAt(Mtbf, Duration.Infinite, interval, Voting, commonCause: CommonCause)
        : Build(interval).Model.PeakUnavailability(MissionFor(interval)).Unavailability.Complement;

    /// <summary>The saw-tooth from new.</summary>
    public IReadOnlyList<CurvePoint> Curve(Duration interval, Duration span, int steps) => Build(interval).Model.UnavailabilityCurve(span, steps);

    /// <summary>One answer for each basis that has its inputs.</summary>
    public Answer[] Solve(Targets targets) => [.. Options is null ? SolveIdeal(targets, Formula.Exact) : SolveImperfect(targets)];

    public IEnumerable<Answer> SolveIdeal(Targets targets, Formula formula)
    {
        static Answer Of(Basis basis, TestInterval test) => new(basis, test.Interval, test.Cautions);
        if (targets is { Demands: { } demands, Tolerable: { } tolerable })
        {
            yield return Of(Basis.Risk, FailureFinding.ForTolerableRisk(Mtbf, demands, tolerable, Voting, formula, CommonCause));
        }

        if (targets.Availability is { } average)
        {
            yield return Of(Basis.Average, FailureFinding.ForAverageAvailability(Mtbf, average, Voting, formula, CommonCause));
        }

        if (targets.MinimumAvailability is { } minimum)
        {
            yield return Of(Basis.Minimum, FailureFinding.ForMinimumAvailability(Mtbf, minimum, Voting, formula, CommonCause));
        }

        if (targets is { Demands: { } between, Costs: var (test, failure) })
        {
            yield return Of(Basis.Cost, FailureFinding.ForLowestCost(Mtbf, between, test, failure, Voting, formula, CommonCause));
        }
    }

    private IEnumerable<Answer> SolveImperfect(Targets targets)
    {
        static Answer Of(Basis basis, IntervalChoice choice) =>
            new(basis, choice.Interval, choice.Cautions, choice.Interval is null ? choice.Unavailability.Complement : null);
        (SystemModel model, Component[] channels) = Build(Overhaul);
        if (targets is { Demands: { } demands, Tolerable: { } tolerable })
        {
            yield return Of(Basis.Risk, TestPlanning.ForTolerableRisk(model, channels, demands, tolerable, Mission));
        }

        if (targets.Availability is { } average)
        {
            yield return Of(Basis.Average, TestPlanning.ForAverageAvailability(model, channels, average, Mission));
        }

        if (targets.MinimumAvailability is { } minimum)
        {
            yield return Of(Basis.Minimum, TestPlanning.ForMinimumAvailability(model, channels, minimum, Mission));
        }

        if (targets is { Demands: { } between, Costs: var (test, failure) })
        {
            yield return Of(Basis.Cost, TestPlanning.ForLowestCost(model, channels, between, test, failure, Mission));
        }
    }

    // Where tests fall in step with the overhaul, the long run is one overhaul's worth of them.
    private Duration MissionFor(Duration interval) => interval >= Overhaul || Overhaul.TotalHours % interval.TotalHours == 0 ? Duration.Infinite : Mission;

    // An overhaul includes a test, so no interval is in effect longer than it.
    private (SystemModel Model, Component[] Channels) Build(Duration interval)
    {
        Component[] channels =
        [
            .. Enumerable.Range(1, Voting.Channels)
            .Select(number => Component.Hidden($"Channel {number}", Rate.FromMtbf(Mtbf), interval < Overhaul ? interval : Overhaul, Options)),
        ];
        Block vote = Block.AtLeast(Voting.Required, channels);
        return (new(channels.Length > 1 ? Block.CommonCause("Common cause", CommonCause, vote, CommonCauseDiscovery.EachChannel) : vote), channels);
    }
}

using Reliability.Systems;

namespace Reliability.Safety;

internal sealed class ExactMethod(Duration missionTime) : SafetyMethod
{
    private const double NoticeableRatio = 1.05;

    // Keeps the check of a simplified verdict quick.
    private const int MostDatesOfACheck = 20_000;

    /// <summary>The exact method to hold beside the simplified one: the long run, or the longest cycle where dates never repeat. Null if even that has too many.</summary>
    public static ExactMethod? BesideSimplified(SafetyPart[] parts)
    {
        Life[] lives = new SafetyDiagram([.. parts.OfType<VotedGroup>()], stage: Stage.Untested).Model.Lives;
        if (Horizon.RepeatsWithin(MostDatesOfACheck, lives))
        {
            return new(Duration.Infinite);
        }

        Inspection[] dates = Horizon.DatesOf(lives);
        double longest = dates.Max(inspection => inspection.Interval);
        return dates.Sum(inspection => longest / inspection.Interval) <= Horizon.MostDates ? new(new(longest)) : null;
    }

    internal override Stages Figure(SafetyPart[] parts, DemandMode mode, CancellationToken cancellation)
    {
        double UpTo(Stage stage) => mode == DemandMode.Low
            ? Pfd(new(parts, mode, stage), cancellation)
            : Frequency(new(parts, mode, stage), cancellation) + parts.OfType<CertifiedPart>().Sum(part => part.Figure(mode));

        double total = UpTo(Stage.CommonCause);
        Cautions cautions = CautionsOf(parts, mode);
        if (mode == DemandMode.High && Measure(parts, mode, cancellation) > NoticeableRatio * total)
        {
            cautions |= Cautions.OftenFailed;
        }

        return new(UpTo(Stage.Tested), UpTo(Stage.Untested), UpTo(Stage.Detected), total, cautions);
    }

    // The rates of independent parts while they work simply add.
    internal override double Measure(SafetyPart[] parts, DemandMode mode, CancellationToken cancellation) => mode == DemandMode.Low
        ? Pfd(new(parts), cancellation)
        : parts.Sum(part => part is VotedGroup group ? new RateWhileWorking(missionTime, cancellation).Of(group) : ((CertifiedPart)part).Figure(mode));

    internal override Cautions CautionsOf(SafetyPart[] parts, DemandMode mode) => new SafetyDiagram(parts, mode).Model.CautionsFor(missionTime);

    internal override double PfdFloor(SafetyPart[] parts, VotedGroup[] chosen, CancellationToken cancellation) => Pfd(new(parts, alwaysUnderTest: chosen), cancellation);

    internal override IntervalChoice Longest(SafetyPart[] parts, VotedGroup[] chosen, Probability allowed, CancellationToken cancellation)
    {
        var diagram = new SafetyDiagram(parts);
        return new IntervalPlanner(diagram.Model, diagram.Tested(chosen), missionTime, cancellation).LongestForAverage(allowed);
    }

    internal override ScheduleChoice Cheapest(
        SafetyPart[] parts, VotedGroup[] chosen, double[] costs, TestCalendar calendar, Probability allowed, CancellationToken cancellation)
    {
        var diagram = new SafetyDiagram(parts);
        return TestPlanning.Cheapest(diagram.Model, Array.ConvertAll(chosen, group => diagram.Tested(group)), costs, calendar, allowed, missionTime, cancellation);
    }

    private double Pfd(SafetyDiagram diagram, CancellationToken cancellation) => diagram.Model.AverageUnavailability(missionTime, cancellation).Value;

    // Every failure that takes the function down, less the detected ones that trip the process instead.
    private double Frequency(SafetyDiagram diagram, CancellationToken cancellation)
    {
        SystemModel model = diagram.Model;
        (double[] failures, double[] trips) = diagram.FrequencyWeights();
        double[] criticality = model.Averaging(cancellation).Criticality(model.Over(missionTime));
        return Math.Max(0, criticality.Select((critical, leaf) => critical * (failures[leaf] - trips[leaf])).Sum());
    }
}

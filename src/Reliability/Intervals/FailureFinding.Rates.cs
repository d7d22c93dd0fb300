using System.Runtime.CompilerServices;

namespace Reliability;

// The same solvers, for a data sheet that gives a rate. Their lower priority keeps a call with a bare default unambiguous.
public static partial class FailureFinding
{
    /// <summary>Like <see cref="ForMinimumAvailability(Duration, Probability, Formula)"/>, from the device's failure rate.</summary>
    [OverloadResolutionPriority(-1)]
    public static TestInterval ForMinimumAvailability(
        Rate failureRate, Probability availability, Formula formula = Formula.Exact) =>
        ForMinimumAvailability(failureRate.ToMtbf(), availability, formula);

    /// <summary>Like <see cref="ForAverageAvailability(Duration, Probability, Formula)"/>, from the device's failure rate.</summary>
    [OverloadResolutionPriority(-1)]
    public static TestInterval ForAverageAvailability(
        Rate failureRate, Probability availability, Formula formula = Formula.Exact) =>
        ForAverageAvailability(failureRate.ToMtbf(), availability, formula);

    /// <summary>Like <see cref="ForTolerableRisk(Duration, Duration, Duration, Formula, DemandEffect)"/>, from the device's failure rate.</summary>
    [OverloadResolutionPriority(-1)]
    public static TestInterval ForTolerableRisk(
        Rate failureRate,
        Duration meanTimeBetweenDemands,
        Duration meanTimeBetweenMultipleFailures,
        Formula formula = Formula.Exact,
        DemandEffect demandEffect = DemandEffect.StaysFailed) =>
        ForTolerableRisk(failureRate.ToMtbf(), meanTimeBetweenDemands, meanTimeBetweenMultipleFailures, formula, demandEffect);

    /// <summary>Like <see cref="ForLowestCost(Duration, Duration, double, double, Formula)"/>, from the device's failure rate.</summary>
    [OverloadResolutionPriority(-1)]
    public static TestInterval ForLowestCost(
        Rate failureRate, Duration meanTimeBetweenDemands, double testCost, double multipleFailureCost, Formula formula = Formula.Exact) =>
        ForLowestCost(failureRate.ToMtbf(), meanTimeBetweenDemands, testCost, multipleFailureCost, formula);

    /// <summary>Like <see cref="ForMinimumAvailability(Duration, Probability, Voting, Formula, Probability)"/>, from one channel's failure rate.</summary>
    [OverloadResolutionPriority(-1)]
    public static TestInterval ForMinimumAvailability(
        Rate failureRate, Probability availability, Voting voting, Formula formula = Formula.Exact, Probability commonCause = default) =>
        ForMinimumAvailability(failureRate.ToMtbf(), availability, voting, formula, commonCause);

    /// <summary>Like <see cref="ForAverageAvailability(Duration, Probability, Voting, Formula, Probability)"/>, from one channel's failure rate.</summary>
    [OverloadResolutionPriority(-1)]
    public static TestInterval ForAverageAvailability(
        Rate failureRate, Probability availability, Voting voting, Formula formula = Formula.Exact, Probability commonCause = default) =>
        ForAverageAvailability(failureRate.ToMtbf(), availability, voting, formula, commonCause);

    /// <summary>Like <see cref="ForTolerableRisk(Duration, Duration, Duration, Voting, Formula, Probability)"/>, from one channel's failure rate.</summary>
    [OverloadResolutionPriority(-1)]
    public static TestInterval ForTolerableRisk(
        Rate failureRate,
        Duration meanTimeBetweenDemands,
        Duration meanTimeBetweenMultipleFailures,
        Voting voting,
        Formula formula = Formula.Exact,
        Probability commonCause = default) =>
        ForTolerableRisk(failureRate.ToMtbf(), meanTimeBetweenDemands, meanTimeBetweenMultipleFailures, voting, formula, commonCause);

    /// <summary>Like <see cref="ForLowestCost(Duration, Duration, double, double, Voting, Formula, Probability)"/>, from one channel's failure rate.</summary>
    [OverloadResolutionPriority(-1)]
    public static TestInterval ForLowestCost(
        Rate failureRate,
        Duration meanTimeBetweenDemands,
        double testCost,
        double multipleFailureCost,
        Voting voting,
        Formula formula = Formula.Exact,
        Probability commonCause = default) =>
        ForLowestCost(failureRate.ToMtbf(), meanTimeBetweenDemands, testCost, multipleFailureCost, voting, formula, commonCause);
}

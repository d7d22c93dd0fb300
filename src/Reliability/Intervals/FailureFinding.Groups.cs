using Reliability.Numerics;

namespace Reliability;

// The same four bases, for m-out-of-n groups.
public static partial class FailureFinding
{
    /// <summary>The longest interval at which a group's availability never falls below a target.</summary>
    /// <param name="mtbf">The mean up time of one channel; above zero.</param>
    /// <param name="availability">The availability wanted just before a test.</param>
    /// <param name="voting">The identical channels, tested together, and how many must work.</param>
    /// <param name="formula">Exact unless told.</param>
    /// <param name="commonCause">β, the share of a channel's failures that fail all channels at once.</param>
    public static TestInterval ForMinimumAvailability(
        Duration mtbf, Probability availability, Voting voting, Formula formula = Formula.Exact, Probability commonCause = default)
    {
        var curve = new GroupCurve(voting, commonCause);
        if (voting.Channels == 1 || IsLimit(availability))
        {
            return ForMinimumAvailability(mtbf, availability, formula).With(curve.Cautions);
        }

        double guess = curve.Reaches(availability.ComplementValue);
        double x = SolveGroup(availability.Complement, formula, curve.Failure, curve.LinearFailure, guess);
        return TestInterval.FromLifetimes(x, Guard.Positive(mtbf), formula, voting.Channels).With(curve.Cautions | Targets.CautionsFor(availability));
    }

    /// <summary>The longest interval at which a group's average availability meets a target.</summary>
    /// <param name="mtbf">The mean up time of one channel; above zero.</param>
    /// <param name="availability">The average availability wanted.</param>
    /// <param name="voting">The identical channels, tested together, and how many must work.</param>
    /// <param name="formula">Exact unless told.</param>
    /// <param name="commonCause">β, the share of a channel's failures that fail all channels at once.</param>
    public static TestInterval ForAverageAvailability(
        Duration mtbf, Probability availability, Voting voting, Formula formula = Formula.Exact, Probability commonCause = default) =>
        SolveAverage(mtbf, availability, voting, formula, commonCause).With(Targets.CautionsFor(availability));

    /// <summary>The longest interval at which a group keeps multiple failures tolerably rare.</summary>
    /// <param name="mtbf">The mean up time of one channel; above zero.</param>
    /// <param name="meanTimeBetweenDemands">M_dem; above zero.</param>
    /// <param name="meanTimeBetweenMultipleFailures">M_mf, the least that is tolerable; above zero.</param>
    /// <param name="voting">The identical channels, tested together, and how many must work.</param>
    /// <param name="formula">Exact unless told.</param>
    /// <param name="commonCause">β, the share of a channel's failures that fail all channels at once.</param>
    public static TestInterval ForTolerableRisk(
        Duration mtbf,
        Duration meanTimeBetweenDemands,
        Duration meanTimeBetweenMultipleFailures,
        Voting voting,
        Formula formula = Formula.Exact,
        Probability commonCause = default) =>
        SolveAverage(mtbf, Coincidence.RequiredAvailability(meanTimeBetweenDemands, meanTimeBetweenMultipleFailures), voting, formula, commonCause)
            .GivenDemands(meanTimeBetweenDemands);

    /// <summary>The interval at which a group's tests and multiple failures together cost least.</summary>
    /// <param name="mtbf">The mean up time of one channel; above zero.</param>
    /// <param name="meanTimeBetweenDemands">M_dem; above zero.</param>
    /// <param name="testCost">The cost of testing the whole group once; finite, zero or more.</param>
    /// <param name="multipleFailureCost">The cost of one multiple failure, in the same currency; finite, zero or more.</param>
    /// <param name="voting">The identical channels, tested together, and how many must work.</param>
    /// <param name="formula">Exact unless told.</param>
    /// <param name="commonCause">β, the share of a channel's failures that fail all channels at once.</param>
    public static TestInterval ForLowestCost(
        Duration mtbf,
        Duration meanTimeBetweenDemands,
        double testCost,
        double multipleFailureCost,
        Voting voting,
        Formula formula = Formula.Exact,
        Probability commonCause = default)
    {
        double c = CostRatio(mtbf, meanTimeBetweenDemands, testCost, multipleFailureCost);
        var curve = new GroupCurve(voting, commonCause);
        if (voting.Channels == 1 || c == 0)
        {
            return ForLowestCost(mtbf, meanTimeBetweenDemands, testCost, multipleFailureCost, formula).With(curve.Cautions);
        }

        // A test can buy no more than the group's mean life, which is at least 1/n of a channel's.
        Func<double, double> marginalRisk = formula.IsLinear() ? curve.LinearMarginalRisk : curve.MarginalRisk;
        double x = c * voting.Channels > 0.99 && c >= curve.UpTime(double.PositiveInfinity) * (1 - 1e-15)
            ? double.PositiveInfinity
            : Search.RootOfIncreasing(trial => Math.Log(marginalRisk(trial) / c), Math.Pow(c, 1.0 / (curve.Order + 1)));
        return TestInterval.FromLifetimes(x, mtbf.TotalHours, formula, voting.Channels).With(curve.Cautions).GivenDemands(meanTimeBetweenDemands);
    }

    private static bool IsLimit(Probability availability) => availability.Value == 0 || availability.ComplementValue == 0;

    private static TestInterval SolveAverage(Duration mtbf, Probability availability, Voting voting, Formula formula, Probability commonCause)
    {
        var curve = new GroupCurve(voting, commonCause);
        if (voting.Channels == 1 || IsLimit(availability))
        {
            return SolveAverage(mtbf, availability, formula).With(curve.Cautions);
        }

        double guess = curve.Reaches((curve.Order + 1) * availability.ComplementValue);
        double x = (formula.IsLinear() ? null : GroupNewton.ForAverage(voting, commonCause, availability.ComplementValue, guess))
            ?? SolveGroup(availability.Complement, formula, curve.Average, curve.LinearAverage, guess);
        return TestInterval.FromLifetimes(x, Guard.Positive(mtbf), formula, voting.Channels).With(curve.Cautions);
    }

    /// <summary>The x = interval/MTBF at which a chance of failure reaches what is allowed.</summary>
    private static double SolveGroup(Probability allowed, Formula formula, Func<double, Probability> exact, Func<double, double> linear, double guess)
    {
        Func<double, double> excess = formula.IsLinear() ? x => Math.Log(linear(x) / allowed.Value) : x => exact(x).LogExcessOver(allowed);
        return Search.RootOfIncreasing(excess, guess);
    }
}

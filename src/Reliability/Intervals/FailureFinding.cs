using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability;

/// <summary>How often to test for a hidden failure, on each of four bases.</summary>
/// <remarks>
/// Assumes one failure mode, a constant rate, and a test that takes no time and restores the device.
/// For one device, a linear interval is never longer than the exact one.
/// </remarks>
public static partial class FailureFinding
{
    /// <summary>The longest interval at which availability never falls below a target: −M ln A, or M(1 − A).</summary>
    /// <param name="mtbf">The device's mean up time, 1/λ; above zero.</param>
    /// <param name="availability">The availability wanted just before a test.</param>
    /// <param name="formula">Exact unless told.</param>
    public static TestInterval ForMinimumAvailability(Duration mtbf, Probability availability, Formula formula = Formula.Exact)
    {
        double linear = availability.ComplementValue;
        double x = formula.IsLinear() && availability.Value > 0 ? linear : Math.Max(availability.Hazard, linear);
        return TestInterval.FromLifetimes(x, Guard.Positive(mtbf), formula).With(Targets.CautionsFor(availability));
    }

    /// <summary>The longest interval whose average availability meets a target: the root of U(T/M) = 1 − A, or 2M(1 − A).</summary>
    /// <param name="mtbf">The device's mean up time, 1/λ; above zero.</param>
    /// <param name="availability">The average availability wanted.</param>
    /// <param name="formula">Exact unless told.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TestInterval ForAverageAvailability(Duration mtbf, Probability availability, Formula formula = Formula.Exact) =>
        SolveAverage(mtbf, availability, formula).With(Targets.CautionsFor(availability));

    /// <summary>The longest interval that keeps multiple failures tolerably rare; the linear form is 2·M·M_dem/M_mf.</summary>
    /// <param name="mtbf">The device's mean up time, 1/λ; above zero.</param>
    /// <param name="meanTimeBetweenDemands">M_dem; above zero.</param>
    /// <param name="meanTimeBetweenMultipleFailures">M_mf, the least that is tolerable; above zero.</param>
    /// <param name="formula">Exact unless told.</param>
    /// <param name="demandEffect">Whether a demand that meets the device failed also restores it. The linear form ignores this.</param>
    public static TestInterval ForTolerableRisk(
        Duration mtbf,
        Duration meanTimeBetweenDemands,
        Duration meanTimeBetweenMultipleFailures,
        Formula formula = Formula.Exact,
        DemandEffect demandEffect = DemandEffect.StaysFailed)
    {
        Probability required = Coincidence.RequiredAvailability(meanTimeBetweenDemands, meanTimeBetweenMultipleFailures);
        if (Guard.Defined(demandEffect) == DemandEffect.StaysFailed || formula.IsLinear())
        {
            return SolveAverage(mtbf, required, formula).GivenDemands(meanTimeBetweenDemands);
        }

        // The same equation, for a device of rate λ + δ and a demand every M + M_dem.
        double shorter = Math.Min(Guard.Positive(mtbf), meanTimeBetweenDemands.TotalHours);
        double longer = Math.Max(mtbf.TotalHours, meanTimeBetweenDemands.TotalHours);
        required = Coincidence.RequiredAvailability(mtbf + meanTimeBetweenDemands, meanTimeBetweenMultipleFailures);
        return TestInterval.FromLifetimes(LifetimesForAverage(required, formula), shorter / (1 + (shorter / longer)), formula);
    }

    /// <summary>The interval at which tests and multiple failures together cost least; the linear form is √(2·M·M_dem·C_test/C_mf).</summary>
    /// <param name="mtbf">The device's mean up time, 1/λ; above zero.</param>
    /// <param name="meanTimeBetweenDemands">M_dem; above zero.</param>
    /// <param name="testCost">The cost of one test; finite, zero or more.</param>
    /// <param name="multipleFailureCost">The cost of one multiple failure, in the same currency; finite, zero or more.</param>
    /// <param name="formula">Exact unless told.</param>
    public static TestInterval ForLowestCost(
        Duration mtbf, Duration meanTimeBetweenDemands, double testCost, double multipleFailureCost, Formula formula = Formula.Exact)
    {
        double c = CostRatio(mtbf, meanTimeBetweenDemands, testCost, multipleFailureCost);
        double x = formula.IsLinear() && c < 1 ? Math.Sqrt(2 * c) : Kernels.InverseGamma2(new OneLane(c)).Value;
        return TestInterval.FromLifetimes(x, mtbf.TotalHours, formula).GivenDemands(meanTimeBetweenDemands);
    }

    /// <summary>c = C_test·M_dem/(C_mf·M); infinite where there is nothing for a test to save.</summary>
    internal static double CostRatio(Duration mtbf, Duration meanTimeBetweenDemands, double testCost, double multipleFailureCost)
    {
        double times = Guard.Positive(meanTimeBetweenDemands) / Guard.Positive(mtbf);
        double c = Guard.NonNegative(testCost) / Guard.NonNegative(multipleFailureCost) * times;
        if (double.IsNormal(c))
        {
            return c;
        }

        // A zero, an infinity, or a quotient that left the range of a double.
        return multipleFailureCost == 0 || mtbf.IsInfinite || meanTimeBetweenDemands.IsInfinite
            ? double.PositiveInfinity
            : Math.Exp(Math.Log(testCost) - Math.Log(multipleFailureCost) + Math.Log(meanTimeBetweenDemands.TotalHours) - Math.Log(mtbf.TotalHours));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TestInterval SolveAverage(Duration mtbf, Probability availability, Formula formula) =>
        TestInterval.FromLifetimes(LifetimesForAverage(availability, formula), Guard.Positive(mtbf), formula);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LifetimesForAverage(Probability availability, Formula formula) => formula.IsLinear() && availability.Value > 0
        ? 2 * availability.ComplementValue
        : Kernels.InverseMeanRise(new OneLane(availability.ComplementValue), new OneLane(availability.Value)).Value;
}

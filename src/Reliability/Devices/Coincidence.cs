namespace Reliability;

/// <summary>Multiple failures: a demand arrives while the protective device is failed.</summary>
/// <remarks>Demands arrive at random, independently of the device. Times between them are above zero, and may be infinite.</remarks>
public static class Coincidence
{
    /// <summary>How often a demand meets protection that is failed: δU. With the availability instead, how often one is met.</summary>
    /// <param name="unavailability">The average unavailability of the protection.</param>
    /// <param name="meanTimeBetweenDemands">1/δ.</param>
    public static Rate Frequency(Probability unavailability, Duration meanTimeBetweenDemands) =>
        Rate.Checked(unavailability.Value / Guard.Positive(meanTimeBetweenDemands), nameof(meanTimeBetweenDemands), meanTimeBetweenDemands);

    /// <summary>How often a demand meets one tested device failed: δU, or δλT/2.</summary>
    /// <param name="mtbf">The device's mean up time; above zero.</param>
    /// <param name="testInterval">The time between tests.</param>
    /// <param name="meanTimeBetweenDemands">1/δ.</param>
    /// <param name="formula">The linear form is the same for either effect of a demand.</param>
    /// <param name="demandEffect">Where demands restore the device, the frequency is δλ/(λ + δ) · U((λ + δ)T).</param>
    public static Rate Frequency(
        Duration mtbf, Duration testInterval, Duration meanTimeBetweenDemands, Formula formula = Formula.Exact,
            DemandEffect demandEffect = DemandEffect.StaysFailed)
    {
        Rate unrestored = Frequency(HiddenFailure.AverageUnavailability(mtbf, testInterval, formula), meanTimeBetweenDemands);
        if (Guard.Defined(demandEffect) == DemandEffect.StaysFailed || formula.IsLinear() || unrestored == Rate.Zero)
        {
            return unrestored;
        }

        double x = (testInterval / mtbf) + (testInterval / meanTimeBetweenDemands);
        return Frequency(HiddenFailure.AverageUnavailability(x), mtbf + meanTimeBetweenDemands);
    }

    /// <summary>The mean time between coincidences (MTBC) of one tested device; infinite if there are none.</summary>
    /// <inheritdoc cref="Frequency(Duration, Duration, Duration, Formula, DemandEffect)" path="/param"/>
    public static Duration MeanTimeBetween(
        Duration mtbf, Duration testInterval, Duration meanTimeBetweenDemands, Formula formula = Formula.Exact,
            DemandEffect demandEffect = DemandEffect.StaysFailed) =>
        Frequency(mtbf, testInterval, meanTimeBetweenDemands, formula, demandEffect).ToMtbf();

    /// <summary>The average availability that keeps multiple failures tolerably rare: 1 − M_dem/M_mf, or zero if demands are rare enough.</summary>
    /// <param name="meanTimeBetweenDemands">M_dem.</param>
    /// <param name="meanTimeBetweenMultipleFailures">M_mf, the least that is tolerable; above zero.</param>
    public static Probability RequiredAvailability(Duration meanTimeBetweenDemands, Duration meanTimeBetweenMultipleFailures)
    {
        double demands = Guard.Positive(meanTimeBetweenDemands);
        double tolerable = Guard.Positive(meanTimeBetweenMultipleFailures);
        return tolerable <= demands
            ? Probability.Zero
            : Probability.FromSides(double.IsFinite(tolerable) ? (tolerable - demands) / tolerable : 1, demands / tolerable);
    }
}

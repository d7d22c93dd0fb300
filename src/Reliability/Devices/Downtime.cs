namespace Reliability;

/// <summary>Availability as time lost, and as a number of nines.</summary>
public static class Downtime
{
    /// <summary>The time lost in a period.</summary>
    /// <param name="availability">The share of time up.</param>
    /// <param name="period">Finite.</param>
    public static Duration PerPeriod(Probability availability, Duration period) => new(availability.ComplementValue * Guard.Finite(period));

    /// <summary>The availability that loses a given time in a period.</summary>
    /// <param name="downtime">No longer than the period.</param>
    /// <param name="period">Finite and above zero.</param>
    public static Probability AvailabilityFor(Duration downtime, Duration period) =>
        Availability(downtime.TotalHours, Guard.PositiveFinite(period), nameof(downtime), nameof(period));

    /// <summary>−log₁₀ of the unavailability: 3 for 99.9%, and infinite for 100%.</summary>
    /// <param name="availability">The share of time up.</param>
    public static double Nines(Probability availability) =>
        availability.Value > 0.5 ? -Math.Log10(availability.ComplementValue) : availability.Complement.Hazard / Math.Log(10);

    /// <summary>The availability with a number of nines: 99.9% for 3.</summary>
    /// <param name="nines">Finite, zero or more.</param>
    public static Probability AvailabilityForNines(double nines) =>
        Guard.NonNegative(nines) >= 1
            ? Probability.FromFraction(Math.Pow(10, -nines)).Complement
            : Probability.Surviving(Math.Abs(nines) * Math.Log(10)).Complement;

    internal static Probability Availability(double down, double whole, string downName, string wholeName) => down <= whole
        ? Probability.FromOdds(whole - down, down)
        : throw Guard.OutOfRange(downName, new Duration(down), $"no longer than {wholeName} ({new Duration(whole)})");
}

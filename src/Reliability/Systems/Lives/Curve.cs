namespace Reliability.Systems.Lives;

/// <summary>An unavailability that is no single exponential, as a function of the hours since its phase began.</summary>
internal abstract class Curve
{
    /// <summary>If it begins as a power of the time that is not whole, and so is not smooth there: the least such power.</summary>
    public virtual double? RoughPower => null;

    public abstract double Fails(double hours);

    public abstract double Works(double hours);

    /// <summary>The expected number of failures per hour.</summary>
    public abstract double FailureFrequency(double hours);

    /// <summary>The expected number of repairs per hour.</summary>
    public virtual double RepairFrequency(double hours) => 0;
}

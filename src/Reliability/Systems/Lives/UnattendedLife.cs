namespace Reliability.Systems.Lives;

/// <summary>A life that is one phase from beginning to end.</summary>
internal sealed class UnattendedLife(Phase phase) : Life
{
    // By then its chance of survival is below 1e-300.
    private const double LastExposure = 700;

    public override double FailureRate => phase.Rate;

    public override double SettlesAt => phase.Rate > 0 ? LastExposure / phase.Rate : 0;

    public override Phase PhaseAt(double time, bool longRun) => phase;
}

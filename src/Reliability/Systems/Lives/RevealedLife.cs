namespace Reliability.Systems;

/// <summary>The two-state Markov model: λ/(λ + μ) · (1 − e^(−(λ + μ)t)).</summary>
internal sealed class RevealedLife(double rate, double repairHours) : ComponentLife
{
    private readonly Probability settled = Probability.FromOdds(rate * repairHours, 1);

    public override double FailureRate { get; } = rate;

    public double RepairHours { get; } = repairHours;

    public override Phase PhaseAt(double time, bool longRun)
    {
        // After 40 time constants the start-up is below rounding, and ending it spares the integrator a stiff term.
        double decay = FailureRate + (1 / RepairHours);
        double end = 40 / decay;
        return longRun || time >= end || settled.Value == 0 ? Phase.Constant(settled) : new(0, end, 0, settled.Value, decay, settled.ComplementValue);
    }

    public override Life IndependentPart(Probability beta) => new RevealedLife(FailureRate * beta.ComplementValue, RepairHours);
}

namespace Reliability.Systems.Lives;

/// <summary>A fixed share of another life's chance of failure, at every time.</summary>
internal sealed class ScaledLife(Life whole, double share) : Life
{
    public override double FailureRate => share * whole.FailureRate;

    public override IEnumerable<Inspection> Inspections => whole.Inspections;

    public override double SettlesAt => whole.SettlesAt;

    public override bool OnlyRises => whole.OnlyRises;

    public override bool HasFrequency => whole.HasFrequency;

    public override bool HasLongRun => whole.HasLongRun;

    public override bool? IsAlwaysFailed => share == 0 || whole.IsAlwaysFailed == false ? false : null;

    public static Life Of(Life whole, double share) => whole is FixedLife constant
        ? new FixedLife(Probability.FromFraction(Math.Min(1, share * constant.Failure.Value)))
        : new ScaledLife(whole, share) { LatestTime = whole.LatestTime };

    public override Phase PhaseAt(double time, bool longRun)
    {
        Phase phase = whole.PhaseAt(time, longRun);
        return Phase.Of(new ScaledCurve(phase.Curve ?? new ExponentialCurve(phase, whole), share), phase.Start, phase.End, phase.Rate);
    }

    public override Life Unattended() => Of(whole.Unattended(), share);

    private sealed class ExponentialCurve(Phase phase, Life life) : Curve
    {
        public override double Fails(double hours) => phase.FailsAt(phase.Start, hours);

        public override double Works(double hours) => phase.WorksAt(phase.Start, hours);

        public override double FailureFrequency(double hours) => life.FailureRate * Works(hours);

        public override double RepairFrequency(double hours) => life is RevealedLife { RepairHours: > 0 } revealed ? Fails(hours) / revealed.RepairHours : 0;
    }

    private sealed class ScaledCurve(Curve whole, double share) : Curve
    {
        public override double? RoughPower => whole.RoughPower;

        public override double Fails(double hours) => share * whole.Fails(hours);

        public override double Works(double hours) => 1 - share + (share * whole.Works(hours));

        public override double FailureFrequency(double hours) => share * whole.FailureFrequency(hours);

        public override double RepairFrequency(double hours) => share * whole.RepairFrequency(hours);
    }
}

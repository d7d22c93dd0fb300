namespace Reliability.Systems.Lives;

/// <summary>A pool as one leaf, with every unit working at time zero.</summary>
internal sealed class PoolLife(Pool pool) : ComponentLife
{
    private readonly PoolCurve curve = new(pool, pool.Chain());

    public override double FailureRate => pool.Voting.Required * pool.RunningRate;

    public override double? Size => pool.RunningRate;

    public override double SettlesAt => curve.Chain.SettlesAt;

    public override bool CanFail => pool.RunningRate > 0 || pool.IdleRate > 0;

    public bool LacksCommonCause => pool.Voting.FaultTolerance > 0 && pool.RunningRate > 0 && pool.CommonCause.Value == 0;

    // Once it has settled, the integrator need not follow its repairs.
    public override Phase PhaseAt(double time, bool longRun) => longRun || time >= SettlesAt
        ? Phase.Of(new SettledCurve(curve), 0, double.PositiveInfinity)
        : Phase.Of(curve, 0, SettlesAt, curve.Chain.FastestRate);

    // A spare's rate moves with the running rate.
    public override ComponentLife WithSize(double size) =>
        new PoolLife(pool with { RunningRate = size, IdleRate = pool.RunningRate > 0 ? pool.IdleRate / pool.RunningRate * size : pool.IdleRate });

    public override Life Unattended() => new PoolLife(pool with { RepairRate = 0 });

    /// <summary>It only rises, because it starts in the best state, and a worse state never has the better future.</summary>
    private sealed class PoolCurve(Pool pool, MarkovChain chain) : Curve
    {
        public MarkovChain Chain => chain;

        public override double Fails(double hours) => Math.Min(1, chain.At(hours).Where((_, failed) => pool.IsDown(failed)).Sum());

        public override double Works(double hours) => Math.Min(1, chain.At(hours).Where((_, failed) => !pool.IsDown(failed)).Sum());

        public override double FailureFrequency(double hours) => chain.Frequency(chain.At(hours), move => !pool.IsDown(move.From) && pool.IsDown(move.To));

        public override double RepairFrequency(double hours) => chain.Frequency(chain.At(hours), move => pool.IsDown(move.From) && !pool.IsDown(move.To));
    }

    private sealed class SettledCurve(Curve curve) : Curve
    {
        private readonly double fails = curve.Fails(double.PositiveInfinity), works = curve.Works(double.PositiveInfinity);
        private readonly double frequency = curve.FailureFrequency(double.PositiveInfinity);

        public override double Fails(double hours) => fails;

        public override double Works(double hours) => works;

        public override double FailureFrequency(double hours) => frequency;

        public override double RepairFrequency(double hours) => frequency;
    }
}

namespace Reliability.Systems.Lives;

/// <summary>One defect in all the members as installed, while it remains in exactly one set of them. Each is mended after its own first test.</summary>
/// <param name="chance">The chance of the defect.</param>
/// <param name="defective">What clears each member in the set.</param>
/// <param name="mended">What clears each of the others.</param>
internal sealed class SharedDefectLife(Probability chance, Inspection[][] defective, Inspection[][] mended) : Life
{
    public override double FailureRate => 0;

    public override IEnumerable<Inspection> Inspections => defective.Concat(mended).SelectMany(inspections => inspections);

    public override double SettlesAt => defective.Concat(mended).Select(MendedAt).Where(double.IsFinite).DefaultIfEmpty(0).Max();

    /// <summary>When the first test's repair is over; infinite if there is no test.</summary>
    public static double MendedAt(Inspection[] tests) =>
        tests.Where(test => test.Happens).Select(test => test.First + test.Delay).DefaultIfEmpty(double.PositiveInfinity).Min();

    public override Phase PhaseAt(double time, bool longRun)
    {
        double opens = mended.Select(MendedAt).DefaultIfEmpty(0).Max();
        double closes = defective.Min(MendedAt);
        double now = longRun ? double.MaxValue : time;
        if (now < opens)
        {
            return Phase.Steady(Probability.Zero, longRun ? double.PositiveInfinity : opens);
        }

        return now < closes ? Phase.Steady(chance, closes) : Phase.Steady(Probability.Zero, double.PositiveInfinity);
    }

    public override Life Unattended() => new UnattendedLife(Phase.Steady(mended.Length == 0 ? chance : Probability.Zero, double.PositiveInfinity));
}

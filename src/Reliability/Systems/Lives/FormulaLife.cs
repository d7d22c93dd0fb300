namespace Reliability.Systems.Lives;

/// <summary>An unavailability that is given only as a function of time. Nothing is known of the failures and repairs behind it, nor of its long run.</summary>
/// <param name="chanceAt">By the hour; from zero to one.</param>
/// <param name="dates">Regular dates on which it may jump. It is asked only between them, or just after.</param>
/// <param name="turns">Other hours at which it may jump or bend, in order.</param>
/// <param name="fastestRate">Nothing in it decays faster.</param>
/// <param name="source">What the function was made from, for whoever made it.</param>
internal sealed class FormulaLife(Func<double, double> chanceAt, Inspection[] dates, double[] turns, double fastestRate, object source) : ComponentLife
{
    // Keeps a time clear of the jumps at the two ends of its phase.
    private const double Clearance = 8 * TestDates.Rounding;

    public object Source => source;

    public override double FailureRate => 0;

    public override bool CanFail => true;

    public override bool OnlyRises => false;

    public override bool HasFrequency => false;

    public override bool HasLongRun => false;

    public override double? Size => null;

    public override double SettlesAt => double.PositiveInfinity;

    public override IEnumerable<Inspection> Inspections => dates;

    public override Phase PhaseAt(double time, bool longRun)
    {
        (double start, double end) = Inspection.LastCleared(dates, time, longRun: false);
        start = turns.Where(turn => turn <= time).Append(start).Max();
        end = turns.Where(turn => turn > time).Append(end).Min();
        return Phase.Of(new Piece(chanceAt, start, end), start, end, fastestRate);
    }

    public override ComponentLife WithSize(double size) => throw new NotSupportedException("A formula of the time has no rate.");

    public override Life Unattended() =>
        throw new NotSupportedException("A component is given only as a formula of the time, so its life without repair is not known.");

    private sealed class Piece(Func<double, double> chanceAt, double start, double end) : Curve
    {
        public override double Fails(double hours) => chanceAt(Math.Max(start * (1 + Clearance), Math.Min(start + hours, end * (1 - Clearance))));

        public override double Works(double hours) => 1 - Fails(hours);

        public override double FailureFrequency(double hours) => throw new NotSupportedException("A formula of the time has no failure frequency.");
    }
}

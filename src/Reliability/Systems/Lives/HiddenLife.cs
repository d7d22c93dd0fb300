using Reliability.Numerics;

namespace Reliability.Systems;

/// <summary>A tested component. Each cycle is a test, a repair if the test found it failed, and then service.</summary>
internal sealed class HiddenLife : ComponentLife
{
    private readonly TestOptions options;
    private readonly Inspection test;
    private readonly double coveredRate;
    private readonly ShockLife? missed;

    public HiddenLife(double rate, double interval, TestOptions options)
        : this(rate, TestOf(interval, options), options)
    {
    }

    private HiddenLife(double rate, Inspection test, TestOptions options)
    {
        FailureRate = rate;
        this.test = test;
        this.options = options;
        coveredRate = rate * options.Coverage.Value;
        if (options.Coverage.ComplementValue > 0 && options.OverhaulInterval is { TotalHours: double overhaul })
        {
            missed = new(rate * options.Coverage.ComplementValue, [Inspection.Overhaul(overhaul, test.RepairHours)]);
        }
    }

    public override double FailureRate { get; }

    public override IEnumerable<Inspection> Inspections => [test, .. missed?.Inspections ?? []];

    public override (double Above, double AtMost)? AllowedIntervals => (test.Delay, options.OverhaulInterval?.TotalHours ?? double.PositiveInfinity);

    public override Testing Testing => new([test])
    {
        Coverage = options.Coverage,
        Overhaul = options.OverhaulInterval is { } overhaul ? Inspection.Overhaul(overhaul.TotalHours, test.RepairHours) : null,
        LeftDisabled = options.LeftDisabled,
        InstalledFailed = options.InstalledFailed,
    };

    public override bool CanFail => FailureRate > 0 || options.LeftDisabled.Value > 0 || options.InstalledFailed.Value > 0;

    public override Phase PhaseAt(double time, bool longRun) =>
        missed is null ? CoveredPhaseAt(time, longRun) : Phase.Either(CoveredPhaseAt(time, longRun), missed.PhaseAt(time, longRun));

    public override Phase Unattended() => AsInstalled(double.PositiveInfinity, FailureRate);

    public override Life IndependentPart(Probability beta) => new HiddenLife(FailureRate * beta.ComplementValue, test, options);

    public override ComponentLife Retimed(double interval) => new HiddenLife(FailureRate, test.Retimed(interval), options);

    private static Inspection TestOf(double interval, TestOptions options) =>
        new(options.FirstTest?.TotalHours ?? interval, interval, options.TestDuration.TotalHours, options.RepairTime.TotalHours, IsAdjustable: true);

    private Phase AsInstalled(double end, double rate) => new(0, end, options.InstalledFailed.Value, options.InstalledFailed.ComplementValue, rate);

    private Phase CoveredPhaseAt(double time, bool longRun)
    {
        if (!test.Happens)
        {
            return longRun && coveredRate > 0 ? new(0, double.PositiveInfinity, 1, 0, 0) : AsInstalled(double.PositiveInfinity, coveredRate);
        }

        Inspection dates = longRun ? test.Wrapped() : test;
        double index = dates.LastIndex(time, 0, longRun);
        if (index < 0 && !longRun)
        {
            return AsInstalled(dates.First, coveredRate);
        }

        double date = dates.Date(index);
        double tested = date + options.TestDuration.TotalHours;
        if (time < tested)
        {
            return new(date, tested, 1, 0, 0);
        }

        Probability disabled = options.LeftDisabled;
        Probability faulty = options.InstalledFailed;
        double repairHours = options.RepairTime.TotalHours;
        if (repairHours == 0 && faulty.Value == 0)
        {
            return new(tested, dates.Date(index + 1), disabled.Value, disabled.ComplementValue, coveredRate);
        }

        (double found, double passed) = FoundFailed(longRun ? double.PositiveInfinity : index);
        double repaired = date + dates.Delay;
        if (time < repaired)
        {
            return new(tested, repaired, found + (passed * disabled.Value), passed * disabled.ComplementValue, coveredRate);
        }

        double lost = Elementary.Rise(coveredRate * repairHours);
        double failed = (passed * lost) + (found * faulty.Value);
        double works = (passed * Math.Exp(-coveredRate * repairHours)) + (found * faulty.ComplementValue);
        return new(repaired, dates.Date(index + 1), disabled.Value + (disabled.ComplementValue * failed), disabled.ComplementValue * works, coveredRate);
    }

    // The results of successive tests form a two-state Markov chain, which nears its limit geometrically.
    private (double Found, double Passed) FoundFailed(double index)
    {
        Phase installed = AsInstalled(test.First, coveredRate);
        double firstFound = installed.FailsAt(test.First);
        double firstPassed = installed.WorksAt(test.First);
        double enabled = options.LeftDisabled.ComplementValue;
        double failsAfterPass = options.LeftDisabled.Value + (enabled * Elementary.Rise(coveredRate * (test.Interval - options.TestDuration.TotalHours)));
        double passesAfterRepair = enabled * options.InstalledFailed.ComplementValue * Math.Exp(-coveredRate * (test.Interval - test.Delay));
        double changes = failsAfterPass + passesAfterRepair;
        if (index == 0 || changes == 0)
        {
            return (firstFound, firstPassed);
        }

        double memory = double.IsFinite(index) ? Math.Pow(1 - changes, index) : 0;
        double Blend(double limit, double first) => Math.Clamp(limit + ((first - limit) * memory), 0, 1);
        return (Blend(failsAfterPass / changes, firstFound), Blend(passesAfterRepair / changes, firstPassed));
    }
}

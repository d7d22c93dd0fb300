namespace Reliability.Cli;

/// <summary>The answer for a device whose inputs are sound. The shortest interval among its bases governs.</summary>
internal sealed class Advice
{
    public Advice(Device device, TestCalendar calendar)
    {
        Device = device;
        Answers = [.. Basis.All.Select(basis => (basis, test: basis.Solve(device, Formula.Exact))).Where(answer => answer.test is not null).Select(answer => (answer.basis, answer.test!.Value))];
        (Basis, Exact) = Answers.MinBy(answer => answer.Test.Interval);
        Linear = Basis.Solve(device, Formula.Linear).GetValueOrDefault();
        Planned = calendar.RoundDown(Exact.Interval) is { } interval ? device.TestedEvery(interval) : null;
        Now = device.Current is { } current ? device.TestedEvery(current) : null;
        Duration? limit = Answers.Where(answer => answer.Basis != Basis.Cost).Min(answer => (Duration?)answer.Test.Interval);
        CurrentMeetsTarget = (device.Current, limit) is (Duration now, Duration longest) ? longest.IsInfinite || (!now.IsInfinite && new TestCalendar(now).RoundDown(longest) is not null) : null;
    }

    public Device Device { get; }

    public (Basis Basis, TestInterval Test)[] Answers { get; }

    public Basis Basis { get; }

    public TestInterval Exact { get; }

    public TestInterval Linear { get; }

    /// <summary>At the calendar interval; null if none is short enough.</summary>
    public Outcome? Planned { get; }

    /// <summary>At the current interval, if there is one.</summary>
    public Outcome? Now { get; }

    /// <summary>Null with no current interval, or no availability or risk target.</summary>
    public bool? CurrentMeetsTarget { get; }

    public Status Status =>
        CurrentMeetsTarget == false || (Basis == Basis.Cost && Now?.Interval > Exact.Interval && Now.CostPerYear > Planned?.CostPerYear) ? Status.UnderTested
        : Now is null ? Status.Unscheduled
        : Now.Interval * (1 + 1e-9) < Planned?.Interval ? Status.OverTested
        : Status.Ok;

    public IEnumerable<string> CautionsInWords()
    {
        // A doubtful target matters even where another basis governs.
        Cautions flags = Exact.Cautions | (Linear.Cautions & Cautions.LinearOutOfRange);
        flags = Answers.Aggregate(flags, (all, answer) => all | (answer.Test.Cautions & Cautions.LowTarget));
        if (Planned is null)
        {
            yield return "No calendar interval is short enough. Improve the protection.";
            flags &= ~Cautions.ImpracticallyShort;
        }

        foreach (string sentence in flags.Describe().Concat(Device.Cautions))
        {
            yield return sentence;
        }

        if (Basis != Basis.Cost && Device.Costs is not null)
        {
            yield return "The target caps the interval: cost alone would allow a longer one.";
        }
    }
}

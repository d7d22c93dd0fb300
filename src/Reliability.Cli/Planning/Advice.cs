namespace Reliability.Cli;

/// <summary>The answer for a device whose inputs are sound. The shortest interval among its bases governs.</summary>
internal sealed class Advice
{
    // 26 weeks and 180 days are what people mean by 6 months.
    private const double SameInterval = 0.02;

    // Far above the rounding of any solver, and far below anything that matters.
    private const double Rounding = 1e-9;

    private static readonly Duration ShortestPractical = Duration.FromDays(1);

    /// <summary>The longest interval that the availability and risk targets allow; zero if none does.</summary>
    private readonly Duration limit;

    public Advice(Device device, PlanSettings settings)
    {
        Device = device;
        Answers = settings.Solve(device.Protection, device.Targets);
        limit = Answers.Where(answer => answer.Basis != Basis.Cost).Min(answer => (Duration?)(answer.Interval ?? Duration.Zero)) ?? Duration.Infinite;
        Answers = device.Maximum is { } maximum ? [.. Answers, new(Basis.Maximum, maximum)] : Answers;
        Governing = Answers.MinBy(answer => answer.Interval ?? Duration.Zero)!;
        Linear = device.Protection.Options is null
            ? device.Protection.SolveIdeal(device.Targets, Formula.Linear).FirstOrDefault(answer => answer.Basis == Basis)
            : null;

        Now = device.Current is { } current ? device.TestedEvery(current) : null;
        CurrentMeetsTarget = Now is not null && (device.Targets.LimitsRisk || device.Maximum is not null) ? MeetsTargets(Now.Interval) : null;
        Outcome? best = BestOf(settings.Calendar);
        Planned = Now is not null && CurrentMeetsTarget != false && IsAsGoodAs(Now, best) ? Now : best;

        if (InForce?.Interval is { IsInfinite: false } interval)
        {
            NextDue = device.WasNeverTested ? settings.Today : device.LastTest is { } last ? DueDate.After(last, interval) : null;
            IsOverdue = device.WasNeverTested || NextDue < settings.Today;
        }
    }

    public Device Device { get; }

    public Answer[] Answers { get; }

    public Answer Governing { get; }

    public Basis Basis => Governing.Basis;

    /// <summary>The governing basis by the linear form; null where there is none, as for imperfect tests.</summary>
    public Answer? Linear { get; }

    /// <summary>At the interval to issue; null if none will do.</summary>
    public Outcome? Planned { get; }

    /// <summary>At the current interval, if there is one.</summary>
    public Outcome? Now { get; }

    /// <summary>Null with no current interval, or nothing but cost to go by.</summary>
    public bool? CurrentMeetsTarget { get; }

    /// <summary>What due dates go by: the plan or, while a redesign is awaited, the current interval.</summary>
    public Outcome? InForce => NeedsRedesign ? Now : Planned;

    public DateOnly? NextDue { get; }

    public bool IsOverdue { get; }

    /// <summary>Whether testing cannot, or cannot practically, give what is asked.</summary>
    public bool NeedsRedesign => Planned is null || Planned.Interval < ShortestPractical;

    public Status Status =>
        Now is null ? Status.Unscheduled
        : Planned == Now ? Status.Ok
        : CurrentMeetsTarget == false || !(Now.Interval < Planned?.Interval) ? Status.UnderTested
        : Status.OverTested;

    public IEnumerable<string> CautionsInWords()
    {
        // A doubt about the inputs matters whichever basis governs.
        Cautions flags = Governing.Cautions | ((Linear?.Cautions ?? default) & Cautions.LinearOutOfRange);
        flags = Answers.Aggregate(flags, (all, answer) => all | (answer.Cautions & (Cautions.LowTarget | Cautions.NoCommonCause)));
        if (Planned is null)
        {
            yield return WhyNoInterval();
            flags &= ~(Cautions.ImpracticallyShort | Cautions.FrequentDemands);
        }

        if (Stretch.IsBold(Now?.Interval, Planned?.Interval))
        {
            yield return Stretch.Caution;
        }

        foreach (string sentence in flags.Describe().Concat(Device.Cautions))
        {
            yield return sentence;
        }

        if (Basis != Basis.Cost && Device.Targets.Costs is not null && Planned is not null)
        {
            yield return "The target caps the interval: cost alone would allow a longer one.";
        }
    }

    private static bool IsSame(Duration one, Duration other) => one == other || Math.Abs((one.TotalHours / other.TotalHours) - 1) <= SameInterval;

    private static bool IsAsGoodAs(Outcome now, Outcome? best) =>
        best is null || IsSame(now.Interval, best.Interval) || (now.CostPerYear is null ? now.Interval > best.Interval : now.CostPerYear <= best.CostPerYear);

    private bool MeetsTargets(Duration interval)
    {
        if (Device.Maximum is { } maximum && interval > maximum && !IsSame(interval, maximum))
        {
            return false;
        }

        Protection protection = Device.Protection;
        if (protection.Options is null)
        {
            return interval <= limit * (1 + Rounding);
        }

        // A test that takes time does harm, so a shorter interval need not be safer.
        Targets targets = Device.Targets;
        Probability average = protection.AverageUnavailability(interval).Complement;
        return !(average < targets.Availability) && !(average < targets.ForRisk)
            && (targets.MinimumAvailability is not { } minimum || protection.LowestAvailability(interval) >= minimum);
    }

    /// <summary>The longest calendar interval that the targets allow or, with costs, the cheaper of those on either side of the optimum.</summary>
    private Outcome? BestOf(TestCalendar calendar)
    {
        if (Governing.Interval is not { } exact)
        {
            return null;
        }

        if (exact.IsInfinite)
        {
            return Device.TestedEvery(exact);
        }

        // A legal 26 weeks stands in for the calendar's 6 months, so that it is never exceeded.
        Duration WithinMaximum(Duration interval) => Device.Maximum is { } maximum && interval > maximum && IsSame(interval, maximum) ? maximum : interval;
        IEnumerable<Duration> possible = calendar.Intervals.Select(WithinMaximum)
            .Where(interval => Device.Protection.Allows(interval) && interval <= limit * (1 + Rounding));
        Outcome? First(IEnumerable<Duration> intervals) => intervals.Where(MeetsTargets).Select(Device.TestedEvery).FirstOrDefault();

        Outcome? below = First(possible.Where(interval => interval <= exact * (1 + Rounding)).Reverse());
        Outcome? above = Basis == Basis.Cost ? First(possible.Where(interval => interval > exact).Take(1)) : null;
        return above is not null && !(below?.CostPerYear <= above.CostPerYear) ? above : below;
    }

    private string WhyNoInterval()
    {
        if (Governing.Best is not { } best)
        {
            return Device.Protection.Options is null
                ? "No calendar interval is short enough. Improve the protection."
                : "No calendar interval meets the target, though one between them would. Improve the protection, or add that interval with --calendar.";
        }

        string cause = Device.Protection.Options switch
        {
            { TestDuration.TotalHours: > 0 } when Basis == Basis.Minimum => "The device is out of service during each test.",
            { } options when options.Coverage < Probability.One =>
                $"The test misses {options.Coverage.Complement} of failures, which stay until the overhaul. Raise the coverage, or overhaul sooner.",
            _ => "Tests and repairs take the device out of service for too long. Shorten them, or add redundancy.",
        };
        return $"No interval meets the target: the best that testing can give is {Words.Availability(best)}. {cause}";
    }
}

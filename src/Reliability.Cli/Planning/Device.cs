using Reliability.Estimation;
using Reliability.Safety;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>The inputs of one row, checked against each other.</summary>
internal sealed class Device
{
    /// <summary>Check the reader's problems before using the result.</summary>
    public Device(RowReader row, PlanSettings settings)
    {
        Protection = new(
            ReadMtbf(row, settings.Confidence), row.Vote(Fields.Voting) ?? default, row.Share(Fields.CommonCause) ?? default, ReadTestOptions(row));
        Targets = new(ReadAverageTarget(row), ReadAvailability(row, PlanFields.MinimumAvailability), row.TimeOrInverse(Fields.Demands, Fields.DemandRate),
            row.TimeOrInverse(Fields.Tolerable, Fields.TolerableFrequency), ReadCosts(row));
        Maximum = row.Interval(Fields.MaximumInterval) is { IsInfinite: false } maximum ? maximum : null;
        Current = row.IntervalOrFrequency(PlanFields.Current);
        WasNeverTested = row.SaysNever(PlanFields.LastTest);
        LastTest = WasNeverTested ? null : row.Date(PlanFields.LastTest);
        if (LastTest > settings.Today)
        {
            row.Fail<DateOnly>(PlanFields.LastTest, $"is after today, {Words.Date(settings.Today)}. Give the date of the last test that was done.");
        }

        CheckWhole(row);
    }

    public Protection Protection { get; }

    public Targets Targets { get; }

    /// <summary>The longest interval that a law or a warranty allows.</summary>
    public Duration? Maximum { get; }

    public Duration? Current { get; }

    public DateOnly? LastTest { get; }

    public bool WasNeverTested { get; }

    /// <summary>The strictest target on the average, as the user gave it: "PFD 0.001" or "SIL 2".</summary>
    public string? AverageTargetAsGiven { get; private set; }

    /// <summary>Empty if the costs name none.</summary>
    public string CostCurrency { get; private set; } = "";

    public List<string> Cautions { get; } = [];

    public Outcome TestedEvery(Duration interval)
    {
        Probability down = Protection.AverageUnavailability(interval);
        Rate? multipleFailures = Targets.Demands is { } demands ? Coincidence.Frequency(down, demands) : null;
        double? cost = Targets.Costs is var (test, failure) ? PolicyCost.Of(interval, multipleFailures.GetValueOrDefault(), test, failure).TotalPerYear : null;
        return new(interval, down.Complement, multipleFailures?.ToMtbf(), cost);
    }

    /// <summary>Null for ideal tests.</summary>
    private static TestOptions? ReadTestOptions(RowReader row)
    {
        Probability coverage = row.Share(Fields.Coverage) ?? Probability.One;
        Duration? overhaul = row.Interval(Fields.Overhaul);
        Duration repair = row.TimeOrZero(PlanFields.RepairTime) ?? Duration.Zero, test = row.TimeOrZero(Fields.TestDuration) ?? Duration.Zero;
        if (coverage < Probability.One && !row.Has(Fields.Overhaul))
        {
            row.Reject(Fields.Coverage,
                $"failures that the test misses stay until an overhaul. Give {row.Header.NameOf(Fields.Overhaul)}, or the plant's life if there is none.");
        }

        return coverage == Probability.One && repair + test == Duration.Zero
            ? null
            : new() { Coverage = coverage, OverhaulInterval = coverage < Probability.One ? overhaul : null, RepairTime = repair, TestDuration = test };
    }

    private static Probability? ReadAvailability(RowReader row, Field field) =>
        row.Share(field) is var target && target == Probability.One
            ? row.Fail<Probability>(field, "is out of reach: no interval can give 100%. Set a target below it.")
            : target;

    private void CheckWhole(RowReader row)
    {
        Header header = row.Header;
        if (!row.Has(PlanFields.Tag))
        {
            row.Reject(PlanFields.Tag, "the device has no tag. Give it one.");
        }

        if (row.HasEither(Fields.Tolerable, Fields.TolerableFrequency) && !row.HasEither(Fields.Demands, Fields.DemandRate))
        {
            row.Reject(row.Has(Fields.Tolerable) ? Fields.Tolerable : Fields.TolerableFrequency, $"a risk target also needs {header.NameOf(Fields.Demands)}.");
        }

        if (row.Problems.Count == 0 && !Targets.LimitsRisk && Targets.Costs is null)
        {
            row.Problems.Add(
                $"{(header.IsOptions ? "There is" : $"Row {row.Row.Number} has")} nothing to base an interval on. "
                    + $"Give {header.NameOf(PlanFields.Availability)}, "
                + $"{header.NameOf(Fields.TargetPfd)} or {header.NameOf(PlanFields.MinimumAvailability)}; or {header.NameOf(Fields.Demands)} with either "
                + $"{header.NameOf(Fields.Tolerable)} or both {header.NameOf(Fields.TestCost)} and {header.NameOf(PlanFields.FailureCost)}.");
        }
    }

    private Duration ReadMtbf(RowReader row, Probability confidence)
    {
        Header header = row.Header;
        Duration? given = row.TimeOrInverse(PlanFields.Mtbf, PlanFields.FailureRate, "For a device that has not failed yet, give Failures and Exposure.");
        (int Failures, Duration Exposure)? records = row.Records();
        bool hasFigure = row.HasEither(PlanFields.Mtbf, PlanFields.FailureRate), hasRecords = row.HasEither(Fields.Failures, Fields.Exposure);
        string Records() => $"{header.NameOf(Fields.Failures)} with {header.NameOf(Fields.Exposure)}";
        if (hasFigure == hasRecords)
        {
            row.Reject(PlanFields.Mtbf,
                $"give {(hasFigure ? "only one of" : "one of")} {header.NameOf(PlanFields.Mtbf)}, {header.NameOf(PlanFields.FailureRate)}, or {Records()}.");
        }
        else if (records is var (count, time))
        {
            Duration bound = RateEstimate.FromFailures(count, time).LowerMtbf(confidence);
            Cautions.Add(
                $"The MTBF, {Words.Time(bound)}, is the lower bound at {confidence} confidence from {Words.Count(count, "failure")} in {Words.Time(time)}.");
            return bound;
        }

        return given ?? default;
    }

    /// <summary>An availability, a PFD, a risk reduction factor and a SIL all limit the same average. The strictest stands.</summary>
    private Probability? ReadAverageTarget(RowReader row)
    {
        Probability? strictest = null;
        void Consider(Probability availability, string asGiven)
        {
            if (!(strictest >= availability))
            {
                strictest = availability;
                AverageTargetAsGiven = asGiven;
            }
        }

        if (ReadAvailability(row, PlanFields.Availability) is { } target)
        {
            Consider(target, $"{target} available");
        }

        if (row.TargetPfd() is { } pfd)
        {
            Consider(pfd.Complement, $"PFD {Words.Pfd(pfd)}");
        }

        if (row.Factor(Fields.TargetRrf) is double factor)
        {
            Consider(Probability.FromFraction(1 / factor).Complement, $"RRF {factor:#,0.##}");
        }

        if (row.Level(Fields.TargetSil) is { } sil)
        {
            Consider(SafetyTarget.FromSil(sil).AveragePfd.Complement, $"SIL {(int)sil}");
            Cautions.Add(
                "A SIL target is taken as the edge of its PFD band, for this device alone. The rest of its loop, and the architecture, are not checked.");
        }

        return strictest;
    }

    private (double, double)? ReadCosts(RowReader row)
    {
        (double Amount, string Currency)? test = row.Money(Fields.TestCost), failure = row.Money(PlanFields.FailureCost);
        if (test is null || failure is null || !row.HasEither(Fields.Demands, Fields.DemandRate))
        {
            if (test is not null || failure is not null)
            {
                Cautions.Add("Cost is not considered: that needs both costs and the time between demands.");
            }

            return null;
        }

        if (!Currency.MayBeSame(test.Value.Currency, failure.Value.Currency))
        {
            row.Reject(PlanFields.FailureCost, $"this cost is in {failure.Value.Currency} and the test cost is in {test.Value.Currency}. Use one currency.");
        }
        else if (test.Value.Amount == 0)
        {
            row.Reject(Fields.TestCost, "a free test would be done all the time. Give its real cost, or leave the cell empty.");
        }

        CostCurrency = test.Value.Currency.Length > 0 ? test.Value.Currency : failure.Value.Currency;
        return (test.Value.Amount, failure.Value.Amount);
    }
}

/// <summary>What testing at an interval achieves. The last two are null without the inputs for them.</summary>
internal sealed record Outcome(Duration Interval, Probability Availability, Duration? TimeBetweenMultipleFailures, double? CostPerYear);

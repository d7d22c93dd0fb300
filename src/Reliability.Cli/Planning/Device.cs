using Reliability.Estimation;

namespace Reliability.Cli;

internal sealed record PlanSettings(Probability Confidence, TestCalendar Calendar);

/// <summary>The inputs of one row, checked against each other.</summary>
internal sealed class Device
{
    /// <summary>Check the reader's problems before using the result.</summary>
    public Device(RowReader row, PlanSettings settings)
    {
        Mtbf = ReadMtbf(row, settings.Confidence);
        Voting = row.Vote(Field.Voting) ?? default;
        CommonCause = row.Share(Field.CommonCause) ?? default;
        Availability = ReadTarget(row, Field.Availability);
        MinimumAvailability = ReadTarget(row, Field.MinimumAvailability);
        Demands = row.Time(Field.Demands);
        Tolerable = row.Time(Field.Tolerable);
        Costs = ReadCosts(row);
        Current = row.Time(Field.Current);

        Header header = row.Header;
        if (!row.Has(Field.Tag))
        {
            row.Reject(Field.Tag, "the device has no tag. Give it one.");
        }

        if (row.Has(Field.Tolerable) && !row.Has(Field.Demands))
        {
            row.Reject(Field.Tolerable, $"a risk target also needs {header.NameOf(Field.Demands)}.");
        }

        if (row.Problems.Count == 0 && Availability is null && MinimumAvailability is null && Tolerable is null && Costs is null)
        {
            row.Problems.Add(
                $"{(header.IsOptions ? "There is" : $"Row {row.Row.Number} has")} nothing to base an interval on. Give {header.NameOf(Field.Availability)}, or {header.NameOf(Field.MinimumAvailability)}, "
                + $"or {header.NameOf(Field.Demands)} with either {header.NameOf(Field.Tolerable)} or both {header.NameOf(Field.TestCost)} and {header.NameOf(Field.FailureCost)}.");
        }
    }

    public Duration Mtbf { get; }

    public Voting Voting { get; }

    public Probability CommonCause { get; }

    public Probability? Availability { get; }

    public Probability? MinimumAvailability { get; }

    public Duration? Demands { get; }

    public Duration? Tolerable { get; }

    /// <summary>Null unless both costs and the demands are given.</summary>
    public (double Test, double Failure)? Costs { get; }

    public Duration? Current { get; }

    public List<string> Cautions { get; } = [];

    public Probability AvailabilityAt(Duration interval, Duration time) => HiddenFailure.AvailabilityAt(Mtbf, interval, time, Voting, commonCause: CommonCause);

    public Outcome TestedEvery(Duration interval)
    {
        Probability down = HiddenFailure.AverageUnavailability(Mtbf, interval, Voting, commonCause: CommonCause);
        Rate? multipleFailures = Demands is { } demands ? Coincidence.Frequency(down, demands) : null;
        return new(interval, down.Complement, multipleFailures?.ToMtbf(), Costs is var (test, failure) ? PolicyCost.Of(interval, multipleFailures.GetValueOrDefault(), test, failure).TotalPerYear : null);
    }

    private Duration ReadMtbf(RowReader row, Probability confidence)
    {
        Header header = row.Header;
        (Duration? given, Duration? fromRate) = (row.Time(Field.Mtbf), row.FailureRate(Field.FailureRate)?.ToMtbf());
        (int? failures, Duration? exposure) = (row.Count(Field.Failures), row.Time(Field.Exposure));
        bool hasFigure = row.Has(Field.Mtbf) || row.Has(Field.FailureRate);
        if (row.Has(Field.Failures) != row.Has(Field.Exposure))
        {
            row.Reject(row.Has(Field.Failures) ? Field.Failures : Field.Exposure, $"{header.NameOf(Field.Failures)} and {header.NameOf(Field.Exposure)} go together. Give both or neither.");
        }
        else if (hasFigure == row.Has(Field.Failures))
        {
            row.Reject(Field.Mtbf, $"give {(hasFigure ? "only one of" : "one of")} {header.NameOf(Field.Mtbf)}, {header.NameOf(Field.FailureRate)}, or {header.NameOf(Field.Failures)} with {header.NameOf(Field.Exposure)}.");
        }
        else if (given / fromRate is < 0.99 or > 1.01)
        {
            row.Reject(Field.FailureRate, $"this is an MTBF of {Words.Time(fromRate)}, but {header.NameOf(Field.Mtbf)} is {Words.Time(given)}. Keep one of them.");
        }
        else if ((failures, exposure) is (int count, Duration time))
        {
            Duration bound = RateEstimate.FromFailures(count, time).LowerMtbf(confidence);
            Cautions.Add($"The MTBF, {Words.Time(bound)}, is the lower bound at {confidence} confidence from {Words.Count(count, "failure")} in {Words.Time(time)}.");
            return bound;
        }

        return new[] { given, fromRate }.Min() ?? default;
    }

    private static Probability? ReadTarget(RowReader row, Field field)
    {
        Probability? target = row.Share(field);
        if (target == Probability.One)
        {
            row.Reject(field, "no interval can give 100%. Set a target below it.");
        }

        return target;
    }

    private (double, double)? ReadCosts(RowReader row)
    {
        ((double Amount, string Currency)? test, (double Amount, string Currency)? failure) = (row.Money(Field.TestCost), row.Money(Field.FailureCost));
        if (test is null || failure is null || !row.Has(Field.Demands))
        {
            if (test is not null || failure is not null)
            {
                Cautions.Add("Cost is not considered: that needs both costs and the time between demands.");
            }

            return null;
        }

        if (!Currency.MayBeSame(test.Value.Currency, failure.Value.Currency))
        {
            row.Reject(Field.FailureCost, $"this cost is in {failure.Value.Currency} and the test cost is in {test.Value.Currency}. Use one currency.");
        }
        else if (test.Value.Amount == 0)
        {
            row.Reject(Field.TestCost, "a free test would be done all the time. Give its real cost, or leave the cell empty.");
        }

        return (test.Value.Amount, failure.Value.Amount);
    }
}

/// <summary>What testing at an interval achieves. The last two are null without the inputs for them.</summary>
internal sealed record Outcome(Duration Interval, Probability Availability, Duration? TimeBetweenMultipleFailures, double? CostPerYear);

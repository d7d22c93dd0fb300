namespace Reliability.Estimation;

/// <summary>What is known of the age at which a device, or several alike, failed. The default holds no devices.</summary>
/// <remarks>Ages count from new, and are from 1e-30 to 1e30 hours unless zero is allowed.</remarks>
public readonly partial record struct LifeRecord
{
    private LifeRecord(double working, double failed, int count)
    {
        LastKnownWorking = new(working);
        FirstKnownFailed = new(failed);
        Count = Guard.AtLeast(count, 0);
    }

    /// <summary>The greatest age at which it is known to have worked.</summary>
    public Duration LastKnownWorking { get; init; }

    /// <summary>The least age at which it is known to have been failed; infinite for a survivor.</summary>
    public Duration FirstKnownFailed { get; init; }

    /// <summary>The number of devices.</summary>
    public int Count { get; init; }

    /// <summary>Its age when the records began: zero unless <see cref="ObservedFrom"/> set it.</summary>
    public Duration EntryAge { get; init; }

    /// <summary>A failure at a known age.</summary>
    /// <param name="age">Above zero.</param>
    /// <param name="count">Devices; zero or more.</param>
    public static LifeRecord FailedAt(Duration age, int count = 1) => new(EstimationGuard.Time(age), age.TotalHours, count);

    /// <summary>A device still working, or removed while working: a right-censored life.</summary>
    /// <param name="age">Zero is allowed.</param>
    /// <param name="count">Devices; zero or more.</param>
    public static LifeRecord SurvivedTo(Duration age, int count = 1) =>
        new(age == Duration.Zero ? 0 : EstimationGuard.Time(age), double.PositiveInfinity, count);

    /// <summary>A failure found by a test: an interval-censored life.</summary>
    /// <param name="lastPassed">Its age at the last test that it passed; zero if there was none.</param>
    /// <param name="foundFailed">Its age at the test that found it failed; greater.</param>
    /// <param name="count">Devices; zero or more.</param>
    public static LifeRecord FailedBetween(Duration lastPassed, Duration foundFailed, int count = 1) => foundFailed > lastPassed
        ? new(lastPassed == Duration.Zero ? 0 : EstimationGuard.Time(lastPassed), EstimationGuard.Time(foundFailed), count)
        : throw Guard.OutOfRange(nameof(foundFailed), foundFailed, $"later than lastPassed ({lastPassed})");

    /// <summary>The same record, for a device that was already working at some age when the records began: a left-truncated life.</summary>
    /// <remarks>Without this, the years before the records count as years with no failures, and random failures look like wear-out.</remarks>
    /// <param name="entryAge">Before it failed, and no later than the last age at which it is known to have worked, if there is one.</param>
    public LifeRecord ObservedFrom(Duration entryAge)
    {
        bool failedItsFirstTest = LastKnownWorking == Duration.Zero && !FirstKnownFailed.IsInfinite;
        LifeRecord late = this with { EntryAge = entryAge, LastKnownWorking = failedItsFirstTest ? entryAge : LastKnownWorking };
        return late.HasSoundEntry
            ? late
            : throw Guard.OutOfRange(nameof(entryAge), entryAge, $"an age at which the device worked, and it is last known to have at {LastKnownWorking}");
    }

    private bool HasSoundEntry =>
        EntryAge == Duration.Zero || (EstimationGuard.IsTime(EntryAge) && EntryAge <= LastKnownWorking && EntryAge < FirstKnownFailed);

    /// <summary>The properties are set one by one, so they are checked against each other when the record is used.</summary>
    internal LifeRecord Checked(string name)
    {
        bool hasAges = (LastKnownWorking == Duration.Zero || EstimationGuard.IsTime(LastKnownWorking))
            && (FirstKnownFailed.IsInfinite || EstimationGuard.IsTime(FirstKnownFailed));
        bool isSound = this == default || (Count >= 0 && hasAges && HasSoundEntry && LastKnownWorking <= FirstKnownFailed);
        return isSound
            ? this
            : throw Guard.OutOfRange(name, this, "lives with ages from 1e-30 to 1e30 hours, entered and working before failed, and a Count of zero or more");
    }
}

namespace Reliability.Estimation;

/// <summary>Failure-finding tests that each came the same time after the device was last known to work. The default holds no tests.</summary>
public readonly partial record struct TestRecord
{
    /// <summary>A line of a test log.</summary>
    /// <param name="interval">The time since the last test; from 1e-30 to 1e30 hours.</param>
    /// <param name="tests">How many such tests; zero or more.</param>
    /// <param name="foundFailed">How many of them found the device failed.</param>
    public TestRecord(Duration interval, int tests, int foundFailed)
    {
        Interval = new(EstimationGuard.Time(interval));
        Tests = Guard.AtLeast(tests, 0);
        FoundFailed = Guard.InRange(foundFailed, 0, tests);
    }

    /// <summary>The time since the last test.</summary>
    public Duration Interval { get; init; }

    /// <summary>The number of tests.</summary>
    public int Tests { get; init; }

    /// <summary>How many found the device failed.</summary>
    public int FoundFailed { get; init; }

    /// <summary>The properties are set one by one, so they are checked against each other when the record is used.</summary>
    internal TestRecord Checked(string name)
    {
        bool isSound = FoundFailed >= 0 && FoundFailed <= Tests && (Tests == 0 || EstimationGuard.IsTime(Interval));
        return isSound ? this : throw Guard.OutOfRange(name, this, "tests with an Interval from 1e-30 to 1e30 hours, and FoundFailed from 0 to Tests");
    }
}

namespace Reliability.Systems.Planning;

/// <summary>What the schedule search needs to know about unavailability.</summary>
internal interface IScheduleRisk
{
    /// <summary>The rough number of operations in the last call of <see cref="Bound"/>.</summary>
    long Work { get; }

    /// <summary>The relative error that a bound may have.</summary>
    double Margin { get; }

    /// <summary>
    /// A floor such that every schedule made of the open intervals has an unavailability of at least the floor plus, for each
    /// test, the gain written for its interval. With one interval left for each test, the floor is the value.
    /// </summary>
    double Bound(OptionSet[] open, double[][] gains);

    /// <summary>The figure to report, and to hold against the target.</summary>
    Probability Exact(int[] choice);
}

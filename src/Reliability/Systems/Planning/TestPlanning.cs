using Reliability.Systems.Planning;

namespace Reliability.Systems;

/// <summary>Chooses test intervals within a system, by the exact model.</summary>
/// <remarks>
/// The chosen components keep their <see cref="TestOptions"/>, and a first test keeps its share of the interval.
/// For one interval, the mission may be infinite only if no other tests or overhauls remain. A shorter interval can be
/// worse, by falling in step with other tests, so pick from a calendar with <see cref="CheapestSchedule"/>, not by rounding.
/// A model with <see cref="Block.Not"/> is refused, since the searches rely on no failure mending the system.
/// </remarks>
public static class TestPlanning
{
    /// <summary>The longest interval at which the system's availability never falls below a target.</summary>
    /// <inheritdoc cref="ForAverageAvailability" path="/param"/>
    public static IntervalChoice ForMinimumAvailability(
        SystemModel model, IEnumerable<Component> components, Probability availability, Duration missionTime, CancellationToken cancellationToken = default)
    {
        var planner = new IntervalPlanner(model, Tested(model, components), missionTime, cancellationToken);
        return planner.LongestForPeak(availability.Complement).With(Targets.CautionsFor(availability));
    }

    /// <summary>The longest interval at which the system's average availability meets a target.</summary>
    /// <param name="model">The system.</param>
    /// <param name="components">The hidden components that are to share the interval.</param>
    /// <param name="availability">The availability wanted.</param>
    /// <param name="missionTime">The time over which the target must hold.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static IntervalChoice ForAverageAvailability(
        SystemModel model, IEnumerable<Component> components, Probability availability, Duration missionTime, CancellationToken cancellationToken = default)
    {
        var planner = new IntervalPlanner(model, Tested(model, components), missionTime, cancellationToken);
        return planner.LongestForAverage(availability.Complement).With(Targets.CautionsFor(availability));
    }

    /// <summary>The longest interval that keeps multiple failures tolerably rare.</summary>
    /// <param name="model">The system.</param>
    /// <param name="components">The hidden components that are to share the interval.</param>
    /// <param name="meanTimeBetweenDemands">Above zero.</param>
    /// <param name="meanTimeBetweenMultipleFailures">The least that is tolerable; above zero.</param>
    /// <param name="missionTime">The time over which the target must hold.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static IntervalChoice ForTolerableRisk(
        SystemModel model,
        IEnumerable<Component> components,
        Duration meanTimeBetweenDemands,
        Duration meanTimeBetweenMultipleFailures,
        Duration missionTime,
        CancellationToken cancellationToken = default)
    {
        Probability allowed = Coincidence.RequiredAvailability(meanTimeBetweenDemands, meanTimeBetweenMultipleFailures).Complement;
        return new IntervalPlanner(model, Tested(model, components), missionTime, cancellationToken).LongestForAverage(allowed, meanTimeBetweenDemands);
    }

    /// <summary>The interval at which tests and multiple failures together cost least.</summary>
    /// <param name="model">The system.</param>
    /// <param name="components">The hidden components that are to share the interval.</param>
    /// <param name="meanTimeBetweenDemands">Above zero.</param>
    /// <param name="testCost">The cost of testing them all once; finite, zero or more.</param>
    /// <param name="multipleFailureCost">The cost of one multiple failure; finite, zero or more.</param>
    /// <param name="missionTime">The time over which the risk is averaged.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static IntervalChoice ForLowestCost(
        SystemModel model,
        IEnumerable<Component> components,
        Duration meanTimeBetweenDemands,
        double testCost,
        double multipleFailureCost,
        Duration missionTime,
        CancellationToken cancellationToken = default)
    {
        var planner = new IntervalPlanner(model, Tested(model, components), missionTime, cancellationToken);
        return planner.Cheapest(meanTimeBetweenDemands, testCost, multipleFailureCost);
    }

    /// <summary>The calendar interval for each test that meets an average availability at the least yearly cost.</summary>
    /// <param name="model">The system.</param>
    /// <param name="tests">At least one, with no component in two of them.</param>
    /// <param name="calendar">At most 64 intervals. Those that a test's options rule out are passed over.</param>
    /// <param name="availability">The average availability wanted; for a risk target, see <see cref="Coincidence.RequiredAvailability"/>.</param>
    /// <param name="missionTime">The time over which the target must hold; infinite for the long run.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static ScheduleChoice CheapestSchedule(
        SystemModel model,
        IEnumerable<PlannedTest> tests,
        TestCalendar calendar,
        Probability availability,
        Duration missionTime,
        CancellationToken cancellationToken = default)
    {
        PlannedTest[] all = Guard.NotEmpty(tests);
        TestedSet[] sets = Array.ConvertAll(all, test => Tested(model, test.Components, nameof(tests)));
        if (all.SelectMany(test => test.Components.Distinct()).GroupBy(component => component).FirstOrDefault(same => same.Count() > 1)?.Key is { } twice)
        {
            throw new ArgumentException($"'{twice.Name}' is in more than one test.", nameof(tests));
        }

        return Cheapest(model, sets, Array.ConvertAll(all, test => test.Cost), calendar, availability.Complement, missionTime, cancellationToken)
            .With(Targets.CautionsFor(availability));
    }

    internal static IntervalChoice Longest(SystemModel model, TestedSet tested, Probability allowed, Duration missionTime, CancellationToken cancellation) =>
        new IntervalPlanner(model, tested, missionTime, cancellation).LongestForAverage(allowed);

    internal static ScheduleChoice Cheapest(
        SystemModel model, TestedSet[] tests, double[] costs, TestCalendar calendar, Probability allowed, Duration missionTime, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(calendar);
        SystemModel open = model.OpenToRetiming(tests, cancellation);
        ScheduleChoice choice = CheapestInStages(open, tests, costs, calendar, allowed, missionTime, cancellation);
        return choice.With(open.Retimed(tests.Zip(choice.Schedule.Intervals, (test, interval) => (test, interval.TotalHours))).CautionsFor(missionTime));
    }

    private static TestedSet Tested(SystemModel model, IEnumerable<Component> components, string parameter = "components")
    {
        ArgumentNullException.ThrowIfNull(model);
        return model.IsCoherent
            ? new(model.Leaves, components, name: parameter)
            : throw new ArgumentException("The model has a negation, so a failure can mend it, and the planners' bounds do not hold. Try intervals with WithTestInterval.", nameof(model));
    }

    private static ScheduleChoice CheapestInStages(
        SystemModel model, TestedSet[] tests, double[] costs, TestCalendar calendar, Probability allowed, Duration missionTime, CancellationToken cancellation)
    {
        // Short intervals have many dates and are seldom worth their cost, so they are let in only while they could matter.
        ScheduleChoice? choice = null;
        for (double shortest = calendar.Intervals[^1].TotalHours / 64; ; shortest /= 4)
        {
            var problem = new ScheduleProblem(Array.ConvertAll(tests, test => test.Range), costs, calendar, cancellation, shortest);
            ScheduleGrid grid;
            try
            {
                grid = new(model, tests, problem, missionTime);
            }
            catch (ArgumentOutOfRangeException) when (choice is not null)
            {
                // The shorter intervals are past a limit on dates or samples.
                return new(choice.Schedule, choice.Cheapest is not null, isProvenOptimal: false);
            }

            choice = ScheduleSearch.Solve(problem, grid, allowed, choice?.Schedule);
            if (double.IsPositiveInfinity(problem.LeastCostLeftOut)
                || (choice.Cheapest is { } found && (found.CostPerYear <= problem.LeastCostLeftOut || !choice.IsProvenOptimal)))
            {
                return choice;
            }
        }
    }
}

using Reliability.Systems.Planning;

namespace Reliability.Systems;

/// <summary>The cheapest schedule for one target, on the dates as given; or else the one with the least risk.</summary>
internal static class OneTargetPlanning
{
    // A schedule must lower the risk by more than rounding to count as closer.
    private const double Closer = 1 - 1e-9;

    public static ScheduleChoice Cheapest(PlantTarget target, PlannedTest[] tests, TestCalendar calendar, CancellationToken cancellation)
    {
        var plant = new PlantTests(tests, calendar, [target], choosesDates: false);
        TargetModel model = target.ModelFor(plant, cancellation);
        var tables = new TargetTables(model, target.Allowed, plant, Allowances.ChoicesWithin(Allowances.ForTarget(model, plant, targets: 1)));
        var search = new PlantSearch(plant, [tables], ProgressMeter.None, cancellation);
        (int[] schedule, bool isProven) = search.HasGivenUp(tables) ? Closest(tables, cancellation) : (search.Schedule, true);
        cancellation.ThrowIfCancellationRequested();

        Timing[] timings = tables.TimingsOf(schedule);
        double[] hours = Array.ConvertAll(timings, timing => timing.Hours);
        var found = new TestSchedule(hours, TestSchedule.CostOf(tests.Select(test => test.Cost), hours), model.Exact(timings, Work.Unlimited));
        bool meetsTarget = found.AverageUnavailability <= target.Allowed;
        isProven &= search.IsProven;
        double bound = isProven ? found.CostPerYear : search.HasGivenUp(tables) ? plant.Costs.Sum(Enumerable.Min) : search.Bound;
        return new(found, meetsTarget, isProven, model.CautionsUnder(timings)) { LowerBound = meetsTarget ? bound : null };
    }

    /// <summary>Asks again and again for a schedule with less risk than the last.</summary>
    private static (int[] Schedule, bool IsProven) Closest(TargetTables tables, CancellationToken cancellation)
    {
        var work = new Work(Allowances.ForClosestSchedule, cancellation);
        double[][] costs = tables.Plant.Costs;
        var local = new LocalSearch(tables, new(costs, double.PositiveInfinity, tables.Meets));
        Probability target = tables.Allowed;
        int[] closest = local.Safer(local.Ladder(work), work.Part(0.5));
        while (tables.Exact(closest, work) is { } risk && risk > target && work.IsLeft)
        {
            tables.Allowed = Probability.FromFraction(Math.Max(target.Value, risk.Value * Closer));
            Solution closer = new TargetSearch([tables], work).Solve(costs, double.PositiveInfinity, work.Part(0.5));
            if (closer.Schedule is null)
            {
                return (closest, double.IsInfinity(closer.Bound));
            }

            closest = closer.Schedule;
        }

        return (closest, false);
    }
}

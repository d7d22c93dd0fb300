using Reliability.Numerics;

namespace Reliability.Systems.Planning;

/// <summary>Turns a plant into a search, and the search's answer into a plan.</summary>
internal sealed class PlantPlanner
{
    // The shares of the progress at which the search begins and ends.
    private const double Prepared = 0.1, Searched = 0.9;

    private readonly PlantTarget[] targets;
    private readonly PlantTests plant;

    public PlantPlanner(PlantTarget[] targets, PlannedTest[] tests, TestCalendar calendar, DateChoice dates)
    {
        this.targets = targets;
        plant = new(tests, calendar, targets, choosesDates: dates == DateChoice.Choose);
    }

    public PlantPlan Plan(IProgress<double>? progress, CancellationToken stop)
    {
        TargetTables[] tables = Tables(new(progress, 0, Prepared), default);
        Probability[] now = ByTarget(index => tables[index].Model.Now);
        var search = new PlantSearch(plant, tables, new(progress, Prepared, Searched), stop);
        Timing[] timings = [.. search.Schedule.Select((option, test) => plant.Options[test][option])];
        if (plant.ChoosesDates)
        {
            timings = Levelling.Of(plant, tables, timings, new(Allowances.ForLevelling(plant), stop));
        }

        bool wasStopped = stop.IsCancellationRequested;
        TargetOutcome[] outcomes = ByTarget(index => Outcome(targets[index], tables[index].Model, timings, now[index], search.PriceOf(tables[index])));
        ScheduledTest[] scheduled =
            [.. timings.Select((timing, test) => new ScheduledTest(plant.All[test], timing.Hours, plant.IntervalNow(test), plant.FirstHours(test, timing)))];
        progress?.Report(1);
        return new(scheduled, outcomes, search.Bound, search.IsProven, wasStopped, CostCurve);
    }

    /// <summary>A plan for a tighter limit also meets a looser one, so the curve never rises.</summary>
    private CostPoint[] CostCurve(double[] riskFactors, CancellationToken cancellation)
    {
        TargetTables[] tables = Tables(ProgressMeter.None, cancellation);
        List<CostPoint> curve = [];
        foreach (double factor in riskFactors.Distinct().Order())
        {
            foreach ((TargetTables table, PlantTarget target) in tables.Zip(targets))
            {
                table.Allowed = Probability.FromFraction(Math.Min(1, factor * target.Allowed.Value));
            }

            var search = new PlantSearch(plant, tables, ProgressMeter.None, cancellation);
            cancellation.ThrowIfCancellationRequested();
            bool Misses(TargetTables table) => table.Model.Tests.Length == 0 ? table.Model.Now > table.Allowed : search.HasGivenUp(table);
            int missed = tables.Count(Misses);
            double cost = curve is [.., { TargetsMissed: 0 } tighter] && missed == 0 ? Math.Min(tighter.CostPerYear, search.Cost) : search.Cost;
            curve.Add(new(factor, cost, Math.Min(cost, search.Bound), missed));
        }

        return [.. curve];
    }

    private static TargetOutcome Outcome(PlantTarget target, TargetModel model, Timing[] timings, Probability now, double price)
    {
        Timing[] own = Array.ConvertAll(model.Tests, test => timings[test]);
        Cautions cautions =
            model.CautionsUnder(own) | Targets.CautionsFor(target.Allowed.Complement) | (model.IsBarred(own) ? Cautions.ChannelsOutTogether : Cautions.None);
        return new(target, now, model.Exact(own, Work.Unlimited), price, cautions, () => model.ModelUnder(own));
    }

    private TargetTables[] Tables(ProgressMeter progress, CancellationToken cancellation) => ByTarget(index =>
    {
        TargetModel model = targets[index].ModelFor(plant, cancellation);
        var tables = new TargetTables(model, targets[index].Allowed, plant, Allowances.ChoicesWithin(Allowances.ForTarget(model, plant, targets.Length)));
        progress.Add(1.0 / targets.Length);
        return tables;
    });

    private T[] ByTarget<T>(Func<int, T> work)
    {
        var results = new T[targets.Length];
        InParallel.Each(results.Length, index => results[index] = work(index), default);
        return results;
    }
}

using Reliability.Systems.Analysis;

namespace Reliability.Systems.Planning;

/// <summary>Searches a target's schedules as picks of one choice for each module, measuring more choices as they come into reach.</summary>
/// <param name="target">The target whose modules give the relaxed problem.</param>
/// <param name="best">Is offered what is found.</param>
internal sealed class TableSearch(TargetTables target, Incumbent best)
{
    private const int WorkOfEntry = 60, MostTunings = 8;
    private const double FirstWindow = 0.04, Widening = 3;

    private readonly ChoiceTable[] tables = target.Tables;

    /// <summary>The yearly cost of a little less risk, for each unit of it, in the last relaxed problem.</summary>
    public double Price { get; private set; }

    /// <summary>A floor under the cost of every schedule in a level that meets the target. It reaches the best's cost if there is work enough.</summary>
    /// <remarks>Picks are walked within a window above the relaxed floor. Each window that holds no schedule raises the floor. No module may be a tangle.</remarks>
    public double Prove(OutageLevel level, Work work)
    {
        double floor = double.NegativeInfinity, window = 0;
        while (true)
        {
            Menu menu = Relaxed(level, work);
            floor = Math.Max(floor, menu.Floor);
            if (floor >= best.CostToBeat || !work.IsLeft)
            {
                return floor;
            }

            Price = menu.Price;
            window = Math.Max(window, NarrowestWindow(menu));
            double reach = Math.Min(best.CostToBeat, menu.Floor + window);
            if (MeasureWithin(menu, reach, work))
            {
                continue;
            }

            // A pick with a stand-in, or one that cannot be judged, might be a schedule.
            var walk = new MenuWalk(menu, reach, level.Least);
            if (!walk.Run((pick, _) => ScheduleOf(pick) is not { } schedule || best.Offer(schedule, work) != false, work))
            {
                return floor;
            }

            if (walk.Ceiling < reach || reach >= best.CostToBeat)
            {
                return Math.Max(floor, walk.Ceiling);
            }

            if (reach > menu.Entries.Sum(some => some.Max(entry => entry.Cost)))
            {
                return double.PositiveInfinity;
            }

            floor = reach;
            window *= Widening;
        }
    }

    /// <summary>The same for all schedules. The levels with the lowest floors get the work.</summary>
    public double ProveByLevel(Work work)
    {
        (OutageLevel Level, double Floor)[] levels = Levels(work);
        double least = double.PositiveInfinity;
        foreach ((int index, (OutageLevel level, double floor)) in levels.Index())
        {
            // A level whose floor is already above the answer cannot change it.
            int rivals = levels.Skip(index).Count(other => other.Floor < Math.Min(least, best.CostToBeat));
            least = Math.Min(least, rivals == 0 ? floor : Math.Max(floor, Prove(level, work.Part(1.0 / rivals))));
        }

        return least;
    }

    /// <summary>A few levels that are worth a search of their own; none where no test causes an outage.</summary>
    public IEnumerable<OutageLevel> PromisingLevels(Work work)
    {
        const int MostLevels = 6;
        (OutageLevel Level, double Floor)[] levels = target.HasTangle ? [] : Levels(work);
        return levels.Take(levels.Length > 1 ? MostLevels : 0).TakeWhile(level => level.Floor < best.CostToBeat).Select(level => level.Level);
    }

    /// <summary>Looks for a good schedule: the best pick for an allowance, which is then tuned by that pick's exact figure.</summary>
    /// <param name="level">Null takes the outages of the modules to add, as they do on different dates.</param>
    /// <param name="work">The allowance.</param>
    public void Find(OutageLevel? level, Work work)
    {
        double RiskOf(Sketch risk) => level is not { } range ? risk.Mean : risk.Outage <= range.Most ? risk.Calm : double.PositiveInfinity;
        double allowed = target.Allowed.Value, allowance = allowed - (level?.Least ?? 0), tooMuch = double.PositiveInfinity;
        int[]? last = null;
        for (int tuning = 0; tuning < MostTunings && work.IsLeft; tuning++)
        {
            if (CheapestPick(RiskOf, allowance, work) is not { } pick || ScheduleOf(pick) is not { } schedule
                || SameOptions.Comparer.Equals(schedule, last) || target.Exact(schedule, work) is not { } figure)
            {
                return;
            }

            last = schedule;
            double risk = pick.Sum(entry => entry.Risk);
            tooMuch = best.Offer(schedule, work) == true || figure.Value <= allowed ? tooMuch : risk * (1 - 1e-9);

            // A miss that comes again is corrected by more each time.
            double slack = (allowed - figure.Value) * (figure.Value > allowed ? 1 + (0.25 * tuning) : 1);
            allowance = Math.Min(tooMuch, risk + slack);
        }
    }

    private static double NarrowestWindow(Menu menu) => Math.Max(1e-9, FirstWindow * menu.Fitting.Sum(entry => Math.Abs(entry.Cost)) / menu.Entries.Length);

    /// <summary>Each with its relaxed floor, the lowest first.</summary>
    private (OutageLevel Level, double Floor)[] Levels(Work work) =>
        [.. OutageLevel.Covering(target).Select(level => (level, Relaxed(level, work).Floor)).OrderBy(level => level.Floor)];

    private Entry[]? CheapestPick(Func<Sketch, double> riskOf, double allowance, Work work)
    {
        Menu menu;
        bool hasLearnt;
        do
        {
            menu = new(Entries(riskOf, table => table.IsTangle ? [] : Unmeasured(table, work), work), allowance);
            hasLearnt = menu.CanFit && MeasureWithin(menu, menu.Floor + NarrowestWindow(menu), work);
            foreach (Tangle tangle in tables.Select(table => table.Tangle).OfType<Tangle>())
            {
                hasLearnt |= tangle.Improve(menu.CanFit ? menu.Price : double.PositiveInfinity, best.Costs, work);
            }
        }
        while (hasLearnt && work.IsLeft);

        Entry[]? Measured() => new Menu(Entries(riskOf, _ => [], work), allowance) is { CanFit: true } known ? MenuWalk.Cheapest(known, work) : null;
        Entry[]? pick = Measured();
        Price = menu.CanFit ? menu.Price : Price;
        for (int module = 0; module < tables.Length && pick is not null; module++)
        {
            if (tables[module].Tangle is { } tangle)
            {
                double spare = allowance - pick.Sum(entry => entry.Risk);
                tangle.Fit(pick[module].Options!, pick[module].Risk + spare, best.Costs, work);
                pick = Measured();
            }
        }

        return pick;
    }

    private Menu Relaxed(OutageLevel level, Work work)
    {
        double longestOutage = 0;
        foreach (ChoiceTable table in tables)
        {
            foreach (Choice choice in table.Measured)
            {
                longestOutage = choice.Risk?.Outage is double outage && outage <= level.Most ? Math.Max(longestOutage, outage) : longestOutage;
            }
        }

        longestOutage = Math.Max(longestOutage, level.Least);
        Entry[][] entries = Entries(risk => level.RiskOf(risk, longestOutage), table => StandIns(table, work), work);
        return new(entries, level.AllowanceFor(entries, target));
    }

    private IEnumerable<(double Cost, Sketch Risk)> StandIns(ChoiceTable table, Work work) =>
        [.. Unmeasured(table, work), .. table.Measured.Where(choice => choice.Risk is null).Select(choice => (table.CostOf(choice.Options, best.Costs), table.Module.Floor))];

    private IEnumerable<(double Cost, Sketch Risk)> Unmeasured(ChoiceTable table, Work work) =>
        table.CheapestUnmeasured(best.Costs, 1, work).Select(cheapest => (cheapest.Cost, table.Module.Floor));

    private Entry[][] Entries(Func<Sketch, double> riskOf, Func<ChoiceTable, IEnumerable<(double Cost, Sketch Risk)>> standInsOf, Work work)
    {
        Entry[] Of(ChoiceTable table)
        {
            // A tangle's choices that miss the target still show the price of risk.
            double mostRisk = table.IsTangle ? double.PositiveInfinity : target.MostRisk;
            List<Entry> entries = new(table.Measured.Count + 1);
            void Add(double cost, Sketch? risk, int[]? options)
            {
                if (double.IsFinite(cost) && risk is not null && !(risk.Mean > mostRisk) && riskOf(risk) is var added && double.IsFinite(added))
                {
                    entries.Add(new(cost, added, risk, options));
                }
            }

            foreach (Choice choice in table.Measured)
            {
                Add(table.CostOf(choice.Options, best.Costs), choice.Risk, choice.Options);
            }

            foreach ((double cost, Sketch risk) in standInsOf(table))
            {
                Add(cost, risk, null);
            }

            work.Spend(WorkOfEntry * (entries.Count + 10));
            return [.. entries];
        }

        return Array.ConvertAll(tables, Of);
    }

    /// <summary>Measures more of each module whose cheapest unmeasured choice could be in a pick under a cost. False if there is none.</summary>
    private bool MeasureWithin(Menu menu, double reach, Work work)
    {
        bool hasMeasured = false;
        foreach ((int module, ChoiceTable table) in tables.Index().Where(entry => !entry.Item.IsTangle))
        {
            double floorValue = menu.Price * table.Module.Floor.Mean;
            int standIn = Array.FindIndex(menu.Entries[module], entry => entry.Options is null);
            if (standIn < 0 || menu.Floor + menu.Excess(module, menu.Entries[module][standIn]) >= reach)
            {
                continue;
            }

            // While the stand-in is itself the best, nothing shows how far to go.
            bool isBest = menu.Excess(module, menu.Entries[module][standIn]) <= 0;
            double mostCost = isBest ? double.PositiveInfinity : menu.LeastValues[module] - floorValue + (reach - menu.Floor);
            int count = Math.Max(1, table.Measured.Count / (isBest ? 4 : 1));
            foreach ((int index, (int[] options, double cost)) in table.CheapestUnmeasured(best.Costs, count, work).Index())
            {
                if ((cost < mostCost || index == 0) && work.IsLeft)
                {
                    table.Measure(options, work);
                    hasMeasured = true;
                }
            }
        }

        return hasMeasured;
    }

    /// <summary>Null if the pick holds a stand-in.</summary>
    private int[]? ScheduleOf(Entry[] pick)
    {
        int[] schedule = new int[target.Options.Length];
        for (int module = 0; module < pick.Length; module++)
        {
            if (pick[module].Options is not { } options)
            {
                return null;
            }

            for (int test = 0; test < options.Length; test++)
            {
                schedule[tables[module].Module.Tests[test]] = options[test];
            }
        }

        return schedule;
    }
}

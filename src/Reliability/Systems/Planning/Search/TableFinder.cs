using Reliability.Systems.Analysis;

namespace Reliability.Systems.Planning;

/// <summary>Looks for a good schedule as a pick of one choice for each module. It proves nothing.</summary>
internal sealed class TableFinder(TargetTables target, Incumbent best, TableMenus menus)
{
    private const int MostTunings = 8;

    private readonly ChoiceTable[] tables = target.Tables;

    /// <summary>Offers the best pick for an allowance, which is then tuned by that pick's exact figure.</summary>
    /// <param name="level">Null takes the outages of the modules to add, as they do on different dates.</param>
    /// <param name="work">The allowance.</param>
    public void Find(OutageLevel? level, Work work)
    {
        double RiskOf(Sketch risk) => level is not { } range ? risk.Mean : risk.Outage <= range.Most ? risk.Calm : double.PositiveInfinity;
        double allowed = target.Allowed.Value, allowance = allowed - (level?.Least ?? 0), tooMuch = double.PositiveInfinity;
        int[]? last = null;
        for (int tuning = 0; tuning < MostTunings && work.IsLeft; tuning++)
        {
            if (CheapestPick(RiskOf, allowance, work) is not { } pick || menus.ScheduleOf(pick) is not { } schedule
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

    private Entry[]? CheapestPick(Func<Sketch, double> riskOf, double allowance, Work work)
    {
        Menu menu;
        bool hasLearnt;
        do
        {
            menu = new(menus.Entries(riskOf, table => table.Descent is not null ? [] : menus.Unmeasured(table, work), work), allowance);
            hasLearnt = menu.CanFit && menus.MeasureWithin(menu, menu.Floor + TableMenus.NarrowestWindow(menu), work);
            foreach (Descent descent in tables.Select(table => table.Descent).OfType<Descent>())
            {
                hasLearnt |= descent.Improve(menu.CanFit ? menu.Price : double.PositiveInfinity, best.Costs, work);
            }
        }
        while (hasLearnt && work.IsLeft);

        Entry[]? Measured() => new Menu(menus.Entries(riskOf, _ => [], work), allowance) is { CanFit: true } known ? MenuWalk.Cheapest(known, work) : null;
        Entry[]? pick = Measured();
        for (int module = 0; module < tables.Length && pick is not null; module++)
        {
            if (tables[module] is { IsTangle: true, Descent: { } descent })
            {
                double spare = allowance - pick.Sum(entry => entry.Risk);
                descent.Fit(pick[module].Options!, pick[module].Risk + spare, best.Costs, work);
                pick = Measured();
            }
        }

        return pick;
    }
}

using Reliability.Systems.Analysis;

namespace Reliability.Systems.Planning;

/// <summary>
/// Puts a floor under the cost of a target's schedules, by walking the picks of one choice for each module. Better ones are offered on the way.
/// </summary>
internal sealed class TableProof(TargetTables target, Incumbent best, TableMenus menus)
{
    private const int WorkOfTightening = 60;
    private const double Widening = 3;

    /// <summary>A floor under the cost of every schedule in a level that meets the target. It reaches the best's cost if there is work enough.</summary>
    /// <remarks>
    /// Picks are walked within a window above the relaxed floor. Each window that holds no schedule raises the floor. No module may be a tangle.
    /// </remarks>
    public double Prove(OutageLevel level, Work work)
    {
        double floor = double.NegativeInfinity, window = 0;
        while (true)
        {
            Menu menu = Relaxed(level, work);
            floor = Math.Max(floor, FloorOf(menu));
            if (floor >= best.CostToBeat || !work.IsLeft)
            {
                return floor;
            }

            window = Math.Max(window, TableMenus.NarrowestWindow(menu));
            double reach = Math.Min(best.CostToBeat, menu.Floor + window);
            if (menus.MeasureWithin(menu, reach, work))
            {
                continue;
            }

            // A pick with a stand-in, or one that cannot be judged, might be a schedule.
            var walk = new MenuWalk(menu, reach, level.Least);
            if (!walk.Run((pick, _) => menus.ScheduleOf(pick) is not { } schedule || best.Offer(schedule, work) != false, work))
            {
                return floor;
            }

            if (walk.Ceiling < reach || reach >= best.CostToBeat)
            {
                return Math.Max(floor, walk.Ceiling);
            }

            if (reach > menu.Entries.Sum(some => some.Max(entry => entry.Cost)))
            {
                return target.HasManyModules ? best.CostToBeat : double.PositiveInfinity;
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
            least = Math.Min(least, rivals == 0 ? floor : Math.Max(floor, FloorIn(level, work.Part(1.0 / rivals))));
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

    private double FloorIn(OutageLevel level, Work work)
    {
        const long MostWorkOfLongWalk = 150_000_000;
        if (!target.HasManyModules)
        {
            return Prove(level, work);
        }

        // Only a measured menu can be squeezed, and a long walk seldom ends.
        for (bool hasMeasured = true; hasMeasured && work.IsLeft;)
        {
            Menu menu = Relaxed(level, work);
            hasMeasured = menu.CanFit && menus.MeasureWithin(menu, Math.Min(best.CostToBeat, menu.Floor + TableMenus.NarrowestWindow(menu)), work);
        }

        double walked = Prove(level, work.Part(MostWorkOfLongWalk));
        return walked >= best.CostToBeat || target.Model.IsSum ? walked : Squeezed(level, walked, work);
    }

    /// <summary>The lower a ceiling, the more it tightens a menu. This finds, by halving, the highest that the menu's floor still reaches.</summary>
    private double Squeezed(OutageLevel level, double floor, Work work)
    {
        const int Halvings = 6, Tightenings = 3;
        double tooHigh = best.CostToBeat;
        for (int halving = 0; halving < Halvings && double.IsFinite(tooHigh) && work.IsLeft; halving++)
        {
            double ceiling = (floor + tooHigh) / 2;
            Menu menu = Relaxed(level, work, ceiling, Tightenings);
            if (menu.Floor < ceiling && menus.MeasureWithin(menu, menu.Floor + TableMenus.NarrowestWindow(menu), work))
            {
                menu = Relaxed(level, work, ceiling, Tightenings);
            }

            floor = Math.Max(floor, Math.Min(ceiling, menu.Floor));
            tooHigh = menu.Floor < ceiling ? ceiling : tooHigh;
        }

        return floor;
    }

    /// <summary>A tightened menu says nothing of schedules that are no cheaper than the best.</summary>
    private double FloorOf(Menu menu) => target.HasManyModules ? Math.Min(menu.Floor, best.CostToBeat) : menu.Floor;

    /// <summary>Each with its relaxed floor, the lowest first.</summary>
    private (OutageLevel Level, double Floor)[] Levels(Work work) =>
        [.. OutageLevel.Covering(target).Select(level => (level, Floor: FloorOf(Relaxed(level, work)))).OrderBy(level => level.Floor)];

    private Menu Relaxed(OutageLevel level, Work work) =>
        Relaxed(level, work, best.CostToBeat, tightenings: target.HasManyModules && !target.Model.IsSum ? 2 : 0);

    private Menu Relaxed(OutageLevel level, Work work, double ceiling, int tightenings)
    {
        double longestOutage = target.Tables.SelectMany(table => table.Outages).Where(outage => outage <= level.Most).Append(level.Least).Max();
        Entry[][] entries = menus.Entries(risk => level.RiskOf(risk, longestOutage), table => StandIns(table, work), work, isProof: true);
        var menu = new Menu(entries, level.AllowanceFor(entries, target));
        for (int count = 0; count < tightenings; count++)
        {
            menu = level.Tightened(menu, ceiling, target);
            work.Spend(WorkOfTightening * entries.Sum(some => some.Length));
        }

        return menu;
    }

    private IEnumerable<(double Cost, Sketch Risk)> StandIns(ChoiceTable table, Work work) =>
        [.. menus.Unmeasured(table, work), .. table.Refused.Select(choice => (table.CostOf(choice.Options, best.Costs), table.Module.Floor))];
}

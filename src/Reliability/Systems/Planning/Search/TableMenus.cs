using Reliability.Systems.Analysis;

namespace Reliability.Systems.Planning;

/// <summary>Turns what has been measured of a target's modules into the entries of a menu, and measures more as it comes into reach.</summary>
/// <param name="target">Has the modules.</param>
/// <param name="costs">By test and option.</param>
internal sealed class TableMenus(TargetTables target, double[][] costs)
{
    private const int WorkOfEntry = 60;
    private const double FirstWindow = 0.01;

    private readonly ChoiceTable[] tables = target.Tables;

    // Used again for each module of each menu.
    private readonly List<Entry> entries = [];

    /// <summary>How far above a menu's floor to look at first.</summary>
    public static double NarrowestWindow(Menu menu) => Math.Max(1e-9, FirstWindow * menu.Fitting.Sum(entry => Math.Abs(entry.Cost)) / menu.Entries.Length);

    /// <summary>One stand-in for all the choices of a module that have not been measured, if there are any.</summary>
    public IEnumerable<(double Cost, Sketch Risk)> Unmeasured(ChoiceTable table, Work work) =>
        table.CheapestUnmeasured(costs, 1, work).Select(cheapest => (cheapest.Cost, table.Module.Floor));

    /// <summary>By module: its open choices that could be in a schedule, and then its stand-ins.</summary>
    public Entry[][] Entries(
        Func<Sketch, double> riskOf, Func<ChoiceTable, IEnumerable<(double Cost, Sketch Risk)>> standInsOf, Work work, bool isProof = false)
    {
        Entry[] Of(ChoiceTable table)
        {
            // For a descent, choices that miss the target still show the price of risk.
            double mostRisk = table.Descent is not null && !isProof ? double.PositiveInfinity : target.MostRisk;
            entries.Clear();
            void Add(double cost, Sketch? risk, int[]? options)
            {
                if (double.IsFinite(cost) && risk is not null && !(risk.Mean > mostRisk) && riskOf(risk) is var added && double.IsFinite(added))
                {
                    entries.Add(new(cost, added, risk, options));
                }
            }

            foreach (Choice choice in table.Measured)
            {
                Add(table.CostOf(choice.Options, costs), choice.Risk, choice.Options);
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
    public bool MeasureWithin(Menu menu, double reach, Work work)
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

            // While the stand-in is itself the best, only a choice that could beat those measured is of use.
            bool isBest = menu.Excess(module, menu.Entries[module][standIn]) <= 0;
            double mostCost = isBest ? menu.LeastMeasuredValue(module) : menu.LeastValues[module] - floorValue + (reach - menu.Floor);
            int count = isBest ? 2 + (table.Measured.Count / 3) : 8 + table.Measured.Count;
            foreach ((int index, (int[] options, double cost)) in table.CheapestUnmeasured(costs, count, work).Index())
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
    public int[]? ScheduleOf(Entry[] pick)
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

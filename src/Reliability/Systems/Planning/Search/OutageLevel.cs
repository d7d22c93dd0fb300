using Reliability.Systems.Analysis;

namespace Reliability.Systems.Planning;

/// <summary>The schedules in which the longest outage of any module lies in a range.</summary>
/// <remarks>
/// Modules that are tested on the same dates are out together, so their outages do not add. The whole is out for at least the
/// longest of them. Each module's other risk counts, but for what that outage could hide.
/// </remarks>
internal readonly record struct OutageLevel(double Least, double Most)
{
    private const int MostLevels = 24;

    // Each gives a floor, and the best is taken.
    private static readonly double[] Slopes = [1.16, 1.5, 3, 8];

    public static OutageLevel Any => new(0, 1);

    /// <summary>Between them they cover every schedule that could meet the target.</summary>
    public static OutageLevel[] Covering(TargetTables target)
    {
        double allowed = target.Allowed.Value * (1 + Sketch.Margin);
        IEnumerable<double> measured = target.Tables.SelectMany(table => table.Outages);
        double[] outages = [.. measured.Where(outage => outage > 0 && outage < allowed).Order().DistinctBy(outage => (float)outage)];
        int step = (outages.Length / MostLevels) + 1;

        // Each level begins just under an outage that was measured, so that it is charged nearly in full.
        double[] edges = [0, .. outages.Where((_, index) => index % step == 0).Select(outage => outage * (1 - 1e-6)), allowed];
        return [.. edges.Zip(edges.Skip(1), (least, most) => new OutageLevel(least, most))];
    }

    /// <summary>What a choice adds to the sum; infinite if it is out of this level.</summary>
    /// <param name="risk">Of the choice.</param>
    /// <param name="longestOutage">Of any choice in the level.</param>
    public double RiskOf(Sketch risk, double longestOutage) => risk.Outage > Most ? double.PositiveInfinity : risk.CalmBeside(longestOutage);

    /// <summary>No pick whose risks add up to more than this meets the target.</summary>
    /// <remarks>
    /// The sum of the root mean squares is at most slope·S + rest, for a sum of risks S. Putting that in
    /// <see cref="TargetTables.SeriesFloor"/> gives a quadratic for the greatest S.
    /// </remarks>
    public double AllowanceFor(Entry[][] entries, TargetTables target)
    {
        double allowed = target.MostRisk - Least, allowance = double.PositiveInfinity;
        if (target.Model.IsSum || entries.Length == 1)
        {
            return allowed;
        }

        foreach (double slope in Slopes)
        {
            double rest = 0;
            foreach (Entry[] some in entries)
            {
                double most = 0;
                foreach (ref readonly Entry entry in some.AsSpan())
                {
                    most = Math.Max(most, entry.Sketch.RootMeanSquare - (slope * entry.Risk));
                }

                rest += most;
            }

            double linear = 1 - (slope * rest), constant = allowed + (rest * rest / 2), discriminant = (linear * linear) - (2 * slope * slope * constant);
            allowance = linear > 0 && discriminant > 0 ? Math.Min(allowance, 2 * constant / (linear + Math.Sqrt(discriminant))) : allowance;
        }

        return allowance;
    }

    /// <summary>The same menu, with the smaller allowance that holds for picks under a cost, since those cannot have the greatest root mean squares.</summary>
    public Menu Tightened(Menu menu, double ceiling, TargetTables target)
    {
        if (!menu.CanFit || !(ceiling > menu.Floor) || double.IsInfinity(ceiling))
        {
            return menu;
        }

        // A pick under the ceiling has only so much excess to spend. The most that this can buy is a relaxed problem too.
        Entry[] Bought(Entry[] entries, int module) =>
            Array.ConvertAll(entries, entry => entry with { Cost = -entry.Sketch.RootMeanSquare, Risk = menu.Excess(module, entry) });
        double mostRootMeanSquare = -new Menu([.. menu.Entries.Select(Bought)], ceiling - menu.Floor).Floor;
        double allowance = target.MostRisk - Least + (mostRootMeanSquare * mostRootMeanSquare / 2);
        return allowance < menu.Allowance ? new(menu.Entries, allowance) : menu;
    }
}

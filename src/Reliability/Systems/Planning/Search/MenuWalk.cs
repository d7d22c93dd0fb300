namespace Reliability.Systems.Planning;

/// <summary>Visits every pick of a menu that fits and costs less than a ceiling, depth first, with the most promising entries first.</summary>
internal sealed class MenuWalk
{
    private const int WorkOfStep = 12, StepsInBatch = 2000;

    private readonly Menu menu;
    private readonly double outageAllowedFor;

    // By depth. Modules with a real choice come last, so that the others are passed once.
    private readonly int[] modules;
    private readonly (Entry Entry, double Excess)[][] candidates;
    private readonly double[] leastCostFrom, leastRiskFrom, mostRiskFrom;

    /// <param name="menu">One that can fit.</param>
    /// <param name="ceiling">Picks must cost less.</param>
    /// <param name="outageAllowedFor">What the menu's allowance leaves room for. A pick with a longer outage has that much less.</param>
    public MenuWalk(Menu menu, double ceiling, double outageAllowedFor)
    {
        this.menu = menu;
        this.outageAllowedFor = outageAllowedFor;
        Ceiling = ceiling;
        (Entry Entry, double Excess)[][] byModule = [.. menu.Entries.Select((_, module) => Within(module, ceiling - menu.Floor))];
        modules =
        [
            .. Enumerable.Range(0, byModule.Length)
                .OrderByDescending(module => byModule[module] is [_, var second, ..] ? second.Excess : double.PositiveInfinity),
        ];
        candidates = Array.ConvertAll(modules, module => byModule[module]);
        leastCostFrom = SumsFrom(some => some.Min(candidate => candidate.Entry.Cost));
        leastRiskFrom = SumsFrom(some => some.Min(candidate => candidate.Entry.Risk));
        mostRiskFrom = SumsFrom(some => some.Max(candidate => candidate.Entry.Risk));
    }

    /// <summary>Is shown a pick by module, and its cost. It says whether only cheaper picks are now of interest.</summary>
    public delegate bool Visitor(Entry[] pick, double cost);

    /// <summary>After a walk that finished: every pick that fits and is cheaper than this has been turned down.</summary>
    public double Ceiling { get; private set; }

    /// <summary>The cheapest pick that a short search finds, for a menu that can fit.</summary>
    public static Entry[] Cheapest(Menu menu, Work work)
    {
        const long MostWork = 10_000_000;
        Entry[] cheapest = menu.Fitting;
        bool Keep(Entry[] pick, double cost)
        {
            cheapest = [.. pick];
            return true;
        }

        // Narrow windows come first, since a walk that runs out of work has only tried changes to its last modules.
        Work walking = work.Part(MostWork);
        double CostToBeat() => Incumbent.JustUnder(cheapest.Sum(entry => entry.Cost));
        for (double window = (CostToBeat() - menu.Floor) / 256, reach = menu.Floor; window > 0 && reach < CostToBeat() && walking.IsLeft; window *= 2)
        {
            reach = Math.Min(CostToBeat(), menu.Floor + window);
            new MenuWalk(menu, reach, outageAllowedFor: double.PositiveInfinity).Run(Keep, walking);
        }

        return cheapest;
    }

    /// <summary>False if the work ran out first.</summary>
    public bool Run(Visitor visit, Work work)
    {
        var pick = new Entry[modules.Length];
        var path = new Step[modules.Length + 1];
        path[0] = new(0, 0, 0, outageAllowedFor);
        int[] next = new int[modules.Length + 1];
        for (int depth = 0, steps = 1; depth >= 0; steps++)
        {
            if (steps % StepsInBatch == 0)
            {
                work.Spend(WorkOfStep * StepsInBatch);
            }

            if ((steps % StepsInBatch == 0 || depth == modules.Length) && !work.IsLeft)
            {
                return false;
            }

            if (depth == modules.Length)
            {
                Ceiling = visit(pick, path[depth].Cost) ? Incumbent.JustUnder(path[depth].Cost) : Ceiling;
                depth--;
            }
            else if (next[depth] == candidates[depth].Length || menu.Floor + path[depth].Excess + candidates[depth][next[depth]].Excess >= Ceiling)
            {
                depth--;
            }
            else
            {
                (Entry entry, double excess) = candidates[depth][next[depth]++];
                Step here = path[depth];
                Step further = new(here.Cost + entry.Cost, here.Risk + entry.Risk, here.Excess + excess, Math.Max(here.Outage, entry.Sketch.Outage));
                if (IsPromising(further, depth + 1))
                {
                    pick[modules[depth]] = entry;
                    depth++;
                    path[depth] = further;
                    next[depth] = 0;
                }
            }
        }

        return true;
    }

    private bool IsPromising(in Step step, int depth)
    {
        double furtherOutage = step.Outage > outageAllowedFor ? step.Outage - outageAllowedFor : 0;

        // Whatever of the allowance cannot be used is paid for all the same.
        double unused = Math.Max(furtherOutage, menu.Allowance - step.Risk - mostRiskFrom[depth]);
        return step.Risk + furtherOutage + leastRiskFrom[depth] <= menu.Allowance
            && step.Cost + leastCostFrom[depth] < Ceiling
            && (menu.Price == 0 || depth == modules.Length || menu.Floor + step.Excess + (menu.Price * unused) < Ceiling);
    }

    private (Entry, double)[] Within(int module, double mostExcess)
    {
        List<(Entry Entry, double Excess)> within = [];
        foreach (ref readonly Entry entry in menu.Entries[module].AsSpan())
        {
            if (menu.Excess(module, entry) is var excess && excess <= Math.Max(0, mostExcess))
            {
                within.Add((entry, excess));
            }
        }

        return [.. within.OrderBy(candidate => candidate.Excess)];
    }

    private double[] SumsFrom(Func<(Entry Entry, double Excess)[], double> figure)
    {
        double[] sums = new double[candidates.Length + 1];
        for (int depth = candidates.Length - 1; depth >= 0; depth--)
        {
            sums[depth] = sums[depth + 1] + figure(candidates[depth]);
        }

        return sums;
    }

    private readonly record struct Step(double Cost, double Risk, double Excess, double Outage);
}

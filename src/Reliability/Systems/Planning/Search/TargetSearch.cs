namespace Reliability.Systems.Planning;

/// <summary>What a search came to.</summary>
/// <param name="Schedule">An option for each of its tests; null if none was found.</param>
/// <param name="Cost">Infinite if none was.</param>
/// <param name="Bound">No schedule that meets the targets costs less.</param>
/// <param name="Price">The yearly cost of less risk, for each unit of it.</param>
internal sealed record Solution(int[]? Schedule, double Cost, double Bound, double Price)
{
    public bool IsProven => Reaches(Bound, Cost);

    /// <summary>Whether a bound is a cost, but for rounding.</summary>
    public static bool Reaches(double bound, double cost) => bound >= cost || (double.IsFinite(cost) && cost - bound <= 1e-9 * Math.Abs(cost));
}

/// <summary>Searches the schedules of some targets that have just the same tests. It can be run again under other costs.</summary>
/// <remarks>The tightest target gives the relaxed problem, and every schedule is held against them all. It belongs to one thread at a time.</remarks>
internal sealed class TargetSearch(TargetTables[] targets, Work allowance)
{
    private const int MostRemembered = 16, MostModulesWalkedAtOnce = 8;

    // A proof that is this close is not worth much more work.
    private const double CloseGap = 0.002;
    private const long WorkOfQuickProof = 200_000_000;

    private readonly List<int[]> met = [];

    public TargetTables[] Targets => targets;

    public int[] Tests => targets[0].Model.Tests;

    /// <summary>For all its runs together.</summary>
    public Work Work => allowance;

    /// <summary>The target whose price a solution gives.</summary>
    public TargetTables Tightest { get; private set; } = targets[0];

    /// <param name="costs">By test and option; infinite for an option that is closed.</param>
    /// <param name="ceiling">Dearer schedules are of no interest.</param>
    /// <param name="work">A part of <see cref="Work"/>.</param>
    public Solution Solve(double[][] costs, double ceiling, Work work)
    {
        var best = new Incumbent(costs, ceiling, Meets);
        int[] cheapest = [.. Tightest.Options.Zip(costs, LongestOfCheapest)];
        double bound = Array.Exists(targets, target => target.IsOutOfReach) ? double.PositiveInfinity : best.CostOf(cheapest), price = 0;
        if (bound < ceiling && best.Offer(cheapest, work) != true)
        {
            Recall(best, cheapest, work);
            (double floor, price) = Search(best, work);
            bound = Math.Max(bound, floor);
        }

        if (best.Schedule is { } found && !met.Contains(found, SameOptions.Comparer))
        {
            met.Insert(0, found);
            met.RemoveRange(Math.Min(met.Count, MostRemembered), Math.Max(0, met.Count - MostRemembered));
        }

        return new(best.Schedule, best.Cost, Math.Min(bound, best.Cost), price);
    }

    /// <summary>Null if that is past a limit on dates.</summary>
    public bool? Meets(int[] schedule, Work work)
    {
        bool? verdict = true;
        foreach (TargetTables target in targets)
        {
            verdict &= verdict == false ? false : target.Meets(schedule, work);
        }

        return verdict;
    }

    /// <summary>Of equals, the one with the longest interval and then the dates as given.</summary>
    public static int LongestOfCheapest(Timing[] options, double[] costs)
    {
        int cheapest = 0;
        for (int option = 1; option < costs.Length; option++)
        {
            bool isLongerEqual = costs[option] == costs[cheapest] && options[option].Hours > options[cheapest].Hours;
            cheapest = costs[option] < costs[cheapest] || isLongerEqual ? option : cheapest;
        }

        return cheapest;
    }

    /// <summary>Starts from what earlier runs found, and from the latest of those with its closed options replaced.</summary>
    private void Recall(Incumbent best, int[] cheapest, Work work)
    {
        foreach (int[] schedule in met)
        {
            best.Remember(schedule);
        }

        if (met is [int[] latest, ..] && double.IsInfinity(best.CostOf(latest)))
        {
            best.Offer([.. latest.Select((option, test) => double.IsFinite(best.Costs[test][option]) ? option : cheapest[test])], work);
        }
    }

    private (double Floor, double Price) Search(Incumbent best, Work work)
    {
        ChooseTightest(best, work);
        var tables = new TableSearch(Tightest, best);
        var local = new LocalSearch(Tightest, best);
        double floor = double.NegativeInfinity;
        bool IsDone() => floor >= best.CostToBeat;

        if (!Tightest.HasTangle && Tightest.Tables.Length <= MostModulesWalkedAtOnce)
        {
            floor = tables.Prove(OutageLevel.Any, work.Part(0.5));
        }

        if (!IsDone())
        {
            Find(best, tables, local, work.Part(0.5));
            floor = Math.Max(floor, Tightest.HasTangle ? Tightest.TangentFloor(best, work.Part(0.5)) : tables.ProveByLevel(work.Part(WorkOfQuickProof)));
        }

        if (!IsDone() && (!(best.Cost - floor < CloseGap * best.Cost) || Tightest.Tables.Length <= 2 * MostModulesWalkedAtOnce))
        {
            local.Polish(work.Part(0.25));
            floor = Math.Max(floor, Tightest.HasTangle ? GridSearch.Floor(Tightest, best, local, work) : tables.ProveByLevel(work.Part(0.5)));
        }

        return (floor, tables.Price);
    }

    private void Find(Incumbent best, TableSearch tables, LocalSearch local, Work work)
    {
        int[]? safest = best.Schedule is null || Tightest.HasTangle ? local.Ladder(work) : null;
        tables.Find(null, work.Part(0.7));
        foreach (OutageLevel level in tables.PromisingLevels(work))
        {
            tables.Find(level, work.Part(0.3));
        }

        if (best.Schedule is null && safest is not null)
        {
            local.Safer(safest, work);
        }
    }

    /// <summary>The one that is nearest its limit under a schedule that meets them all.</summary>
    private void ChooseTightest(Incumbent best, Work work)
    {
        if (targets.Length > 1)
        {
            int[] schedule = best.Schedule ?? new LocalSearch(Tightest, best).Ladder(work);
            Tightest = targets.MaxBy(target => target.Estimate(best.Schedule ?? schedule, work) / target.Allowed.Value)!;
        }
    }
}

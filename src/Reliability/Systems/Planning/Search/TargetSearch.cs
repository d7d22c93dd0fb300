namespace Reliability.Systems.Planning;

/// <summary>What a search came to.</summary>
/// <param name="Schedule">An option for each of its tests; null if none was found.</param>
/// <param name="Cost">Infinite if none was.</param>
/// <param name="Bound">No schedule that meets the targets costs less.</param>
internal sealed record Solution(int[]? Schedule, double Cost, double Bound)
{
    public bool IsProven => Reaches(Bound, Cost);

    /// <summary>Whether a bound is a cost, but for rounding.</summary>
    public static bool Reaches(double bound, double cost) => bound >= cost || (double.IsFinite(cost) && cost - bound <= 1e-9 * Math.Abs(cost));
}

/// <summary>Searches the schedules of some targets that have just the same tests. It can be run again under other costs.</summary>
/// <remarks>The tightest target gives the relaxed problem, and every schedule is held against them all. It belongs to one thread at a time.</remarks>
internal sealed class TargetSearch(TargetTables[] targets, Work allowance)
{
    private const int MostRemembered = 16, MostModulesAlwaysProven = 16;

    // A proof that is this close is not worth much more work, and one that is this wide may be bettered by a tangent.
    private const double CloseGap = 0.002, WideGap = 0.05;
    private const long WorkOfQuickProof = 200_000_000, MostWorkOfPolish = 500_000_000, MostWorkOfProof = 3_000_000_000;

    private readonly List<int[]> met = [];

    public TargetTables[] Targets => targets;

    public int[] Tests => targets[0].Model.Tests;

    /// <summary>For all its runs together.</summary>
    public Work Work => allowance;

    private TargetTables Tightest { get; set; } = targets[0];

    /// <param name="costs">By test and option; infinite for an option that is closed.</param>
    /// <param name="ceiling">Dearer schedules are of no interest.</param>
    /// <param name="work">A part of <see cref="Work"/>.</param>
    public Solution Solve(double[][] costs, double ceiling, Work work)
    {
        var best = new Incumbent(costs, ceiling, Meets);
        int[] cheapest = [.. Tightest.Options.Zip(costs, LongestOfCheapest)];
        double bound = Array.Exists(targets, target => target.IsOutOfReach) ? double.PositiveInfinity : best.CostOf(cheapest);
        if (bound < ceiling && best.Offer(cheapest, work) != true)
        {
            Recall(best, cheapest, work);
            bound = Math.Max(bound, Search(best, work));
        }

        if (best.Schedule is { } found && !met.Contains(found, SameOptions.Comparer))
        {
            met.Insert(0, found);
            met.RemoveRange(Math.Min(met.Count, MostRemembered), Math.Max(0, met.Count - MostRemembered));
        }

        return new(best.Schedule, best.Cost, Math.Min(bound, best.Cost));
    }

    /// <summary>The target that is nearest its limit under a schedule.</summary>
    public TargetTables TightestUnder(int[] schedule, Work work) => targets.MaxBy(target => target.Estimate(schedule, work) / target.Allowed.Value)!;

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

    /// <summary>Each step is taken only if those before it have left a gap.</summary>
    private double Search(Incumbent best, Work work)
    {
        ChooseTightest(best, work);
        var menus = new TableMenus(Tightest, best.Costs);
        var proof = new TableProof(Tightest, best, menus);
        var local = new LocalSearch(Tightest, best);
        double floor = Tightest.HasTangle || Tightest.HasManyModules ? double.NegativeInfinity : proof.Prove(OutageLevel.Any, work.Part(0.5));
        bool HasGap(double share) => floor < best.CostToBeat && !(best.Cost - floor < share * best.Cost);

        if (HasGap(0))
        {
            Find(best, menus, proof, local, work.Part(0.5));
            floor = Tightest.HasTangle ? floor : Math.Max(floor, proof.ProveByLevel(work.Part(WorkOfQuickProof)));
        }

        if (HasGap(WideGap) && Tightest.HasDescent)
        {
            floor = Math.Max(floor, Tightest.TangentFloor(best, work.Part(0.5).Part(MostWorkOfProof)));
        }

        if (HasGap(Tightest.Tables.Length > MostModulesAlwaysProven ? CloseGap : 0))
        {
            local.Polish(work.Part(0.25).Part(MostWorkOfPolish));
            floor =
                Math.Max(floor, Tightest.HasTangle ? GridSearch.Floor(Tightest, best, local, work) : proof.ProveByLevel(work.Part(0.5).Part(MostWorkOfProof)));
        }

        return floor;
    }

    private void Find(Incumbent best, TableMenus menus, TableProof proof, LocalSearch local, Work work)
    {
        var finder = new TableFinder(Tightest, best, menus);
        int[]? safest = best.Schedule is null || Tightest.HasDescent ? local.Ladder(work) : null;
        finder.Find(null, work.Part(0.7));
        foreach (OutageLevel level in proof.PromisingLevels(work))
        {
            finder.Find(level, work.Part(0.3));
        }

        if (best.Schedule is null && safest is not null)
        {
            local.Safer(safest, work);
        }
    }

    private void ChooseTightest(Incumbent best, Work work)
    {
        if (targets.Length > 1)
        {
            int[] schedule = best.Schedule ?? new LocalSearch(Tightest, best).Ladder(work);
            Tightest = TightestUnder(best.Schedule ?? schedule, work);
        }
    }
}

namespace Reliability.Systems.Planning;

/// <summary>A search that pays its own share of each shared test, with its answer under those costs.</summary>
/// <param name="search">Of one target, or of several with the same tests.</param>
/// <param name="position">To begin with.</param>
internal sealed class Party(TargetSearch search, Party.Position position)
{
    // Of the work that it has left, for each further run.
    private const double ShareOfWork = 0.2;

    public TargetSearch Search => search;

    public Position Now { get; set; } = position;

    public Solution Solution => Now.Solution;

    /// <summary>Its position if one test had other costs.</summary>
    /// <param name="test">An index into its own tests.</param>
    /// <param name="costs">By option. None that is closed may be opened.</param>
    /// <param name="ceiling">Dearer schedules are of no interest.</param>
    public Position With(int test, double[] costs, double ceiling = double.PositiveInfinity)
    {
        double[][] changed = [.. Now.Costs];
        changed[test] = costs;

        // No schedule gets cheaper by more than the greatest fall in a cost.
        double leastRise = costs.Zip(Now.Costs[test], (after, before) => double.IsFinite(after) ? after - before : after).Min();
        double carried = Solution.Bound + leastRise;
        if (Solution is { Schedule: { } same, IsProven: true } && costs[same[test]] - Now.Costs[test][same[test]] == leastRise && double.IsFinite(leastRise))
        {
            return new(changed, Solution with { Cost = Solution.Cost + leastRise, Bound = carried });
        }

        Solution found = search.Solve(changed, ceiling, search.Work.Part(ShareOfWork));
        return new(changed, found with { Bound = Math.Min(found.Cost, Math.Max(found.Bound, carried)) });
    }

    /// <param name="Costs">By its own test, and by option.</param>
    /// <param name="Solution">Under those.</param>
    internal sealed record Position(double[][] Costs, Solution Solution);
}

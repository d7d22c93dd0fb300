namespace Reliability.Systems.Planning;

/// <summary>A party, and the index of a shared test among its own.</summary>
internal readonly record struct Owner(Party Party, int Index)
{
    public double[] Costs => Party.Now.Costs[Index];

    /// <summary>Null while it has no schedule.</summary>
    public int? Option => Party.Solution.Schedule?[Index];

    /// <summary>Its position with some more of the options closed.</summary>
    public Party.Position LimitedTo(Func<int, bool> isOpen, double ceiling = double.PositiveInfinity) =>
        Party.With(Index, [.. Costs.Select((cost, option) => isOpen(option) ? cost : double.PositiveInfinity)], ceiling);
}

/// <summary>A test that bears on several parties. For each option, their shares add up to its cost.</summary>
internal sealed class SharedTest(Owner[] owners)
{
    private const int MostCandidates = 6;

    public Owner[] Owners => owners;

    /// <summary>The options that its owners have chosen, in order.</summary>
    public int[] Chosen => [.. owners.Select(owner => owner.Option).OfType<int>().Distinct().Order()];

    public bool IsDisputed => Chosen.Length > 1;

    public int[] Open => [.. Enumerable.Range(0, owners[0].Costs.Length).Where(option => double.IsFinite(owners[0].Costs[option]))];

    /// <summary>The options on which its owners are likeliest to agree: some that they chose, and those between.</summary>
    public int[] Candidates()
    {
        int[] chosen = Chosen;
        int[] between = Array.FindAll(Open, option => option >= chosen[0] && option <= chosen[^1]);
        return [.. chosen.Union(between).Take(MostCandidates).Order()];
    }

    public double CostOf(int option) => owners.Sum(owner => owner.Costs[option]);

    /// <summary>
    /// Shares out its cost anew, so that every owner ranks the candidates as they all do together. Other options move with the nearest candidate.
    /// This is min-marginal averaging (Werner, 2007).
    /// </summary>
    /// <param name="candidates">Some options.</param>
    /// <param name="losses">By owner and candidate: what it would lose by taking that. Infinite if it cannot.</param>
    /// <returns>By owner and option.</returns>
    public double[][] Reshared(int[] candidates, double[][] losses)
    {
        double[] means = [.. candidates.Select((_, candidate) => losses.Average(own => own[candidate]))];
        int[] possible = [.. Enumerable.Range(0, candidates.Length).Where(candidate => double.IsFinite(means[candidate]))];
        double Change(int owner, int option)
        {
            if (Array.IndexOf(candidates, option) is int own and >= 0 && !possible.Contains(own))
            {
                return double.PositiveInfinity;
            }

            int? nearest = possible.Length > 0 ? possible.MinBy(candidate => Math.Abs(candidates[candidate] - option)) : null;
            return nearest is int near ? means[near] - losses[owner][near] : 0;
        }

        return [.. owners.Select((owner, index) => owner.Costs.Select((cost, option) => cost + Change(index, option)).ToArray())];
    }
}

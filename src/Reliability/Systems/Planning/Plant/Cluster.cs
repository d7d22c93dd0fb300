using Reliability.Numerics;

namespace Reliability.Systems.Planning;

/// <summary>Parties that are joined by shared tests, and must agree on them.</summary>
/// <remarks>
/// However the cost of a shared test is split among its owners, the sum of their separate bounds is a bound for them all (Lagrangian
/// decomposition: Guignard and Kim, 1987). So the shares are moved until the owners agree. What is still in dispute is then settled, test
/// by test, for a schedule; and by branch and bound, for a proof.
/// </remarks>
internal sealed class Cluster(Party[] parties, SharedTest[] shared, CancellationToken stop)
{
    private const int MostRounds = 8, MostDisputesToBranchOn = 12, MostBranches = 2000;

    private int branches;

    /// <summary>By party: the cheapest positions found that agree. Some have no schedule if no agreement was found.</summary>
    public Party.Position[] Agreed { get; private set; } = [];

    /// <summary>By party: its position under the last shares, before any dispute was settled.</summary>
    public Party.Position[] Bargained { get; private set; } = [];

    /// <summary>No plan that suits them all costs less.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    public double Cost => Agreed.Sum(position => position.Solution.Cost);

    private double SumOfBounds => parties.Sum(party => party.Solution.Bound);

    private SharedTest[] Disputed => Array.FindAll(shared, test => test.IsDisputed);

    private Party.Position[] Positions => Array.ConvertAll(parties, party => party.Now);

    public void Solve()
    {
        Bound = SumOfBounds;
        for (int round = 0; round < MostRounds && !stop.IsCancellationRequested && Disputed.Length > 0; round++)
        {
            InBatches(Disputed, Reshare);
            Bound = Math.Max(Bound, SumOfBounds);
        }

        Bargained = Positions;
        bool isWorthBranching = Disputed.Length is > 0 and <= MostDisputesToBranchOn;
        while (Disputed.Length > 0)
        {
            InBatches(Disputed, Settle);
        }

        Agreed = Positions;
        if (isWorthBranching)
        {
            Restore(parties, Bargained);
            Bound = Math.Max(Bound, Branch());
        }
    }

    /// <summary>Tests with no owner in common are worked on together, so the result does not depend on the number of threads.</summary>
    private static void InBatches(SharedTest[] tests, Action<SharedTest> work)
    {
        for (List<SharedTest> waiting = [.. tests]; waiting.Count > 0; waiting.RemoveAll(test => !test.IsDisputed))
        {
            HashSet<Party> busy = [];
            List<SharedTest> batch = [];
            foreach (SharedTest test in waiting.Where(test => !Array.Exists(test.Owners, owner => busy.Contains(owner.Party))))
            {
                batch.Add(test);
                busy.UnionWith(test.Owners.Select(owner => owner.Party));
            }

            InParallel.Each(batch.Count, index => work(batch[index]), default);
            waiting.RemoveAll(batch.ToHashSet().Contains);
        }
    }

    private static T[] ByOwner<T>(SharedTest test, Func<Owner, int, T> work)
    {
        var results = new T[test.Owners.Length];
        InParallel.Each(results.Length, index => results[index] = work(test.Owners[index], index), default);
        return results;
    }

    private static void Restore(IEnumerable<Party> some, Party.Position[] positions)
    {
        foreach ((Party party, Party.Position position) in some.Zip(positions))
        {
            party.Now = position;
        }
    }

    private static void Move(SharedTest test, Party.Position[] positions) => Restore(test.Owners.Select(owner => owner.Party), positions);

    private static void Reshare(SharedTest test)
    {
        int[] candidates = test.Candidates();
        double[] LossesOf(Owner owner, int _)
        {
            // An owner that would lose more than the others could gain need not find out how much more.
            double now = owner.Party.Solution.Cost, mostLoss = (0.2 * Math.Abs(test.CostOf(candidates[0]))) + (0.01 * Math.Abs(now));
            double LossAt(int candidate)
            {
                Solution solution = owner.LimitedTo(option => option == candidate, now + mostLoss).Solution;
                return double.IsFinite(solution.Bound) ? Math.Min(solution.Cost - now, mostLoss) : double.PositiveInfinity;
            }

            return Array.ConvertAll(candidates, candidate => double.IsFinite(now) ? LossAt(candidate) : 0);
        }

        double[][] shares = test.Reshared(candidates, ByOwner(test, LossesOf));
        Move(test, ByOwner(test, (owner, index) => owner.Party.With(owner.Index, shares[index])));
    }

    /// <summary>Closes all options but the one that costs its owners least together, or else that the most of them can take.</summary>
    private static void Settle(SharedTest test)
    {
        static (int Left, double Cost) Worth(Party.Position[] positions) => (
            positions.Count(position => position.Solution.Schedule is null),
            positions.Select(position => position.Solution.Cost).Where(double.IsFinite).Sum());
        Party.Position[] BestOf(int[] options) => options.Select(only => ByOwner(test, (owner, _) => owner.LimitedTo(option => option == only))).MinBy(Worth)!;

        Party.Position[] best = BestOf(test.Candidates());
        bool leavesSomeOut = Worth(best).Left > test.Owners.Count(owner => owner.Option is null);
        Move(test, leavesSomeOut ? BestOf(test.Open) : best);
    }

    /// <summary>A floor under every agreement within the present options, unless it is no cheaper than the best.</summary>
    private double Branch()
    {
        double floor = SumOfBounds;
        if (floor >= Incumbent.JustUnder(Cost) || ++branches > MostBranches || stop.IsCancellationRequested)
        {
            return floor;
        }

        if (Array.Find(shared, test => test.IsDisputed) is not { } disputed)
        {
            Agreed = parties.Sum(party => party.Solution.Cost) < Cost ? Positions : Agreed;
            return floor;
        }

        int shortest = disputed.Chosen[0];
        Party.Position[] before = Array.ConvertAll(disputed.Owners, owner => owner.Party.Now);
        double FloorOfHalf(bool isShorter)
        {
            Move(disputed, Array.ConvertAll(disputed.Owners, owner => owner.LimitedTo(option => option <= shortest == isShorter)));
            double ofHalf = Branch();
            Move(disputed, before);
            return ofHalf;
        }

        return Math.Min(FloorOfHalf(isShorter: true), FloorOfHalf(isShorter: false));
    }
}

using System.Runtime.InteropServices;
using Reliability.Numerics;
using Reliability.Systems.Analysis;
using Reliability.Systems.Lives;
using Logs = Reliability.Systems.Analysis.LeafHistory.Logs;

namespace Reliability.Systems.Planning;

/// <summary>A floor under the cost of a coherent system's schedules, however its parts are tangled.</summary>
/// <remarks>
/// Take a reference chance r for each leaf, which gives the system the chance R, and let a be the chance that the leaf is failed given that
/// the system is. By Jensen's inequality, other chances q give ln F ≥ ln R + Σ a·ln(q/r) + (1 − a)·ln((1 − q)/(1 − r)). The mission is cut
/// into pieces, each with its own reference, and the same inequality joins them. So the logarithm of the mean unavailability is above a
/// sum with one term for each test: a tangent, which leaves a <see cref="Menu"/>. A leaf that does not suit this is taken to be perfect.
/// </remarks>
internal sealed class TangentBound
{
    private const int MostPieces = 2000, PiecesInInterval = 8, MostTangents = 12, WorkOfTerm = 60;

    // Far above the rounding of the sums.
    private const double Margin = 1e-6;

    // A leaf that is this unlikely to be failed in a piece is taken to be perfect there.
    private const double LogOfNever = -200;

    private static readonly double[] Blends = [0.02, 0.05, 0.15, 0.3, 0.5], LeastRelevances = [0.03, 0.1, 0.3, 1];

    private readonly DiagramModule module;
    private readonly Timing[][] options;

    // By test, or one more for the leaves that no test moves; then by option.
    private readonly (int Leaf, LeafHistory? History)[][][] histories;
    private readonly HashSet<int> unsuited;
    private HashSet<int> perfect = [];

    /// <param name="module">The whole system.</param>
    /// <param name="options">By test.</param>
    /// <param name="work">Is charged.</param>
    public TangentBound(DiagramModule module, Timing[][] options, Work work)
    {
        this.module = module;
        this.options = options;
        (int, Life)[] unmoved = [.. module.Model.Lives.Index().Where(leaf => module.Movers[leaf.Index].Length == 0)];
        (int, LeafHistory?)[] Of((int Leaf, Life Life)[] leaves) => Array.ConvertAll(leaves, leaf => (leaf.Leaf, HistoryOf(leaf.Life, work)));
        histories = [.. options.Select((timings, test) => Array.ConvertAll(timings, timing => Of(module.OwnLeavesOf(test, timing)))), [Of(unmoved)]];
        unsuited = [.. histories.SelectMany(byOption => byOption).SelectMany(leaves => leaves).Where(leaf => leaf.History is null).Select(leaf => leaf.Leaf)];
    }

    private bool IsLongRun => module.MissionTime.IsInfinite;

    /// <summary>The best of several floors, each with more leaves taken to be perfect.</summary>
    /// <remarks>Any change in a leaf that is often failed lowers a tangent, even if that leaf hardly matters. It is then better left out.</remarks>
    /// <param name="allowed">The highest mean unavailability.</param>
    /// <param name="reference">A good schedule.</param>
    /// <param name="costs">By test and option.</param>
    /// <param name="work">The allowance.</param>
    public double Floor(double allowed, int[] reference, double[][] costs, Work work)
    {
        Menu MenuOf(Tangent tangent) => new([.. costs.Select((own, test) => Entries(own, tangent.Terms[test]))], Math.Log(allowed) + Margin - tangent.Constant);
        perfect = unsuited;
        if (!work.IsLeft || TangentAt(reference, work) is not { } first)
        {
            return double.NegativeInfinity;
        }

        (Tangent Tangent, HashSet<int> Perfect) best = (first, unsuited);
        foreach (double least in LeastRelevances.TakeWhile(_ => work.IsLeft))
        {
            perfect = [.. unsuited, .. Enumerable.Range(0, first.Relevances.Length).Where(leaf => first.Relevances[leaf] < least)];
            best = TangentAt(reference, work) is { } other && MenuOf(other).Floor > MenuOf(best.Tangent).Floor ? (other, perfect) : best;
        }

        perfect = best.Perfect;
        return Blended(best.Tangent, MenuOf, work).Floor;
    }

    private static Entry[] Entries(double[] costs, double[] terms) =>
        [.. costs.Select((cost, option) => Entry.OfOption(option, cost, terms[option])).Where(entry => double.IsFinite(entry.Cost))];

    /// <summary>Each further tangent is taken where those before it are weakest, and blended with them.</summary>
    private Menu Blended(Tangent tangent, Func<Tangent, Menu> menuOf, Work work)
    {
        Menu menu = menuOf(tangent);
        for (int count = 1; count < MostTangents && work.IsLeft && menu.CanFit; count++)
        {
            Tangent? further = TangentAt(Array.ConvertAll(menu.Fitting, entry => entry.Options![0]), work);
            Tangent? blend = further is null ? null : Blends.Select(share => tangent.Towards(further, share)).MaxBy(each => menuOf(each).Floor);
            if (blend is null || menuOf(blend).Floor <= menu.Floor)
            {
                break;
            }

            tangent = blend;
            menu = menuOf(blend);
        }

        return menu;
    }

    /// <summary>The long run has no end to share, so it is one piece: each life's own period.</summary>
    private LeafHistory? HistoryOf(Life life, Work work)
    {
        const int WorkOfChord = 300;
        double period = IsLongRun ? Horizon.CommonPeriod(Horizon.DatesOf([life])) : module.MissionTime.TotalHours;
        LeafHistory? history = double.IsFinite(period) && period <= life.LatestTime ? LeafHistory.Of(life, new(period, IsLongRun)) : null;
        work.Spend(WorkOfChord * (5 + (history?.Size ?? 0)));
        return history;
    }

    /// <summary>The ends of the pieces, which fall on the reference's usual dates where they can.</summary>
    private double[] Pieces(int[] reference)
    {
        double mission = module.MissionTime.TotalHours;
        double[] intervals = [.. reference.Select((option, test) => options[test][option].Hours).Order()];
        double width = Math.Min(mission, intervals[intervals.Length / 10]) / PiecesInInterval;
        width *= Math.Ceiling(mission / width / MostPieces);
        return IsLongRun ? [mission] : [.. Enumerable.Range(1, (int)Math.Ceiling((mission / width) - Margin) - 1).Select(piece => piece * width), mission];
    }

    private void MeansOf(LeafHistory history, double[] ends, Logs[] means, Work work)
    {
        (double start, Logs before) = (0, default);
        for (int piece = 0; piece < ends.Length; piece++)
        {
            double end = IsLongRun ? history.Period : ends[piece];
            Logs after = history.UpTo(end);
            means[piece] = (after - before) * (1 / (end - start));
            (start, before) = (end, after);
        }

        work.Spend(WorkOfTerm * ends.Length);
    }

    private IEnumerable<(int Leaf, LeafHistory History)> Counted(int test, int option) =>
        histories[test][option].Where(leaf => !perfect.Contains(leaf.Leaf)).Select(leaf => (leaf.Leaf, leaf.History!));

    /// <summary>Null if the reference never fails, or the work runs out.</summary>
    private Tangent? TangentAt(int[] reference, Work work)
    {
        double[] ends = Pieces(reference);
        var means = new Logs[ends.Length];
        int padded = (ends.Length + NativeLanes.Count - 1) / NativeLanes.Count * NativeLanes.Count;
        double[][] chances = Array.ConvertAll(module.Model.Lives, _ => new double[padded]);
        foreach ((int leaf, LeafHistory history) in reference.Append(0).SelectMany((option, test) => Counted(test, option)))
        {
            MeansOf(history, ends, means, work);
            Array.ConvertAll(means, mean => mean.Failed > LogOfNever ? Math.Exp(mean.Failed) : 0).CopyTo(chances[leaf], 0);
        }

        (double[] system, double[][] together) = Solved(chances, work);
        double[] shares = IsLongRun ? [1] : [.. ends.Select((end, piece) => (end - (piece > 0 ? ends[piece - 1] : 0)) / ends[^1])];
        double mean = shares.Zip(system, (share, chance) => share * chance).Sum();

        // Over the pieces, each weighted by its part in the mean: a·ln q + (1 − a)·ln(1 − q).
        double Weighted(int leaf)
        {
            double sum = 0;
            for (int piece = 0; piece < means.Length; piece++)
            {
                double failed = together[leaf][piece], working = system[piece] - failed;
                sum += chances[leaf][piece] > 0 ? shares[piece] * ((failed * means[piece].Failed) + (working * means[piece].Working)) : 0;
            }

            return sum / mean;
        }

        double OfReference(int leaf)
        {
            Array.ConvertAll(chances[leaf][..ends.Length], chance => new Logs(Math.Log(chance), Elementary.Log1P(-chance))).CopyTo(means, 0);
            return Weighted(leaf);
        }

        double OfOption(int test, int option) => Counted(test, option).Sum(leaf =>
        {
            MeansOf(leaf.History, ends, means, work);
            return Weighted(leaf.Leaf);
        });

        double Relevance(int leaf)
        {
            double WeightedSum(Func<int, double> figure) => shares.Select((share, piece) => share * figure(piece)).Sum();
            double byChance = WeightedSum(piece => chances[leaf][piece] * system[piece]);
            return byChance > 0 ? (WeightedSum(piece => together[leaf][piece]) / byChance) - 1 : 0;
        }

        double constant = Math.Log(mean) + OfOption(options.Length, 0) - Enumerable.Range(0, chances.Length).Sum(OfReference);
        double[][] terms = [.. options.TakeWhile(_ => work.IsLeft).Select((timings, test) => timings.Select((_, option) => OfOption(test, option)).ToArray())];
        return mean > 0 && terms.Length == options.Length ? new(constant, terms, [.. chances.Select((_, leaf) => Relevance(leaf))]) : null;
    }

    /// <summary>By piece: the chance that the system is failed, and by leaf the chance that both are.</summary>
    private (double[] System, double[][] Together) Solved(double[][] chances, Work work)
    {
        static Span<NativeLanes> Lanes(double[] byPiece) => MemoryMarshal.Cast<double, NativeLanes>(byPiece.AsSpan());
        Evaluator<NativeLanes> evaluator = module.Model.NewEvaluator();
        double[] system = new double[chances[0].Length];
        double[][] together = Array.ConvertAll(chances, _ => new double[system.Length]);
        for (int block = 0; block < Lanes(system).Length; block++)
        {
            for (int leaf = 0; leaf < chances.Length; leaf++)
            {
                evaluator.LeafFails[leaf] = Lanes(chances[leaf])[block];
            }

            NativeLanes failed = Lanes(system)[block] = evaluator.FailsFromLeaves();
            evaluator.DifferentiateRoughly();
            for (int leaf = 0; leaf < chances.Length; leaf++)
            {
                NativeLanes chance = Lanes(chances[leaf])[block];
                Lanes(together[leaf])[block] = chance * (failed + ((NativeLanes.Of(1) - chance) * evaluator.LeafSlopes[leaf]));
            }

            work.Spend(6L * evaluator.Work);
        }

        return (system, together);
    }

    /// <summary>The logarithm of the mean unavailability is at least the constant, plus the term of each test's option.</summary>
    /// <param name="Constant">For the reference, and the leaves that no test moves.</param>
    /// <param name="Terms">By test and option.</param>
    /// <param name="Relevances">By leaf: by what share it is likelier to be failed when the system is.</param>
    private sealed record Tangent(double Constant, double[][] Terms, double[] Relevances)
    {
        public Tangent Towards(Tangent other, double share)
        {
            double Between(double own, double others) => own + (share * (others - own));
            return new(Between(Constant, other.Constant), [.. Terms.Zip(other.Terms, (own, others) => own.Zip(others, Between).ToArray())], Relevances);
        }
    }
}

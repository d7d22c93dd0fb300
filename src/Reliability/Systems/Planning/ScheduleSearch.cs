using System.Numerics;

namespace Reliability.Systems;

/// <summary>Local search for a good schedule, then branch and bound to improve it or prove it best.</summary>
internal sealed class ScheduleSearch
{
    // Counted in operations rather than seconds, so that an answer does not depend on the machine's load.
    private const long MostWork = 6_000_000_000;

    private readonly ScheduleProblem problem;
    private readonly IScheduleRisk risk;
    private readonly double[][] gains;
    private long work;

    private ScheduleSearch(ScheduleProblem problem, IScheduleRisk risk)
    {
        this.problem = problem;
        this.risk = risk;
        gains = Array.ConvertAll(problem.Hours, hours => new double[hours.Length]);
    }

    private bool HasTime => work < MostWork;

    /// <summary>The result is no worse than <paramref name="known"/>, the answer to a narrower problem.</summary>
    public static ScheduleChoice Solve(ScheduleProblem problem, IScheduleRisk risk, Probability allowed, TestSchedule? known = null)
    {
        var search = new ScheduleSearch(problem, risk);
        int[] start = [.. problem.Hours.Select((hours, test) => known is null ? 0 : Array.IndexOf(hours, known.Intervals[test].TotalHours))];
        TestSchedule Schedule(int[] choice, Probability unavailability) => new(problem.HoursOf(choice), problem.Cost(choice), unavailability);
        (int[] safest, Probability lowest) = search.Safest(start, allowed);
        if (lowest > allowed)
        {
            return new(Schedule(safest, lowest), meetsTarget: false, search.HasTime);
        }

        // The exact figure has the last word: should an estimate have misled the search, fall back to the safe schedule.
        int[] cheapest = search.Cheapest(safest, allowed);
        Probability achieved = risk.Exact(cheapest);
        return achieved <= allowed
            ? new(Schedule(cheapest, achieved), meetsTarget: true, search.HasTime)
            : new(Schedule(safest, lowest), meetsTarget: true, isProvenOptimal: false);
    }

    private static int[] With(int[] choice, int test, int option)
    {
        int[] changed = [.. choice];
        changed[test] = option;
        return changed;
    }

    /// <summary>A schedule that meets the target or, if there is none, the one with the least unavailability.</summary>
    private (int[] Choice, Probability Unavailability) Safest(int[] best, Probability allowed)
    {
        double least = Estimate(best);
        for (bool improved = true; improved && !Meets(best, least, allowed);)
        {
            improved = false;
            foreach ((int test, int option) in Moves())
            {
                if (Estimate(With(best, test, option)) is double value && value < least)
                {
                    (best, least, improved) = (With(best, test, option), value, true);
                }
            }
        }

        Probability lowest = risk.Exact(best);
        double[][] free = Array.ConvertAll(gains, options => new double[options.Length]);

        // Ties for the least are not worth exploring, unless one of them might meet the target.
        Explore(free, () => lowest <= allowed ? -1 : Math.Max(allowed.Value, lowest.Value * (1 - (3 * risk.Margin))), () => 1, choice =>
        {
            if (Estimate(choice) <= lowest.Value * (1 + risk.Margin) && Exact(choice) is var value && value < lowest)
            {
                (best, lowest) = ([.. choice], value);
            }
        });
        return (best, lowest);
    }

    private int[] Cheapest(int[] start, Probability allowed)
    {
        int[] best = start;
        double Ceiling() => problem.Cost(best) * (1 - 1e-12);
        void Offer(int[] choice)
        {
            if (problem.Cost(choice) < Ceiling() && Meets(choice, Estimate(choice), allowed))
            {
                best = Polished([.. choice], allowed);
            }
        }

        Offer(Relaxed(start, allowed));
        Explore(problem.CostsPerYear, () => allowed.Value, Ceiling, Offer);
        return best;
    }

    /// <summary>Lengthens one interval at a time, where it adds least risk for its saving. It always runs to the end.</summary>
    private int[] Relaxed(int[] choice, Probability allowed)
    {
        // A test's price is worked out afresh only when it comes to the front, so a step costs a few estimates.
        var queue = new PriorityQueue<(int Test, bool IsFresh), double>(choice.Select((_, test) => ((test, false), double.NegativeInfinity)));
        double value = Estimate(choice);
        while (queue.TryDequeue(out (int Test, bool IsFresh) next, out _))
        {
            int[] trial = With(choice, next.Test, Math.Min(choice[next.Test] + 1, gains[next.Test].Length - 1));
            double saving = problem.Cost(choice) - problem.Cost(trial);
            if (saving > 0 && Estimate(trial) is double raised && raised <= allowed.Value * (1 - risk.Margin))
            {
                queue.Enqueue((next.Test, !next.IsFresh), (raised - value) / saving);
                (choice, value) = next.IsFresh ? (trial, raised) : (choice, value);
            }
        }

        return choice;
    }

    /// <summary>Takes any saving from lengthening one interval a step while moving at most one other.</summary>
    private int[] Polished(int[] choice, Probability allowed)
    {
        for (bool improved = true; improved;)
        {
            improved = false;
            for (int test = 0; test < choice.Length; test++)
            {
                foreach ((int other, int option) in Moves().Where(move => Math.Abs(move.Option - choice[move.Test]) <= 1))
                {
                    int[] trial = With(With(choice, other, option), test, Math.Min(choice[test] + 1, gains[test].Length - 1));
                    if (problem.Cost(trial) < problem.Cost(choice) * (1 - 1e-12) && Meets(trial, Estimate(trial), allowed))
                    {
                        (choice, improved) = (trial, true);
                    }
                }
            }
        }

        return choice;
    }

    private void Explore(double[][] costs, Func<double> allowed, Func<double> ceiling, Action<int[]> offer)
    {
        var open = new Stack<ulong[]>();
        open.Push(Array.ConvertAll(gains, options => ulong.MaxValue >> (64 - options.Length)));
        int[] pick = new int[gains.Length];
        while (HasTime && open.TryPop(out ulong[]? masks))
        {
            int before = masks.Sum(BitOperations.PopCount);
            double floor = Bound(masks);
            if (!Knapsack.Narrow(masks, costs, gains, (allowed() * (1 + risk.Margin)) - floor, ceiling(), pick, out double price))
            {
                continue;
            }

            int after = masks.Sum(BitOperations.PopCount);
            if (after == masks.Length)
            {
                offer(Array.ConvertAll(masks, BitOperations.TrailingZeroCount));
            }
            else if (after <= before - Math.Max(2, (before - masks.Length) / 4))
            {
                // The narrower box will give a tighter bound for less than a split would cost.
                open.Push(masks);
            }
            else
            {
                Split(masks, costs, price, pick, open);
            }
        }
    }

    // Halves the intervals of the test with most at stake, and looks first at the half that the relaxation prefers.
    private void Split(ulong[] masks, double[][] costs, double price, int[] pick, Stack<ulong[]> open)
    {
        double Stake(int test)
        {
            int first = BitOperations.TrailingZeroCount(masks[test]), last = BitOperations.Log2(masks[test]);
            return first == last ? -1 : costs[test][first] - costs[test][last] + ((price > 0 ? price : 1) * Math.Abs(gains[test][last] - gains[test][first]));
        }

        int widest = Enumerable.Range(0, masks.Length).MaxBy(Stake);
        ulong longer = masks[widest];
        for (int dropped = BitOperations.PopCount(longer) / 2; dropped > 0; dropped--)
        {
            longer &= longer - 1;
        }

        ulong preferred = (longer >> pick[widest] & 1) == 1 ? longer : masks[widest] ^ longer;
        ulong[] other = [.. masks];
        other[widest] ^= preferred;
        masks[widest] = preferred;
        open.Push(other);
        open.Push(masks);
    }

    private IEnumerable<(int Test, int Option)> Moves() =>
        gains.SelectMany((options, test) => options.Select((_, option) => (test, option))).TakeWhile(_ => HasTime);

    // The estimate decides, except within its margin of the target.
    private bool Meets(int[] choice, double estimate, Probability allowed) =>
        estimate <= allowed.Value * (1 + risk.Margin) && (estimate < allowed.Value * (1 - risk.Margin) || Exact(choice) <= allowed);

    private double Estimate(int[] choice) => Bound(Array.ConvertAll(choice, option => 1UL << option));

    private Probability Exact(int[] choice)
    {
        work += 20 * risk.Work;
        return risk.Exact(choice);
    }

    private double Bound(ulong[] masks)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        double floor = risk.Bound(masks, gains);
        work += risk.Work + (1000L * masks.Length);
        return floor;
    }
}

namespace Reliability.Systems.Planning;

/// <summary>Finds a schedule that meets the target, and then the cheapest: each by local search, and then by branch and bound.</summary>
/// <remarks>A box is a set of open intervals for each test. Every schedule that could better the goal is in one of the boxes still waiting.</remarks>
internal static class ScheduleSearch
{
    /// <summary>The result is no worse than <paramref name="known"/>, the answer to a narrower problem.</summary>
    public static ScheduleChoice Solve(ScheduleProblem problem, IScheduleRisk risk, Probability allowed, TestSchedule? known = null)
    {
        var judge = new ScheduleJudge(problem, risk, allowed);
        var local = new LocalSearch(problem, judge);
        int[] start = [.. problem.Hours.Select((hours, test) => known is null ? 0 : Array.IndexOf(hours, known.Intervals[test].TotalHours))];
        TestSchedule Schedule(int[] options, Probability unavailability) => new(problem.HoursOf(options), problem.Cost(options), unavailability);

        var safe = new LeastRisk(judge, local.Safer(start));
        Explore(safe, judge);
        if (!safe.IsReached)
        {
            return new(Schedule(safe.Best, safe.Risk), meetsTarget: false, isProvenOptimal: judge.HasTime);
        }

        var cheap = new LeastCost(problem, judge, local, safe.Best);
        cheap.Offer(local.Relaxed(safe.Best));
        Explore(cheap, judge);

        // The exact figure has the last word: should an estimate have misled the search, fall back to the safe schedule.
        Probability achieved = risk.Exact(cheap.Best);
        return achieved <= allowed
            ? new(Schedule(cheap.Best, achieved), meetsTarget: true, isProvenOptimal: judge.HasTime)
            : new(Schedule(safe.Best, safe.Risk), meetsTarget: true, isProvenOptimal: false);
    }

    private static void Explore(IGoal goal, ScheduleJudge judge)
    {
        var waiting = new Stack<OptionSet[]>();
        waiting.Push(Array.ConvertAll(judge.Gains, options => OptionSet.All(options.Length)));
        while (!goal.IsReached && judge.HasTime && waiting.TryPop(out OptionSet[]? box))
        {
            int before = ChoicesLeft(box);
            double floor = judge.Bound(box);
            var relaxed = new Knapsack(box, goal.Costs, judge.Gains);
            if (!relaxed.Narrow((goal.MostRisk * (1 + judge.Margin)) - floor, goal.CostToBeat))
            {
                continue;
            }

            int after = ChoicesLeft(box);
            if (after == 0)
            {
                goal.Offer(Array.ConvertAll(box, options => options.Shortest));
            }
            else if (before - after >= Math.Max(2, before / 4))
            {
                // The narrower box will give a tighter bound for less than a split would cost.
                waiting.Push(box);
            }
            else
            {
                Split(box, goal.Costs, judge.Gains, relaxed, waiting);
            }
        }
    }

    private static int ChoicesLeft(OptionSet[] box) => box.Sum(options => options.Count - 1);

    /// <summary>Halves the intervals of the test with most at stake, so that the half which the relaxation prefers is looked at first.</summary>
    private static void Split(OptionSet[] box, double[][] costs, double[][] gains, Knapsack relaxed, Stack<OptionSet[]> waiting)
    {
        double price = relaxed.Price > 0 ? relaxed.Price : 1;
        double Stake(int test)
        {
            int shortest = box[test].Shortest, longest = box[test].Longest;
            return costs[test][shortest] - costs[test][longest] + (price * Math.Abs(gains[test][longest] - gains[test][shortest]));
        }

        int widest = Enumerable.Range(0, box.Length).Where(test => box[test].Count > 1).MaxBy(Stake);
        (OptionSet shorter, OptionSet longer) = box[widest].Halve();
        OptionSet[] preferredLast = longer.Contains(relaxed.Fitting[widest]) ? [shorter, longer] : [longer, shorter];
        foreach (OptionSet half in preferredLast)
        {
            OptionSet[] part = [.. box];
            part[widest] = half;
            waiting.Push(part);
        }
    }
}

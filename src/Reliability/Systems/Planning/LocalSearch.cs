namespace Reliability.Systems.Planning;

/// <summary>Improves a schedule by small changes. It proves nothing, but a good schedule lets branch and bound rule out far more.</summary>
internal sealed class LocalSearch(ScheduleProblem problem, ScheduleJudge judge)
{
    /// <summary>Takes any change of one interval that lowers the risk, until the target is met.</summary>
    public int[] Safer(int[] schedule)
    {
        double least = judge.Estimate(schedule);
        bool improved = true;
        while (improved && !judge.Meets(schedule, least))
        {
            improved = false;
            foreach ((int test, int option) in Moves())
            {
                int[] trial = With(schedule, test, option);
                double risk = judge.Estimate(trial);
                if (risk < least)
                {
                    schedule = trial;
                    least = risk;
                    improved = true;
                }
            }
        }

        return schedule;
    }

    /// <summary>Lengthens one interval at a time, where it adds least risk for its saving. It always runs to the end.</summary>
    public int[] Relaxed(int[] schedule)
    {
        // A test's price is worked out afresh only when it comes to the front, so a step costs a few estimates.
        var queue = new PriorityQueue<(int Test, bool IsFresh), double>(schedule.Select((_, test) => ((test, false), double.NegativeInfinity)));
        double risk = judge.Estimate(schedule);
        while (queue.TryDequeue(out (int Test, bool IsFresh) next, out _))
        {
            int[] trial = With(schedule, next.Test, NextLonger(schedule, next.Test));
            double saving = problem.Cost(schedule) - problem.Cost(trial);
            double raised = saving > 0 ? judge.Estimate(trial) : double.PositiveInfinity;
            if (raised > judge.Allowed.Value * (1 - judge.Margin))
            {
                continue;
            }

            queue.Enqueue((next.Test, !next.IsFresh), (raised - risk) / saving);
            if (next.IsFresh)
            {
                schedule = trial;
                risk = raised;
            }
        }

        return schedule;
    }

    /// <summary>Takes any saving from lengthening one interval a step while moving at most one other.</summary>
    public int[] Polished(int[] schedule)
    {
        bool improved = true;
        while (improved)
        {
            improved = false;
            for (int test = 0; test < schedule.Length; test++)
            {
                foreach ((int other, int option) in Moves().Where(move => Math.Abs(move.Option - schedule[move.Test]) <= 1))
                {
                    int[] trial = With(With(schedule, other, option), test, NextLonger(schedule, test));
                    if (problem.Cost(trial) < problem.JustUnderCost(schedule) && judge.Meets(trial, judge.Estimate(trial)))
                    {
                        schedule = trial;
                        improved = true;
                    }
                }
            }
        }

        return schedule;
    }

    private static int[] With(int[] schedule, int test, int option)
    {
        int[] changed = [.. schedule];
        changed[test] = option;
        return changed;
    }

    private int NextLonger(int[] schedule, int test) => Math.Min(schedule[test] + 1, problem.Hours[test].Length - 1);

    private IEnumerable<(int Test, int Option)> Moves() =>
        problem.Hours.SelectMany((options, test) => options.Select((_, option) => (test, option))).TakeWhile(_ => judge.HasTime);
}

namespace Reliability.Systems.Planning;

/// <summary>Finds and improves a target's schedules by plain trial. It proves nothing.</summary>
/// <param name="target">Gives the options, and estimates.</param>
/// <param name="best">Is offered what is found.</param>
internal sealed class LocalSearch(TargetTables target, Incumbent best)
{
    private const int MostTestsForPairs = 30;

    private readonly Timing[][] options = target.Options;
    private readonly double[][] costs = best.Costs;

    /// <summary>
    /// Gives every test the same interval, as nearly as it allows, and shortens that until the target is met or the risk keeps rising.
    /// It runs to the end, so that a search that is stopped still has a schedule.
    /// </summary>
    /// <returns>The rung with the least risk.</returns>
    public int[] Ladder(Work work)
    {
        const int MostRises = 3;
        bool[] kinds = target.Plant.ChoosesDates ? [false, true] : [false];
        (int[] Schedule, double Risk) safest = (Rung(double.PositiveInfinity, isStaggered: false), double.PositiveInfinity);
        int rises = 0;
        foreach (double hours in options.SelectMany(own => own, (_, option) => option.Hours).Distinct().OrderDescending().TakeWhile(_ => rises < MostRises))
        {
            int[][] rungs = Array.ConvertAll(kinds, isStaggered => Rung(hours, isStaggered));
            (int[] Schedule, double Risk) lowest = rungs.Select(rung => (rung, Risk: target.Estimate(rung, work))).MinBy(rung => rung.Risk);
            rises = lowest.Risk > safest.Risk ? rises + 1 : 0;
            safest = lowest.Risk < safest.Risk ? lowest : safest;
            if (Array.Exists(rungs, rung => best.Offer(rung, work) == true)
                || (lowest.Risk <= target.Allowed.Value && best.CostOf(rungs[0]) >= best.CostToBeat))
            {
                break;
            }
        }

        return safest.Schedule;
    }

    /// <summary>Takes any change of one option that lowers the estimate of the risk, until the target is met.</summary>
    public int[] Safer(int[] schedule, Work work)
    {
        double least = target.Estimate(schedule, work);
        for (bool hasImproved = true; hasImproved && best.Offer(schedule, work) != true;)
        {
            hasImproved = false;
            foreach (int[] trial in Enumerable.Range(0, schedule.Length).SelectMany(test => Near(schedule, test)).TakeWhile(_ => work.IsLeft))
            {
                if (target.Estimate(trial, work) is var risk && risk < least)
                {
                    (schedule, least, hasImproved) = (trial, risk, true);
                }
            }
        }

        return schedule;
    }

    /// <summary>Takes any saving from lengthening one interval a step, while changing at most one other option.</summary>
    public void Polish(Work work)
    {
        IEnumerable<int[]> Longer(int test) =>
            Neighbours.AtNextInterval(options[test], costs[test], best.Schedule![test], step: 1).Select(option => With(best.Schedule!, test, option));
        IEnumerable<int[]> Paired(int test) =>
            Longer(test).SelectMany(longer => Enumerable.Range(0, options.Length).Where(other => other != test).SelectMany(other => Near(longer, other)));
        bool Sweep(Func<int, IEnumerable<int[]>> trials)
        {
            bool hasTaken = false;
            for (int test = 0; test < options.Length; test++)
            {
                hasTaken |= trials(test).TakeWhile(_ => work.IsLeft).Any(trial => best.Offer(trial, work) == true);
            }

            return hasTaken;
        }

        for (bool hasImproved = best.Schedule is not null; hasImproved;)
        {
            hasImproved = Sweep(Longer) || (options.Length <= MostTestsForPairs && Sweep(Paired));
        }
    }

    private static int[] With(int[] schedule, int test, int option)
    {
        int[] changed = [.. schedule];
        changed[test] = option;
        return changed;
    }

    /// <summary>With one test on other dates, or at the next interval either way.</summary>
    private IEnumerable<int[]> Near(int[] schedule, int test) => Neighbours.AtSameInterval(options[test], costs[test], schedule[test])
        .Where(option => option != schedule[test])
        .Concat(Neighbours.AtNextInterval(options[test], costs[test], schedule[test], step: -1))
        .Concat(Neighbours.AtNextInterval(options[test], costs[test], schedule[test], step: 1))
        .Select(option => With(schedule, test, option));

    private int[] Rung(double hours, bool isStaggered)
    {
        int Of(int test)
        {
            int longest = -1;
            for (int option = 0; option < options[test].Length; option++)
            {
                longest = double.IsFinite(costs[test][option]) && (longest < 0 || options[test][option].Hours <= hours) ? option : longest;
            }

            int[] alike = Neighbours.AtSameInterval(options[test], costs[test], longest);
            return isStaggered
                ? alike.FirstOrDefault(option => target.Plant.IsEvenStagger(target.Model.Tests[test], options[test][option]), alike[0])
                : alike[0];
        }

        return [.. Enumerable.Range(0, options.Length).Select(Of)];
    }
}

namespace Reliability.Systems.Planning;

/// <summary>What branch and bound is looking for. It tightens as better schedules are offered.</summary>
internal interface IGoal
{
    bool IsReached { get; }

    /// <summary>By test and option.</summary>
    double[][] Costs { get; }

    /// <summary>A schedule is of no interest if its risk is above this.</summary>
    double MostRisk { get; }

    /// <summary>A schedule is of no interest unless it costs less than this.</summary>
    double CostToBeat { get; }

    void Offer(int[] schedule);
}

/// <summary>Any schedule that meets the target or, if there is none, the one with the least risk. Cost plays no part.</summary>
internal sealed class LeastRisk(ScheduleJudge judge, int[] start) : IGoal
{
    public int[] Best { get; private set; } = start;

    public Probability Risk { get; private set; } = judge.Exact(start);

    public bool IsReached => Risk <= judge.Allowed;

    public double[][] Costs { get; } = Array.ConvertAll(judge.Gains, options => new double[options.Length]);

    // Ties for the least are not worth exploring, unless one of them might meet the target.
    public double MostRisk => Math.Max(judge.Allowed.Value, Risk.Value * (1 - (3 * judge.Margin)));

    public double CostToBeat => double.PositiveInfinity;

    public void Offer(int[] schedule)
    {
        if (judge.Estimate(schedule) > Risk.Value * (1 + judge.Margin))
        {
            return;
        }

        Probability risk = judge.Exact(schedule);
        if (risk < Risk)
        {
            Best = schedule;
            Risk = risk;
        }
    }
}

/// <summary>The cheapest schedule that meets the target, starting from one that does.</summary>
internal sealed class LeastCost(ScheduleProblem problem, ScheduleJudge judge, LocalSearch local, int[] start) : IGoal
{
    public int[] Best { get; private set; } = start;

    public bool IsReached => false;

    public double[][] Costs => problem.CostsPerYear;

    public double MostRisk => judge.Allowed.Value;

    public double CostToBeat => problem.JustUnderCost(Best);

    public void Offer(int[] schedule)
    {
        if (problem.Cost(schedule) < CostToBeat && judge.Meets(schedule, judge.Estimate(schedule)))
        {
            Best = local.Polished(schedule);
        }
    }
}

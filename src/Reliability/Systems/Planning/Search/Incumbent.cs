namespace Reliability.Systems.Planning;

/// <summary>The cheapest schedule yet seen to meet its targets, in one search under one set of costs.</summary>
/// <param name="costs">By test and option; infinite for an option that is closed.</param>
/// <param name="ceiling">Dearer schedules are of no interest.</param>
/// <param name="meets">Null for a schedule that is past a limit on dates.</param>
internal sealed class Incumbent(double[][] costs, double ceiling, Func<int[], Work, bool?> meets)
{
    public double[][] Costs => costs;

    public int[]? Schedule { get; private set; }

    /// <summary>Infinite while there is none.</summary>
    public double Cost { get; private set; } = double.PositiveInfinity;

    /// <summary>What a schedule must cost less than, to be of interest.</summary>
    public double CostToBeat => Math.Min(ceiling, JustUnder(Cost));

    /// <summary>Cheaper by more than rounding.</summary>
    public static double JustUnder(double cost) => double.IsFinite(cost) ? cost - (1e-11 * Math.Abs(cost)) : cost;

    public double CostOf(int[] schedule)
    {
        double sum = 0;
        for (int test = 0; test < schedule.Length; test++)
        {
            sum += costs[test][schedule[test]];
        }

        return sum;
    }

    /// <summary>Takes a schedule if it is cheaper and meets the targets. Null if that cannot be told.</summary>
    public bool? Offer(int[] schedule, Work work)
    {
        bool? isTaken = CostOf(schedule) < CostToBeat ? meets(schedule, work) : false;
        if (isTaken == true)
        {
            Remember(schedule);
        }

        return isTaken;
    }

    /// <summary>For one that is known to meet them.</summary>
    public void Remember(int[] schedule)
    {
        if (CostOf(schedule) is var cost && cost < CostToBeat)
        {
            (Schedule, Cost) = (schedule, cost);
        }
    }
}

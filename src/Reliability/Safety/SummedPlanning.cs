using System.Numerics;
using Reliability.Systems;

namespace Reliability.Safety;

/// <summary>Plans for a measure that is simply the sum of its parts', as a simplified PFDavg and any PFH are.</summary>
/// <remarks>The searches speak of an unavailability, so a PFH is passed to them as its figure per hour.</remarks>
/// <param name="chosen">The groups whose intervals are to be chosen.</param>
/// <param name="others">The sum for all other parts.</param>
/// <param name="figureOf">A group's measure at a proof-test interval in hours.</param>
internal sealed class SummedPlanning(VotedGroup[] chosen, double others, Func<VotedGroup, double, double> figureOf)
{
    public IntervalChoice Longest(Probability allowed, double longestUseful)
    {
        var search = new IntervalSearch(chosen.Max(group => group.TestDuration.TotalHours), chosen.Min(group => group.LongestProofTestHours), longestUseful, shortestUseful: 1);
        return search.Longest(hours => Capped(others + chosen.Sum(group => figureOf(group, hours))), allowed);
    }

    public ScheduleChoice Cheapest(double[] costs, TestCalendar calendar, Probability allowed, CancellationToken cancellation)
    {
        IntervalRange[] ranges = Array.ConvertAll(chosen, group => new IntervalRange(group.Name, group.TestDuration.TotalHours, group.LongestProofTestHours));

        // Short intervals are slow to evaluate exactly, and seldom worth their cost. They are let in only if they could matter.
        for (double shortest = calendar.Intervals[^1].TotalHours / 64; ; shortest /= 8)
        {
            var problem = new ScheduleProblem(ranges, costs, calendar, cancellation, shortest);
            double[][] figures = [.. chosen.Select((group, test) => Array.ConvertAll(problem.Hours[test], hours => Math.Min(1, figureOf(group, hours))))];
            ScheduleChoice choice = ScheduleSearch.Solve(problem, new Sum(others, figures), allowed);
            if (double.IsPositiveInfinity(problem.LeastCostLeftOut) || choice.Cheapest?.CostPerYear <= problem.LeastCostLeftOut)
            {
                return choice;
            }
        }
    }

    private static Probability Capped(double figure) => Probability.FromFraction(Math.Min(1, figure));

    /// <summary>The groups' figures simply add, so the bound is exact.</summary>
    private sealed class Sum(double others, double[][] figures) : IScheduleRisk
    {
        public long Work => figures.Length;

        public double Margin => 1e-12;

        public double Bound(ulong[] masks, double[][] gains)
        {
            double floor = others;
            for (int test = 0; test < masks.Length; test++)
            {
                // A test that bypasses the group does harm, so the shortest interval need not be the best.
                double least = double.PositiveInfinity;
                for (ulong open = masks[test]; open != 0; open &= open - 1)
                {
                    least = Math.Min(least, figures[test][BitOperations.TrailingZeroCount(open)]);
                }

                floor += least;
                for (int option = 0; option < figures[test].Length; option++)
                {
                    gains[test][option] = figures[test][option] - least;
                }
            }

            return floor;
        }

        public Probability Exact(int[] choice) => Capped(others + choice.Select((option, test) => figures[test][option]).Sum());
    }
}

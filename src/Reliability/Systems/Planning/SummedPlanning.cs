using Reliability.Systems.Planning;

namespace Reliability.Systems;

/// <summary>Plans for a measure that is simply a sum of parts, each with one test, as a simplified PFDavg and any PFH are.</summary>
/// <remarks>The searches speak of an unavailability, so a rate is passed to them as its figure per hour.</remarks>
/// <param name="tests">The intervals that each part allows.</param>
/// <param name="others">The sum for all that has no test to choose.</param>
/// <param name="figureOf">The measure of one of the parts, at an interval in hours.</param>
internal sealed class SummedPlanning(IntervalRange[] tests, double others, Func<int, double, double> figureOf)
{
    public IntervalChoice Longest(Probability allowed, double longestUseful)
    {
        var search = new IntervalSearch(tests.Max(test => test.Above), tests.Min(test => test.AtMost), longestUseful, shortestUseful: 1);
        return search.Longest(hours => Capped(others + Enumerable.Range(0, tests.Length).Sum(test => figureOf(test, hours))), allowed);
    }

    public ScheduleChoice Cheapest(double[] costs, TestCalendar calendar, Probability allowed, CancellationToken cancellation)
    {
        // Short intervals are slow to evaluate exactly, and seldom worth their cost. They are let in only if they could matter.
        for (double shortest = calendar.Intervals[^1].TotalHours / 64; ; shortest /= 8)
        {
            var problem = new ScheduleProblem(tests, costs, calendar, cancellation, shortest);
            double[][] figures = [.. problem.Hours.Select((options, test) => Array.ConvertAll(options, hours => Math.Min(1, figureOf(test, hours))))];
            ScheduleChoice choice = ScheduleSearch.Solve(problem, new Sum(others, figures), allowed);
            if (double.IsPositiveInfinity(problem.LeastCostLeftOut) || choice.Cheapest?.CostPerYear <= problem.LeastCostLeftOut)
            {
                return choice;
            }
        }
    }

    private static Probability Capped(double figure) => Probability.FromFraction(Math.Min(1, figure));

    /// <summary>The parts' figures simply add, so the bound is exact.</summary>
    private sealed class Sum(double others, double[][] figures) : IScheduleRisk
    {
        public long Work => figures.Length;

        public double Margin => 1e-12;

        public double Bound(OptionSet[] open, double[][] gains)
        {
            double floor = others;
            for (int test = 0; test < open.Length; test++)
            {
                // A test can do harm, so the shortest interval need not be the best.
                double least = double.PositiveInfinity;
                foreach (int option in open[test])
                {
                    least = Math.Min(least, figures[test][option]);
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

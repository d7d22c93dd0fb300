using System.Numerics;
using Reliability.Systems;

namespace Reliability.Safety;

internal sealed class SimplifiedMethod : SafetyMethod
{
    internal override Stages Figure(SafetyPart[] parts, DemandMode mode, CancellationToken cancellation) => parts.Aggregate(default(Stages), (sum, part) => sum + part switch
    {
        VotedGroup group when mode == DemandMode.Low => Iec61508.PfdStages(Usable(group), group.ProofTestInterval.TotalHours),
        VotedGroup group => Iec61508.PfhStages(Usable(group)),
        _ => Stages.All(((CertifiedPart)part).Figure(mode)),
    });

    internal override double Measure(SafetyPart[] parts, DemandMode mode, CancellationToken cancellation) => Figure(parts, mode, cancellation).Total;

    internal override Cautions CautionsOf(SafetyPart[] parts, DemandMode mode)
    {
        Stages figure = Figure(parts, mode, default);
        return mode == DemandMode.Low ? figure.ToPfd().Cautions : figure.ToPfh().Cautions;
    }

    internal override double PfdFloor(SafetyPart[] parts, VotedGroup[] chosen, CancellationToken cancellation) => Others(parts, chosen) + chosen.Sum(group => Pfd(group, 0));

    internal override IntervalChoice Longest(SafetyPart[] parts, VotedGroup[] chosen, Probability allowed, CancellationToken cancellation)
    {
        double others = Others(parts, chosen);
        return new IntervalSearch(0, chosen.Min(group => group.LongestProofTestHours), longestUseful: 1e300, shortestUseful: 1)
            .Longest(hours => Capped(others + chosen.Sum(group => Pfd(group, hours))), allowed);
    }

    internal override ScheduleChoice Cheapest(
        SafetyPart[] parts, VotedGroup[] chosen, double[] costs, TestCalendar calendar, Probability allowed, CancellationToken cancellation)
    {
        var problem = new ScheduleProblem([.. chosen.Select(group => new IntervalRange(group.Name, 0, group.LongestProofTestHours))], costs, calendar, cancellation);
        double[][] figures = [.. chosen.Select((group, test) => Array.ConvertAll(problem.Hours[test], hours => Capped(Pfd(group, hours)).Value))];
        return ScheduleSearch.Solve(problem, new Sum(Others(parts, chosen), figures), allowed);
    }

    private static VotedGroup Usable(VotedGroup group) => Iec61508.Checked(group, "method");

    private static double Pfd(VotedGroup group, double hours) => Iec61508.PfdStages(Usable(group), hours).Total;

    private static Probability Capped(double pfd) => Probability.FromFraction(Math.Min(1, pfd));

    private double Others(SafetyPart[] parts, VotedGroup[] chosen) => Figure([.. parts.Except(chosen, SafetyPart.Identity)], DemandMode.Low, default).Total;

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
                double least = figures[test][BitOperations.TrailingZeroCount(masks[test])];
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

namespace Reliability.Estimation;

/// <summary>The share failed by each age, with no law assumed: Kaplan and Meier's estimate, or Turnbull's where failures are intervals.</summary>
/// <remarks>
/// Each round shares out every interval's failures among the ages within it, by the last round's estimate. It then divides the
/// failures at each age by the devices that were being watched.
/// </remarks>
internal sealed class ProbabilityPlot
{
    private const double Settled = 1e-11;
    private const long MostWork = 400_000_000;

    // The ages at which failures are placed. A device that enters late may also have been spared one just before.
    private readonly double[] ages;

    // By age: the devices that begin to be watched, less those that leave working.
    private readonly double[] joining;
    private readonly (int First, int Last, double Count)[] failures;

    private ProbabilityPlot(LifeRecord[] lives)
    {
        LifeRecord[] failed = Array.FindAll(lives, life => !life.FirstKnownFailed.IsInfinite);
        IEnumerable<double> entries = failed.All(IsExact) ? [] : lives.Select(life => life.EntryAge.TotalHours);
        ages = [.. failed.Select(life => life.FirstKnownFailed.TotalHours).Concat(entries).Distinct().Order()];
        joining = new double[ages.Length + 1];
        foreach (LifeRecord life in lives)
        {
            joining[FirstAfter(life.EntryAge)] += life.Count;
            joining[FirstAfter(life.LastKnownWorking)] -= life.FirstKnownFailed.IsInfinite ? life.Count : 0;
        }

        failures =
        [
            .. failed.GroupBy(
                life => (First: FirstAfter(life.LastKnownWorking) - (IsExact(life) ? 1 : 0), Last: FirstAfter(life.FirstKnownFailed) - 1),
                (span, same) => (span.First, span.Last, same.Sum(life => (double)life.Count))),
        ];
    }

    /// <param name="lives">Each with a count above zero.</param>
    /// <param name="reachesRecords">The chance that a new device reaches the earliest age that was watched.</param>
    public static PlotPoint[] Of(LifeRecord[] lives, double reachesRecords)
    {
        var plot = new ProbabilityPlot(lives);
        double[] survival = plot.Survival();
        HashSet<Duration> exactAges = [.. lives.Where(IsExact).Select(life => life.FirstKnownFailed)];

        // At a known age the estimate jumps, and the point is halfway up.
        PlotPoint PointAt(int index)
        {
            var age = new Duration(plot.ages[index]);
            double surviving = exactAges.Contains(age) ? (survival[index] + survival[index + 1]) / 2 : survival[index + 1];
            return new(age, Probability.FromFraction(reachesRecords * surviving).Complement);
        }

        return [.. plot.failures.Select(span => span.Last).Distinct().Order().Select(PointAt).Where(point => point.Failed.ComplementValue > Settled)];
    }

    private static bool IsExact(LifeRecord life) => life.LastKnownWorking == life.FirstKnownFailed;

    private int FirstAfter(Duration age)
    {
        int index = Array.BinarySearch(ages, age.TotalHours);
        return index >= 0 ? index + 1 : ~index;
    }

    /// <summary>Just before each age, and then after the last.</summary>
    private double[] Survival()
    {
        double[] survival = [.. Enumerable.Range(0, ages.Length + 1).Select(index => 1 - (index / (ages.Length + 1.0)))];
        double change = 1;
        for (long work = 0; change > Settled && work < MostWork; work += ages.Length + failures.Length + 1000)
        {
            double[] failing = SharedOut(survival);
            double watched = 0;
            change = 0;
            for (int index = 0; index < ages.Length; index++)
            {
                watched += joining[index];
                double next = failing[index] > 0 ? survival[index] * Math.Max(0, 1 - (failing[index] / watched)) : survival[index];
                change = Math.Max(change, Math.Abs(next - survival[index + 1]));
                survival[index + 1] = next;
                watched -= failing[index];
            }
        }

        return survival;
    }

    /// <summary>By age: the failures to be expected there.</summary>
    private double[] SharedOut(double[] survival)
    {
        double[] failing = new double[ages.Length], weightSteps = new double[ages.Length + 1];
        foreach ((int first, int last, double count) in failures)
        {
            double chance = survival[first] - survival[last + 1];
            if (first == last || chance <= Settled)
            {
                failing[last] += count;
                continue;
            }

            weightSteps[first] += count / chance;
            weightSteps[last + 1] -= count / chance;
        }

        double weight = 0;
        for (int index = 0; index < ages.Length; index++)
        {
            weight += weightSteps[index];
            failing[index] += weight * (survival[index] - survival[index + 1]);
        }

        return failing;
    }
}

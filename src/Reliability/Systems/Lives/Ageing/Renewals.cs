using Reliability.Estimation;
using Reliability.Numerics;

namespace Reliability.Systems.Lives;

/// <summary>The ages that the device in place may have after each test, where tests only check. Ages are counted in intervals.</summary>
/// <remarks>
/// A new device goes in at a test if the one before it, new at any earlier test, failed in the interval just ended. That
/// is the discrete renewal equation (Feller, volume 1, chapter XIII). In the long run, the chance is the same at every test.
/// </remarks>
/// <param name="life">The life of each device.</param>
/// <param name="first">The hour of the first test.</param>
/// <param name="interval">In hours.</param>
internal sealed class Renewals(LifeDistribution life, double first, double interval)
{
    private const int FewestTests = 64, AgesSummedForEachUnitOfShape = 1024;

    // From this age on, a cohort is smooth enough to be one of the old.
    private readonly int firstOldAge = 4 + (4 * (int)Math.Ceiling(life.SteepestShape));

    // Worked out again for twice as many tests when it runs out. Threads may race to do so, and get the same.
    private History? history;

    public Cohorts InTheLongRun => field ??= LongRun();

    /// <param name="test">Zero for the first.</param>
    public Cohorts After(int test)
    {
        History past = history is { } known && known.IsNew.Length > test ? known : history = Through(Math.Max(FewestTests, 2 * (test + 1)));
        ReadOnlySpan<double> isNewByAge = past.IsNew.AsSpan(past.IsNew.Length - 1 - test, Math.Min(test + 1, past.Ages.Count));
        double originalAge = first + (test * interval);
        return Of(past.Ages, isNewByAge, new(originalAge, Survival(originalAge)));
    }

    private double Survival(double age) => Math.Exp(-life.CumulativeHazard(age));

    private double FailsWithin(double age, double hours) => Survival(age) is var survives and > 0 ? survives * Elementary.Rise(life.HazardOver(age, hours)) : 0;

    private double Density(double age) => life.DensityAfter(0, age);

    private History Through(int tests)
    {
        AgeTable ages = Tabulate(tests);
        double[] isNew = new double[tests];
        isNew[^1] = FailsWithin(0, first);
        for (int test = 1; test < tests; test++)
        {
            int place = tests - 1 - test, earlier = Math.Min(test, ages.Count);
            double originalFails = FailsWithin(first + ((test - 1) * interval), interval);
            isNew[place] = originalFails + Sums.Dot(isNew.AsSpan(place + 1, earlier), ages.FailsInInterval.AsSpan(0, earlier));
        }

        return new(ages, isNew);
    }

    private Cohorts LongRun()
    {
        AgeTable ages = Tabulate(AgesSummedForEachUnitOfShape * (int)Math.Ceiling(life.SteepestShape));
        double isNew = AgeingLongRun.Unavailability(life, interval, TestEffect.OnlyChecks).ComplementValue * interval / life.MeanLife.TotalHours;

        // The last age stands for all that are older, by Euler and Maclaurin's formula: a sum is the integral, plus half the
        // first term, less a twelfth of its slope.
        double age = (ages.Count - 1) * interval;
        if (ages.Count > firstOldAge && Survival(age) > 0)
        {
            foreach ((int point, double share) in OldCohorts.Points.Index())
            {
                double hours = share * interval;
                double upTime = Survival(age) * Quadrature.Of(since => Math.Exp(-life.HazardOver(age, since)), hours, 0);
                double fails = (upTime / interval) + (FailsWithin(age, hours) / 2) - (interval * (Density(age + hours) - Density(age)) / 12);
                double slope = (Density(age + hours + interval) - Density(age + hours - interval)) / 2;
                ages.MeanFrequencies[point][^1] = fails / hours;
                ages.Frequencies[point][^1] = (Survival(age + hours) / interval) + (Density(age + hours) / 2) - (slope / 12);
            }

            ages.Survives[^1] = Math.Max(0, (1 / isNew) - ages.Survives[..^1].Sum());
        }

        return Of(ages, [.. Enumerable.Repeat(Math.Min(1, isNew), ages.Count)], default);
    }

    private Cohorts Of(AgeTable ages, ReadOnlySpan<double> isNewByAge, Cohort original)
    {
        List<Cohort> young = [original];
        for (int age = 0; age < Math.Min(firstOldAge, isNewByAge.Length); age++)
        {
            young.Add(new(age * interval, isNewByAge[age] * ages.Survives[age]));
        }

        young.RemoveAll(cohort => cohort.Share == 0);
        if (isNewByAge.Length <= firstOldAge)
        {
            return new(life, [.. young], null);
        }

        double[] isNew = [.. isNewByAge[firstOldAge..]];
        double OfOld(double[] byAge) => Sums.Dot(isNew, byAge.AsSpan(firstOldAge, isNew.Length));
        var old = new OldCohorts(interval, OfOld(ages.Survives), Array.ConvertAll(ages.MeanFrequencies, OfOld), Array.ConvertAll(ages.Frequencies, OfOld));
        return new(life, [.. young], old);
    }

    /// <summary>As far as any device lives, up to a number of ages.</summary>
    private AgeTable Tabulate(int mostAges)
    {
        double[] ages = [.. Enumerable.Range(0, (int)Math.Clamp(Math.Ceiling(life.EndOfLife / interval), 1, mostAges)).Select(age => age * interval)];
        double[][] AtPoints(Func<double, double, double> function) =>
            Array.ConvertAll(OldCohorts.Points, share => Array.ConvertAll(ages, age => function(age, share * interval)));
        return new(
            Array.ConvertAll(ages, Survival),
            Array.ConvertAll(ages, age => FailsWithin(age, interval)),
            AtPoints((age, hours) => FailsWithin(age, hours) / hours),
            AtPoints((age, hours) => Density(age + hours)));
    }

    /// <summary>For a device that was new so many intervals ago. The last two are by point of <see cref="OldCohorts"/>, and then by age.</summary>
    private sealed record AgeTable(double[] Survives, double[] FailsInInterval, double[][] MeanFrequencies, double[][] Frequencies)
    {
        public int Count => Survives.Length;
    }

    /// <param name="Ages">Enough for these tests.</param>
    /// <param name="IsNew">The chance that a new device goes in at each test, the latest first, so that they follow in order of age.</param>
    private sealed record History(AgeTable Ages, double[] IsNew);
}

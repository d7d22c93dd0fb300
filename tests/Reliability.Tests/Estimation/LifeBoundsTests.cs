using MathNet.Numerics.Distributions;
using Reliability.Estimation;
using Weibull = Reliability.Estimation.Weibull;

namespace Reliability.Tests;

public class LifeBoundsTests
{
    private static readonly Probability Ninety = Percent(90);

    private static readonly LifeRecord[] ClearWearOut = [LifeRecord.FailedBetween(Years(4), Years(6), 8), LifeRecord.SurvivedTo(Years(6), 32)];

    [Theory]
    [InlineData("genfan")]
    [InlineData("late")]
    [InlineData("late_random")]
    [InlineData("late_tests")]
    public void Bounds_agree_with_a_profile_likelihood_in_R(string set)
    {
        WeibullFit fit = FitOf(set);
        (Bounds<double> shape, Bounds<Duration> scale) = (fit.ShapeBounds(Ninety), fit.ScaleBounds(Ninety));
        (Bounds<Duration> b10, Bounds<Probability> survival) = (fit.QuantileBounds(Percent(10), Ninety), fit.SurvivalBounds(Hours(10_000), Ninety));
        double[] figures =
        [
            fit.Life.Shape, fit.Life.Scale.TotalHours, fit.LogLikelihood, shape.Lower, shape.Upper, scale.Lower.TotalHours, scale.Upper.TotalHours,
            b10.Lower.TotalHours, b10.Upper.TotalHours, survival.Lower.Value, survival.Upper.Value,
        ];
        foreach ((double actual, string expected) in figures.Zip(RowsOf("bounds-profile.csv", set).Single().Skip(1)))
        {
            actual.ShouldBeNear(Number(expected), 1e-6);
        }
    }

    [Theory]
    [InlineData("genfan")]
    [InlineData("late")]
    public void Plot_points_agree_with_survfit(string set)
    {
        WeibullFit fit = FitOf(set);
        double reachesRecords = fit.Life.Survival(Hours(RowsOf("bounds-lives.csv", set).Min(row => Number(row[1])))).Value;
        string[][] expected = RowsOf("bounds-plot.csv", set);
        fit.PlotPoints().Select(point => point.Age.TotalHours).Should().Equal(expected.Select(row => Number(row[1])));
        foreach ((PlotPoint point, string[] row) in fit.PlotPoints().Zip(expected))
        {
            point.Failed.Complement.Value.ShouldBeNear(reachesRecords * Number(row[2]), 1e-12);
        }
    }

    [Fact]
    public void Plot_points_share_out_overlapping_intervals()
    {
        // The likelihood is p1·p2²·(p1 + p2)³·p3⁴, so p3 is 0.4 and the rest divides 1 to 2.
        WeibullFit fit = Weibull.Fit(
            LifeRecord.FailedBetween(default, Years(1)), LifeRecord.FailedBetween(Years(1), Years(2), 2),
            LifeRecord.FailedBetween(default, Years(2), 3), LifeRecord.SurvivedTo(Years(2), 4));
        fit.PlotPoints().Select(point => Math.Round(point.Failed.Value, 9)).Should().Equal(0.2, 0.6);
    }

    /// <summary>Each side of a 90% interval claims to miss 5% of the time. The seeded count may show 8%.</summary>
    [Theory]
    [InlineData(40, 2, true, 0, 0)]
    [InlineData(40, 3, true, 0, 0)]
    [InlineData(40, 5, true, 0, 0)]
    [InlineData(40, 10, true, 0, 0)]
    [InlineData(3, 3, true, 0, 0)]
    [InlineData(40, 3, true, 0.02, 0)]
    [InlineData(40, 3, true, 1, 0)]
    [InlineData(40, 3, false, 0, 0)]
    [InlineData(40, 5, false, 0, 0)]
    [InlineData(40, 10, false, 0, 0)]
    [InlineData(40, 3, false, 1, 0)]
    [InlineData(40, 20, false, 1, 0)]
    [InlineData(40, 5, false, 0, 5)]
    public void Verdicts_and_bounds_miss_no_more_than_three_points_over_their_claim(int devices, int failures, bool byCount, double oldestEntry, int tests)
    {
        var random = new Random(63);
        LifeRecord[] Draw()
        {
            double[] waits = [.. Enumerable.Range(0, devices).Select(_ => -Math.Log(1 - random.NextDouble())).Order()];
            double end = byCount ? waits[failures - 1] : -Math.Log(1 - ((double)failures / devices)), step = end / tests;
            LifeRecord Record(double wait, double entry) =>
                (wait > end ? LifeRecord.SurvivedTo(Years(entry + end))
                : tests > 0 ? LifeRecord.FailedBetween(Years(Math.Floor(wait / step) * step), Years(Math.Min(end, Math.Ceiling(wait / step) * step)))
                : LifeRecord.FailedAt(Years(entry + wait))).ObservedFrom(Years(entry));
            return [.. waits.Select(wait => Record(wait, oldestEntry * random.NextDouble())).CountBy(record => record).Select(same => same.Key with { Count = same.Value })];
        }

        // Records with no failure, or whose only one is of the oldest device, are refused.
        static bool CanBeFitted(LifeRecord[] lives) => lives.Min(life => life.FirstKnownFailed) is var first
            && (lives.Max(life => life.LastKnownWorking) > first || lives.Any(life => life.FirstKnownFailed == first && life.LastKnownWorking < first && !first.IsInfinite));
        LifeRecord[][] trials = [.. Enumerable.Range(0, 1500).Select(_ => Draw()).Where(CanBeFitted)];
        Duration b10 = Years(-Math.Log(0.9));
        bool[][] misses =
        [
            .. trials.Select(lives => Weibull.Fit(lives)).Select(fit => (fit.Verdict(Ninety), fit.QuantileBounds(Percent(10), Ninety), fit.ScaleBounds(Ninety)))
                .Select(found => new[]
                {
                    found.Item1 == FailurePattern.WearOut, found.Item1 == FailurePattern.EarlyFailures,
                    found.Item2.Lower > b10, found.Item2.Upper < b10, found.Item3.Lower > Years(1), found.Item3.Upper < Years(1),
                }),
        ];
        double[] shares = [.. Enumerable.Range(0, 6).Select(kind => misses.Average(trial => trial[kind] ? 1.0 : 0))];
        shares.Should().OnlyContain(share => share <= 0.08);
        shares.Chunk(2).Should().OnlyContain(sides => sides.Sum() <= 0.13 && sides.Sum() > 0.02);
    }

    [Fact]
    public void A_trial_stopped_by_count_has_the_exact_chi_squared_verdict_while_few_have_failed()
    {
        double[] ages = [700, 850, 940, 1000];
        LifeRecord[] lives = [.. ages.Select(age => LifeRecord.FailedAt(Hours(age))), LifeRecord.SurvivedTo(Hours(1000), 100_000_000)];
        double expected = 2 * ChiSquared.CDF(2 * 3, 2 * ages.Sum(age => Math.Log(1000 / age)));
        Weibull.Fit(lives).PValue.Value.ShouldBeNear(expected, 1e-6);

        // Begun on different dates, the records no longer show how the trial stopped.
        lives[^1] = LifeRecord.SurvivedTo(Hours(1000.01), 100_000_000);
        Weibull.Fit(lives).PValue.Value.Should().BeLessThan(expected / 5);
        Weibull.Fit(lives, Observation.FixedCount).PValue.Value.ShouldBeNear(expected, 1e-3);
    }

    [Fact]
    public void Records_with_no_best_life_give_a_verdict_and_one_sided_bounds()
    {
        WeibullFit fit = Weibull.Fit(ClearWearOut);
        fit.HasLife.Should().BeFalse();
        ShouldRefuse("lives", () => fit.Life).Should().Contain("bounds");
        fit.Verdict(Percent(99.9)).Should().Be(FailurePattern.WearOut);
        fit.PValue.Value.ShouldPrintAs("1.5e-5");
        fit.LogLikelihood.ShouldBeNear((8 * Math.Log(0.2)) + (32 * Math.Log(0.8)), 1e-12);

        // With the share failed by 6 years free, the likelihood of a shape is in closed form.
        Bounds<double> shape = fit.ShapeBounds(Ninety);
        double early = Math.Pow(4.0 / 6, shape.Lower), hazard = Math.Log(1 + (8 * (1 - early) / (32 + (8 * early)))) / (1 - early);
        double log = (8 * Math.Log(Math.Exp(-hazard * early) - Math.Exp(-hazard))) - (32 * hazard);
        (2 * (fit.LogLikelihood - log)).ShouldBeNear(ChiSquared.InvCDF(1, 0.9), 1e-8);
        shape.Upper.Should().Be(double.PositiveInfinity);
        fit.QuantileBounds(Percent(10), Ninety).Should().Match<Bounds<Duration>>(b10 => b10.Lower > Years(4) && b10.Lower < Years(6) && b10.Upper < Years(6.2));

        WeibullFit young = Weibull.Fit(LifeRecord.FailedBetween(default, Years(1), 8), LifeRecord.SurvivedTo(Years(4), 32));
        young.Verdict(Percent(99)).Should().Be(FailurePattern.EarlyFailures);
        young.ShapeBounds(Ninety).Should().Match<Bounds<double>>(bounds => bounds.Lower == 0 && bounds.Upper < 0.2);
        ShouldRefuse("fit", () => AgeingFailure.IntervalForAverageAvailability(young, Percent(99), TestEffect.Renews, Duration.Infinite, Ninety));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    public void A_known_shape_has_the_chi_squared_bounds(int failures)
    {
        WeibullFit fit = Weibull.FitWithShape(2, LifeRecord.FailedAt(Years(3), failures), LifeRecord.SurvivedTo(Years(5), 20).ObservedFrom(Years(1)));
        double squaredYears = (9 * failures) + (20 * 24);
        Bounds<Duration> scale = fit.ScaleBounds(Ninety);
        scale.Lower.TotalYears.ShouldBeNear(Math.Sqrt(2 * squaredYears / ChiSquared.InvCDF((2 * failures) + 2, 0.95)), 1e-9);
        scale.Upper.TotalYears.ShouldBeNear(failures == 0 ? double.PositiveInfinity : Math.Sqrt(2 * squaredYears / ChiSquared.InvCDF(2 * failures, 0.05)), 1e-9);
        fit.ShapeBounds(Ninety).Should().Be(new Bounds<double>(2, 2));
        (fit.HasLife ? fit.Life.Scale.TotalYears : double.PositiveInfinity).ShouldBeNear(Math.Sqrt(squaredYears / failures), 1e-12);
    }

    [Fact]
    public void A_known_shape_of_one_gives_the_bounds_of_Clopper_and_Pearson_for_tests()
    {
        WeibullFit fit = Weibull.FitWithShape(1, LifeRecord.FailedBetween(default, Years(1), 2), LifeRecord.SurvivedTo(Years(1), 28));
        Bounds<Probability> survival = fit.SurvivalBounds(Years(1), Ninety);
        survival.Lower.Value.ShouldBeNear(Beta.InvCDF(28, 3, 0.05), 1e-9);
        survival.Upper.Value.ShouldBeNear(Beta.InvCDF(29, 2, 0.95), 1e-9);
    }

    [Theory]
    [InlineData(TestEffect.Renews)]
    [InlineData(TestEffect.OnlyChecks)]
    public void The_worst_case_interval_is_the_least_on_a_grid_of_likely_lives(TestEffect effect)
    {
        WeibullFit fit = FitOf("genfan");
        LifeRecord[] lives = LivesOf("genfan");
        double Log(Weibull life) => lives.Sum(record => record.Count * (Math.Log(life.Survival(record.LastKnownWorking).Value)
            + (record.FirstKnownFailed.IsInfinite ? 0 : Math.Log(life.Hazard(record.LastKnownWorking).PerHour))));
        double least = fit.LogLikelihood - (ChiSquared.InvCDF(1, 0.8) / 2);
        Weibull ShortestLikely(double shape) =>
            Enumerable.Range(0, 1500).Select(step => new Weibull(shape, Hours(10_000 * Math.Pow(1.002, step)))).FirstOrDefault(life => Log(life) >= least);
        double onGrid = Enumerable.Range(70, 75).Select(step => ShortestLikely(step / 100.0)).OfType<Weibull>()
            .Min(life => AgeingFailure.IntervalForAverageAvailability(life, Percent(99), effect).Interval.TotalHours);

        double worst = AgeingFailure.IntervalForAverageAvailability(fit, Percent(99), effect, Duration.Infinite, Ninety).Interval.TotalHours;
        worst.Should().BeInRange(0.995 * onGrid, onGrid);
    }

    [Fact]
    public void Clear_wear_out_has_a_worst_case_interval()
    {
        WeibullFit fit = Weibull.Fit(ClearWearOut);
        AgeingFailure.IntervalForAverageAvailability(fit, Percent(99), TestEffect.Renews, Duration.Infinite, Ninety).Interval.TotalYears.Should().BeInRange(4, 6);

        // All may fail just after six years, and then wait up to a whole interval.
        AgeingFailure.IntervalForAverageAvailability(fit, Percent(99), TestEffect.OnlyChecks, Duration.Infinite, Ninety).Interval.TotalYears.Should().BeInRange(0.06, 0.125);
    }

    [Fact]
    public void An_entry_age_must_be_one_at_which_the_device_worked()
    {
        LifeRecord.FailedBetween(default, Years(5)).ObservedFrom(Years(4)).LastKnownWorking.Should().Be(Years(4));
        ShouldRefuse("entryAge", () => LifeRecord.FailedAt(Years(5)).ObservedFrom(Years(5)));
        ShouldRefuse("entryAge", () => LifeRecord.SurvivedTo(Years(5)).ObservedFrom(Years(6)));
        ShouldRefuse("entryAge", () => LifeRecord.FailedBetween(Years(3), Years(5)).ObservedFrom(Years(4)));
        ShouldRefuse("lives", () => Weibull.Fit(LifeRecord.FailedAt(Years(1)), LifeRecord.SurvivedTo(Years(5)) with { EntryAge = Years(6) }));
    }

    private static string[][] RowsOf(string file, string set) => [.. Checkout.Rows(Checkout.TestData(file)).Where(row => row[0] == set)];

    private static WeibullFit FitOf(string set) => Weibull.Fit(LivesOf(set));

    private static LifeRecord[] LivesOf(string set) =>
        [.. RowsOf("bounds-lives.csv", set).Select(row => WeibullTests.RecordOf(row[2], row[3], row[4]).ObservedFrom(Hours(Number(row[1]))))];
}

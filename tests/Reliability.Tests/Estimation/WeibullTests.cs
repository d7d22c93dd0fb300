using Reliability.Estimation;

namespace Reliability.Tests;

public class WeibullTests
{
    private static readonly string[][] Lives = Checkout.Rows(Checkout.TestData("weibull-lives.csv"));
    private static readonly string[][] Survreg = Checkout.Rows(Checkout.TestData("weibull-survreg.csv"));

    public static TheoryData<string> Sets => [.. Survreg.Select(row => row[0])];

    public static LifeRecord RecordOf(string from, string to, string count) =>
        to == "Inf" ? LifeRecord.SurvivedTo(Hours(Number(from)), (int)Number(count))
        : from == to ? LifeRecord.FailedAt(Hours(Number(from)), (int)Number(count))
        : LifeRecord.FailedBetween(Hours(Number(from)), Hours(Number(to)), (int)Number(count));

    [Theory]
    [MemberData(nameof(Sets))]
    public void Fits_agree_with_survreg(string set)
    {
        WeibullFit fit = Weibull.Fit(Lives.Where(row => row[0] == set).Select(row => RecordOf(row[1], row[2], row[3])));
        Bounds<double> bounds = fit.ShapeBounds(Percent(90));
        double[] figures = [fit.Life.Shape, fit.Life.Scale.TotalHours, fit.PValue.Value, bounds.Lower, bounds.Upper];
        foreach ((double actual, string expected) in figures.Zip(Survreg.Single(row => row[0] == set).Skip(1)))
        {
            actual.ShouldBeNear(Number(expected), 1e-6);
        }
    }

    [Theory]
    [InlineData(0.5, FailurePattern.EarlyFailures, 0.99, 1)]
    [InlineData(1, FailurePattern.ConsistentWithRandom, 0.87, 0.93)]
    [InlineData(2.5, FailurePattern.WearOut, 0.99, 1)]
    public void Shape_bounds_and_verdicts_are_right_as_often_as_they_claim(double shape, FailurePattern truth, double least, double most)
    {
        const int Trials = 1000;
        var random = new Random(61);
        LifeRecord Draw(int device) => Math.Pow(-Math.Log(1 - random.NextDouble()), 1 / shape) switch
        {
            > 1.25 => LifeRecord.SurvivedTo(Years(1.25)),
            var life when device % 2 == 0 => LifeRecord.FailedAt(Years(life)),
            var life => LifeRecord.FailedBetween(Years(Math.Floor(4 * life) / 4), Years((Math.Floor(4 * life) + 1) / 4)),
        };
        WeibullFit[] fits = [.. Enumerable.Range(0, Trials).Select(_ => Weibull.Fit(Enumerable.Range(0, 80).Select(Draw)))];

        // Three standard errors of 90% in 1,000 trials are 3%.
        (fits.Select(fit => fit.ShapeBounds(Percent(90))).Count(bounds => bounds.Lower < shape && shape < bounds.Upper) / (double)Trials).Should().BeInRange(0.87, 0.93);
        (fits.Count(fit => fit.Verdict(Percent(90)) == truth) / (double)Trials).Should().BeInRange(least, most);
    }

    [Fact]
    public void Small_and_awkward_samples_give_a_maximum_or_a_reason()
    {
        var random = new Random(62);
        int fitted = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            double spread = random.LogUniform(1.01, 1e6);
            LifeRecord[] lives = [.. Enumerable.Range(0, random.Next(2, 7)).Select(_ => (Age: Hours(random.LogUniform(1, spread)), Count: (int)random.LogUniform(1, 1000))).Select(d => random.Next(4) switch
            {
                0 => LifeRecord.FailedAt(d.Age, d.Count),
                1 => LifeRecord.SurvivedTo(d.Age, d.Count),
                2 => LifeRecord.FailedBetween(default, d.Age, d.Count),
                _ => LifeRecord.FailedBetween(d.Age, d.Age * (1 + random.LogUniform(1e-3, 10)), d.Count),
            })];
            double Log(double shape, Duration scale) => lives.Sum(life =>
            {
                double from = Math.Pow(life.LastKnownWorking / scale, shape), to = Math.Pow(life.FirstKnownFailed / scale, shape);
                double ending = life.LastKnownWorking == life.FirstKnownFailed
                    ? Math.Log(shape) + (shape * Math.Log(life.LastKnownWorking / scale))
                    : Math.Log(to - from < 1e-5 ? (to - from) * (1 - ((to - from) / 2)) : 1 - Math.Exp(from - to));
                return life.Count * (ending - from);
            });

            WeibullFit fit = null;
            if (Record.Exception(() => (fit = Weibull.Fit(lives)).Life) is { } error)
            {
                error.Should().BeOfType<ArgumentException>().Which.ParamName.Should().Be("lives");
                continue;
            }

            fitted++;
            (double best, Duration scale) = (fit.Life.Shape, fit.Life.Scale);
            new[] { Log(best * 1.01, scale), Log(best * 0.99, scale), Log(best, scale * 1.01), Log(best, scale * 0.99) }.Max().Should().BeLessThanOrEqualTo(Log(best, scale) + 1e-7);
            Bounds<double> bounds = fit.ShapeBounds(Percent(95));
            best.Should().BeInRange(bounds.Lower, bounds.Upper);
        }

        fitted.Should().BeGreaterThan(1500);
    }

    [Fact]
    public void Records_that_cannot_fix_a_shape_say_why()
    {
        static string Why(params LifeRecord[] lives) => ShouldRefuse("lives", () => Weibull.Fit(lives).Life);
        Why(LifeRecord.SurvivedTo(Years(5), 30)).Should().Contain("no failures");
        Why(LifeRecord.FailedAt(Years(5), 30)).Should().Contain("equal");
        Why(LifeRecord.FailedAt(Years(5)), LifeRecord.FailedAt(Years(5.000001))).Should().Contain("equal");
        Why(LifeRecord.FailedAt(Years(5)), LifeRecord.SurvivedTo(Years(4), 9)).Should().Contain("outlived");
        Why(LifeRecord.FailedBetween(default, Years(1), 8), LifeRecord.SurvivedTo(Years(1), 72)).Should().Contain("outlived");
        Why(LifeRecord.FailedBetween(default, Years(1), 8), LifeRecord.FailedBetween(default, Years(2), 3)).Should().Contain("first test");
        Why(LifeRecord.FailedBetween(default, Years(1), 8), LifeRecord.SurvivedTo(Years(2), 8)).Should().Contain("barely rises");
    }

    [Fact]
    public void Lives_match_closed_forms_and_mpmath()
    {
        var rayleigh = new Weibull(2, Years(10));
        rayleigh.MeanLife.TotalYears.ShouldBeNear(5 * Math.Sqrt(Math.PI), 1e-14);
        rayleigh.Hazard(Years(5)).PerYear.ShouldBeNear(0.1, 1e-15);
        rayleigh.Quantile(Chance(1e-20)).TotalYears.ShouldBeNear(1e-9, 1e-15);
        rayleigh.Survival(Years(20)).Value.ShouldBeNear(Math.Exp(-4), 1e-15);

        var bathtub = new BathtubCurve(new(0.5, Years(100)), PerYear(0.1), new(4, Years(10)));
        bathtub.MeanLife.TotalYears.ShouldBeNear(4.86304328663200918, 1e-13);
        bathtub.Hazard(Years(1)).PerYear.ShouldBeNear(0.05 + 0.1 + 0.0004, 1e-15);
        bathtub.Survival(bathtub.Quantile(Percent(10))).Value.ShouldBeNear(0.9, 1e-15);
    }
}

using Reliability.Systems;

namespace Reliability.Tests;

/// <summary>Values derived by 30-digit quadrature or by hand.</summary>
public class SystemValues
{
    private static readonly Duration LongRun = Duration.Infinite;

    [Theory]
    [InlineData(1, 2, 0.00309459532928217)]
    [InlineData(2, 3, 0.00883982495827544)]
    public void Groups_tested_together(int required, int channels, double expected)
    {
        var model = new SystemModel(Block.AtLeast(required, Enumerable.Range(0, channels).Select(i => Component.Hidden($"C{i}", PerYear(0.1), Years(1)))));
        model.AverageUnavailability(Years(1)).Value.ShouldBeNear(expected, 1e-12);
        model.AverageUnavailability(Years(25)).Value.ShouldBeNear(expected, 1e-12);
        model.AverageUnavailability(LongRun).Value.ShouldBeNear(expected, 1e-12);
        HiddenFailure.AverageUnavailability(Years(10), Years(1), Voting.Of(required, channels)).Value.ShouldBeNear(expected, 1e-12);
    }

    [Fact]
    public void One_out_of_two_staggered() =>
        new SystemModel(Block.Parallel(Component.Hidden("A", PerYear(0.1), Years(1)), Component.Hidden("B", PerYear(0.1), Years(1), new() { FirstTest = Months(6) })))
            .AverageUnavailability(LongRun).Value.ShouldBeNear(0.00196284147575348, 1e-12);

    [Fact]
    public void One_out_of_two_interval_for_1e_4()
    {
        FailureFinding.ForAverageAvailability(Years(1), Percent(99.99), Voting.Of(1, 2)).Interval.TotalYears.ShouldBeNear(0.0174339337541168, 1e-12);
        Component[] pair = [Component.Hidden("A", PerYear(1), Years(1)), Component.Hidden("B", PerYear(1), Years(1))];
        TestPlanning.ForAverageAvailability(new(Block.Parallel(pair)), pair, Percent(99.99), LongRun).Interval.Value.TotalYears.ShouldBeNear(0.0174339337541168, 1e-12);
    }

    [Fact]
    public void Boiler_relief_valves() =>
        FailureFinding.ForTolerableRisk(Years(70), Years(100), Years(1e6), Voting.Of(1, 2)).Interval.TotalYears.ShouldPrintAs("1.22037536");

    [Fact]
    public void Reactor_alarm_parallel_to_shutdown()
    {
        var model = new SystemModel(Block.Parallel(Component.Hidden("Alarm", PerYear(0.18), Months(1)), Component.Hidden("Shutdown", PerYear(0.55), Months(1))));
        double exact = model.AverageUnavailability(Years(1)).Value;
        exact.ShouldBeNear(2.24014865066078e-4, 1e-12);
        (100 * (1 - (1.71875e-4 / exact))).ShouldPrintAs("23");
        model.MeanTimeBetweenCoincidences(Months(14), LongRun).TotalMonths.ShouldBeNear(14 / 2.24014865066078e-4, 1e-12);
    }

    [Fact]
    public void Reactor_mean_life()
    {
        Block Unit(string name, double reliability) => Component.NeverRepaired(name, PerYear(-Math.Log(reliability)));
        var model = new SystemModel(Block.Parallel(Unit("Alarm", 0.8352), Unit("Shutdown", 0.5742)));
        model.MeanLifeWithoutRepair().TotalYears.ShouldPrintAs("5.99468616");
        model.ReliabilityWithoutRepair(Years(1)).Complement.Value.ShouldBeNear(0.07017184, 1e-14);
    }

    [Fact]
    public void Bridge()
    {
        Block[] u = Units(0.1, 0.1, 0.1, 0.1, 0.1);
        Failure(Block.Parallel(Block.Series(u[0], u[1]), Block.Series(u[2], u[3]), Block.Series(u[0], u[4], u[3]), Block.Series(u[2], u[4], u[1])))
            .ShouldBeNear(1 - 0.97848, 1e-13);
    }

    [Fact]
    public void Two_trains_on_one_supply()
    {
        Block[] u = Units(0.1, 0.1, 0.1);
        Failure(Block.Parallel(Block.Series(u[0], u[2]), Block.Series(u[1], u[2]))).ShouldBeNear(0.109, 1e-15);
    }

    [Fact]
    public void Two_out_of_three() => Failure(Block.AtLeast(2, Units(0.2, 0.2, 0.2))).ShouldBeNear(0.104, 1e-15);

    [Fact]
    public void A_component_in_every_cut_set()
    {
        Block[] b = Units(0.0406718, 0.0890767, 0.0758835, 3.03e-5);
        Block diagram = Block.Parallel(b[0], Block.AtLeast(2, b[0], b[1], b[2]), Block.Series(b[3], b[1]));
        Failure(diagram).ShouldPrintAs("0.00362299");
        new SystemModel(diagram).ImportanceAt(default).Single(importance => importance.Name == "B1").RiskReductionWorth.Should().Be(double.PositiveInfinity);
    }

    [Fact]
    public void Birnbaum_importance()
    {
        Block[] u = Units(0.1, 0.1, 0.1);
        new SystemModel(Block.Series(u[0], Block.Parallel(u[1], u[2]))).ImportanceAt(default).Select(importance => importance.Birnbaum)
            .Should().Equal([0.99, 0.09, 0.09], (actual, expected) => Math.Abs(actual - expected) < 1e-15);
    }

    [Fact]
    public void One_component()
    {
        Importance only = new SystemModel(Units(0.1)[0]).ImportanceAt(default).Single();
        (only.Birnbaum, only.RiskAchievementWorth).Should().Be((1, 10));
    }

    [Fact]
    public void An_unavailability_of_1e_30_keeps_its_digits()
    {
        Failure(Block.Parallel(Units(1e-10, 1e-10, 1e-10))).ShouldBeNear(1e-30, 1e-15);

        // The mean of (1 − e^−xt)³ is x³/4 − 3x⁴/10 + …
        var model = new SystemModel(Block.Parallel(Enumerable.Range(0, 3).Select(i => Component.Hidden($"C{i}", PerYear(1e-10), Years(1)))));
        model.AverageUnavailability(Years(25)).Value.ShouldBeNear(0.25e-30 - 0.3e-40, 1e-13);
    }

    [Fact]
    public void So_does_an_availability_of_1e_30()
    {
        var model = new SystemModel(Component.NeverRepaired("A", PerHour(1)));
        model.UnavailabilityAt(Hours(70)).Complement.Value.ShouldBeNear(Math.Exp(-70), 1e-14);
        model.AverageUnavailability(Hours(1e30)).Complement.Value.ShouldBeNear(1e-30, 1e-13);
    }

    [ReferenceDataTheory]
    [InlineData(null)]
    [InlineData(7)]
    public void Aralia_models_give_the_published_probability_and_cut_set_count(int? shuffleSeed)
    {
        string folder = Path.Combine(Checkout.ReferenceData, "aralia");
        string[][] rows = Checkout.Rows(Path.Combine(folder, "expected.csv"));
        rows.Length.Should().BeGreaterThanOrEqualTo(20);
        foreach (string[] row in rows)
        {
            var model = new SystemModel(Aralia.Load(Path.Combine(folder, row[0] + ".xml"), shuffleSeed));
            model.UnavailabilityAt(default).Value.ShouldPrintAs(Number(row[1]).ToString("E5"), row[0]);
            if (row[2] != "")
            {
                model.CountMinimalCutSets().ToString().Should().Be(row[2], row[0]);
            }
        }
    }

    private static Block[] Units(params double[] failures) => [.. failures.Select((p, i) => Component.Fixed($"B{i + 1}", Chance(p)))];

    private static double Failure(Block diagram) => new SystemModel(diagram).UnavailabilityAt(default).Value;
}

using CsCheck;

namespace Reliability.Tests;

public class FailureFindingTests
{
    private static readonly Gen<Duration> Mtbfs = LogUniform(1e-2, 1e10).Select(Hours);
    private static readonly Gen<Probability> Targets = Gen.Select(LogUniform(1e-15, 0.5), Gen.Bool, (p, flip) => flip ? Chance(p) : Chance(p).Complement);

    private static readonly Func<Duration, Probability, Formula, TestInterval>[] Bases =
    [
        FailureFinding.ForMinimumAvailability,
        FailureFinding.ForAverageAvailability,
        (mtbf, target, formula) => FailureFinding.ForTolerableRisk(mtbf, Hours(target.Complement.Value), Hours(1), formula),
        (mtbf, target, formula) => FailureFinding.ForLowestCost(mtbf, mtbf, target.Complement.Value, 1, formula),
    ];

    [Fact]
    public void Each_interval_gives_back_its_target_on_both_sides() => Gen.Select(Mtbfs, Targets).ForAll(input =>
    {
        var (mtbf, target) = input;
        Probability average = HiddenFailure.AverageUnavailability(mtbf, FailureFinding.ForAverageAvailability(mtbf, target).Interval).Complement;
        average.Value.ShouldBeNear(target.Value, 2e-15);
        average.Complement.Value.ShouldBeNear(target.Complement.Value, 2e-15);
        Probability lowest = RandomFailure.Survival(mtbf, FailureFinding.ForMinimumAvailability(mtbf, target).Interval);
        lowest.Value.ShouldBeNear(target.Value, 2e-14);
        lowest.Complement.Value.ShouldBeNear(target.Complement.Value, 2e-15);
    });

    [Fact]
    public void Linear_is_never_longer_than_exact() => Gen.Select(Mtbfs, Targets).ForAll(input =>
        Bases.Should().OnlyContain(solve => solve(input.Item1, input.Item2, Formula.Linear).Interval <= solve(input.Item1, input.Item2, Formula.Exact).Interval));

    [Fact]
    public void A_stricter_target_or_a_worse_device_shortens_the_interval() => Gen.Select(Mtbfs, LogUniform(1e-15, 0.999)).ForAll(input =>
    {
        var (mtbf, u) = input;
        foreach (var solve in Bases)
        {
            Duration interval = solve(mtbf, Chance(u).Complement, Formula.Exact).Interval;
            solve(mtbf, Chance(u * (1 - 1e-13)).Complement, Formula.Exact).Interval.Should().BeLessThan(interval);
            solve(mtbf * (1 - 1e-13), Chance(u).Complement, Formula.Exact).Interval.Should().BeLessThan(interval);
        }
    });

    [Theory]
    [InlineData(DemandEffect.StaysFailed)]
    [InlineData(DemandEffect.RevealsAndRestores)]
    public void The_risk_interval_gives_the_tolerable_time(DemandEffect effect) => Gen.Select(Mtbfs, Mtbfs, LogUniform(1.01, 1e6)).ForAll(input =>
    {
        var (mtbf, demands, factor) = input;
        Duration tolerable = (mtbf + demands) * factor;
        Duration interval = FailureFinding.ForTolerableRisk(mtbf, demands, tolerable, demandEffect: effect).Interval;
        (Coincidence.MeanTimeBetween(mtbf, interval, demands, demandEffect: effect) / tolerable).ShouldBeNear(1, 4e-15);
    });

    [Fact]
    public void No_nearby_interval_is_cheaper() => Gen.Select(Mtbfs, LogUniform(1e-9, 0.95)).ForAll(input =>
    {
        var (mtbf, testCost) = input;
        double Cost(Duration interval) => PolicyCost.Of(interval, Coincidence.Frequency(mtbf, interval, mtbf), testCost, 1).TotalPerYear;
        Duration best = FailureFinding.ForLowestCost(mtbf, mtbf, testCost, 1).Interval;
        Cost(best).Should().BeLessThan(Cost(best * 1.0001)).And.BeLessThan(Cost(best * 0.9999));
    });

    [Theory]
    [InlineData(Formula.Exact)]
    [InlineData(Formula.Linear)]
    public void No_test_needed_is_an_answer(Formula formula)
    {
        TestInterval[] answers =
        [
            FailureFinding.ForTolerableRisk(Years(10), Years(100), Years(100), formula),
            FailureFinding.ForLowestCost(Years(10), Years(10), 50, 50, formula),
            FailureFinding.ForLowestCost(Years(10), Years(10), 0, 0, formula),
            FailureFinding.ForAverageAvailability(Duration.Infinite, Probability.One, formula),
        ];
        answers.Should().OnlyContain(answer => answer.Interval.IsInfinite && answer.Cautions == Cautions.NoTestNeeded);

        TestInterval[] unset = [FailureFinding.ForAverageAvailability(Years(10), default, formula), FailureFinding.ForMinimumAvailability(Years(10), default, formula)];
        unset.Should().OnlyContain(answer => answer.Interval.IsInfinite && answer.Cautions == (Cautions.NoTestNeeded | Cautions.LowTarget));
    }

    [Fact]
    public void A_perfect_target_or_a_free_test_means_constant_testing()
    {
        TestInterval[] answers =
        [
            FailureFinding.ForAverageAvailability(Years(10), Probability.One),
            FailureFinding.ForMinimumAvailability(Years(10), Probability.One),
            FailureFinding.ForTolerableRisk(Years(10), Years(1), Duration.Infinite),
            FailureFinding.ForLowestCost(Years(10), Years(1), 0, 100),
        ];
        answers.Should().OnlyContain(answer => answer.Interval == Duration.Zero && answer.Cautions == Cautions.ImpracticallyShort);
    }

    [Fact]
    public void Results_carry_their_cautions()
    {
        FailureFinding.ForAverageAvailability(Years(10), Percent(90), Formula.Linear).Cautions.Should().Be(Cautions.LinearOutOfRange);
        FailureFinding.ForAverageAvailability(Years(10), Percent(90)).Cautions.Should().Be(Cautions.None);
        FailureFinding.ForTolerableRisk(Years(100), Months(1), Years(100)).Cautions.Should().Be(Cautions.FrequentDemands);
    }

    [Fact]
    public void Rounding_error_does_not_cost_a_calendar_step()
    {
        TestCalendar.Usual.RoundDown(Hours(3.9999999999996)).Should().Be(Hours(4));
        TestCalendar.Usual.RoundDown(Hours(3.9999)).Should().Be(Hours(2));
    }

    [Fact]
    public void A_calendar_never_rounds_up()
    {
        var calendar = new TestCalendar(Years(1), Months(3), Years(1));
        calendar.Intervals.Should().Equal(Months(3), Years(1));
        calendar.RoundDown(Months(2)).Should().BeNull();
        calendar.RoundDown(Years(50)).Should().Be(Years(1));
        calendar.RoundDown(Duration.Infinite).Should().Be(Duration.Infinite);
        ShouldRefuse("intervals", () => new TestCalendar());
        ShouldRefuse("intervals", () => new TestCalendar(Duration.Zero));
    }
}

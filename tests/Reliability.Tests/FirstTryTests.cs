using System.Globalization;
using Reliability.Safety;

namespace Reliability.Tests;

/// <summary>What a user writes before reading the manual.</summary>
public class FirstTryTests
{
    [Fact]
    public void Rates_add_divide_and_multiply()
    {
        Rate[] rates = [PerHour(0.25), PerHour(0.5)];
        (rates.Sum(), rates.Sum(rate => rate / 2), rates[1] / rates[0], Hours(8) * rates[0]).Should().Be((PerHour(0.75), PerHour(0.375), 2, 2));
        rates.Sum(rate => rate.ToMtbf()).Should().Be(Hours(6));
        Array.Empty<Rate>().Sum().Should().Be(Rate.Zero);
    }

    [Fact]
    public void The_solvers_take_a_rate_and_the_calendar_takes_their_answer()
    {
        TestInterval test = FailureFinding.ForAverageAvailability(PerYear(1 / 30.0), Percent(99));
        test.Interval.TotalYears.ShouldBeNear(0.604033638443, 1e-11);
        TestCalendar.Usual.RoundDown(test).Should().Be(Months(6));
        FailureFinding.ForTolerableRisk(PerYear(1 / 70.0), Years(100), Years(1e6), Voting.Of(1, 2)).Interval.TotalYears.ShouldBeNear(1.22037536, 1e-8);
    }

    [Fact]
    public void The_pump_is_cheapest_tested_yearly_though_its_optimum_rounds_down_to_6_months()
    {
        double Cost(Duration every) => PolicyCost.Of(every, Coincidence.Frequency(Years(20), every, Years(2)), 50, 5000).TotalPerYear;
        TestCalendar.Usual.Cheapest(Years(20), Years(2), 50, 5000).Interval.Should().Be(Years(1));
        Cost(Years(1)).ShouldPrintAs("111");
        Cost(Months(6)).ShouldPrintAs("131");
    }

    [Fact]
    public void The_cheapest_calendar_interval_is_the_brute_force_one() => LogUniform(1e-7, 5e3).ForAll(
        testCost =>
        {
            Voting vote = Voting.Of(1, 2);
            double Cost(Duration every) =>
                PolicyCost.Of(every, Coincidence.Frequency(HiddenFailure.AverageUnavailability(Years(20), every, vote), Years(2)), testCost, 5000).TotalPerYear;
            TestCalendar.Usual.Cheapest(Years(20), Years(2), testCost, 5000, vote).Interval.Should().Be(TestCalendar.Usual.Intervals.MinBy(Cost));
        },
        cases: 100);

    [Fact]
    public void Every_result_prints_its_figures_and_cautions_and_honours_a_format()
    {
        foreach (object result in Samples.Results)
        {
            string text = $"{result}";
            text.Should().Be(result.ToString()).And.NotContainAny("Reliability.", "{", "=", "NaN");
            var formattable = (IFormattable)result;
            formattable.ToString("F2", null).Should().NotBe(formattable.ToString("F7", null), text);
            formattable.ToString("F7", new CultureInfo("de-DE")).Should().MatchRegex(@"\d,\d{7}");
            foreach (string sentence in (result.GetType().GetProperty("Cautions")?.GetValue(result) as Cautions? ?? default).Describe())
            {
                text.Should().Contain(sentence);
            }
        }
    }

    [Fact]
    public void Results_read_as_sentences()
    {
        TestInterval test = FailureFinding.ForAverageAvailability(Years(30), Percent(99));
        $"{test}; {test:G3}; {test:F1 years}".Should().Be("Test every 7.248 months; Test every 7.25 months; Test every 0.6 years");

        var valve = new VotedGroup(default, Channel.FromRates(PerHour(1e-6), default, type: ElementType.A), Years(1)) { Name = "Valve" };
        $"{new SafetyFunction(valve).Assess(DemandMode.Low, SafetyMethod.Simplified):G3}"
            .Should().Be("Reaches SIL 1: PFDavg 0.00438 (risk reduction 228); limited by the architecture of Valve");
    }
}

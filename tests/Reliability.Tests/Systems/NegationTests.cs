using Reliability.Systems;

namespace Reliability.Tests;

public class NegationTests
{
    [Fact]
    public void Probability_importance_and_cut_sets_agree_with_all_states()
    {
        var random = new Random(21);
        for (int trial = 0; trial < 3000; trial++)
        {
            double[] q = [.. Enumerable.Range(0, random.Next(1, 9)).Select(_ => random.Next(12) == 0 ? random.Next(2) : random.LogUniform(1e-3, 0.99))];
            RandomDiagram diagram = RandomDiagram.Over([.. q.Select((p, i) => Component.Fixed($"{i}", Chance(p)))], random, useAll: trial % 2 == 0, negates: true);
            var model = new SystemModel(diagram.Block);
            double system = Chance(q, state => !diagram.Works(state));
            model.UnavailabilityAt(default).Value.ShouldBeNear(system, 1e-13);
            model.UnavailabilityAt(default).Complement.Value.ShouldBeNear(Chance(q, diagram.Works), 1e-13);

            foreach (Importance importance in model.ImportanceAt(default))
            {
                int bit = 1 << int.Parse(importance.Name);
                double perfect = Chance(q, state => !diagram.Works(state & ~bit)), failed = Chance(q, state => !diagram.Works(state | bit));
                importance.Birnbaum.Should().BeApproximately(failed - perfect, 1e-14);
                if (system > 1e-6 && perfect > 1e-6)
                {
                    importance.FussellVesely.Should().BeApproximately((system - perfect) / system, 1e-9);
                    importance.RiskAchievementWorth.Should().BeApproximately(failed / system, 1e-9 * (1 + (failed / system)));
                    importance.RiskReductionWorth.ShouldBeNear(system / perfect, 1e-9);
                }
            }

            int[] cuts = [.. Enumerable.Range(0, 1 << q.Length).Where(state => !diagram.Works(state))];
            int[] minimal = [.. cuts.Where(set => !cuts.Any(other => other != set && (other & set) == other))];
            model.MinimalCutSets(default).Select(set => set.Names.Sum(name => 1 << int.Parse(name))).Order().Should().Equal(minimal);
            model.CountMinimalCutSets().Should().Be(minimal.Length);
        }
    }

    [Fact]
    public void The_frequency_counts_every_failure_and_repair_that_takes_the_system_down()
    {
        var random = new Random(22);
        for (int trial = 0; trial < 400; trial++)
        {
            var parts = Enumerable.Range(0, random.Next(1, 8)).Select(_ => (Rate: random.LogUniform(1e-3, 1), Repair: random.LogUniform(0.1, 10))).ToArray();
            RandomDiagram diagram = RandomDiagram.Over(
                [.. parts.Select((part, i) => Component.Revealed($"{i}", PerHour(part.Rate), Hours(part.Repair)))], random, useAll: true, negates: true);
            double[] q = [.. parts.Select(part => part.Rate * part.Repair / (1 + (part.Rate * part.Repair)))];
            double Flips(int i, bool from) => Chance(q, state => (state >> i & 1) == 1 == from && diagram.Works(state) && !diagram.Works(state ^ (1 << i)));

            new SystemModel(diagram.Block).FailureFrequency(Duration.Infinite).PerHour
                .ShouldBeNear(parts.Select((part, i) => (part.Rate * Flips(i, from: false)) + (Flips(i, from: true) / part.Repair)).Sum(), 1e-11);
        }
    }

    [Fact]
    public void Averages_and_peaks_agree_with_a_fine_grid_of_all_states()
    {
        var random = new Random(23);
        for (int trial = 0; trial < 40; trial++)
        {
            var parts = Enumerable.Range(0, 4).Select(_ => (Rate: random.LogUniform(0.05, 3), Every: random.Next(1, 4))).ToArray();
            RandomDiagram diagram = RandomDiagram.Over(
                [.. parts.Select((part, i) => Component.Hidden($"{i}", PerHour(part.Rate), Hours(part.Every)))], random, useAll: true, negates: true);
            var model = new SystemModel(diagram.Block);
            double Down(int hour, double since) => Chance([.. parts.Select(part => 1 - Math.Exp(-part.Rate * ((hour % part.Every) + since)))], state => !diagram.Works(state));

            double mean = Enumerable.Range(0, 14).Average(hour => MathNet.Numerics.Integration.GaussLegendreRule.Integrate(since => Down(hour, since), 0, 1, 20));
            double highest = Enumerable.Range(0, 6).Max(hour => Enumerable.Range(0, 401).Max(step => Down(hour, step / 400.0)));
            CurvePoint peak = model.PeakUnavailability(Hours(14));
            model.AverageUnavailability(Hours(14)).Value.Should().BeApproximately(mean, 1e-13);
            peak.Unavailability.Value.Should().BeInRange(highest - 1e-13, highest + 1e-5);
            model.UnavailabilityAt(peak.Time).Value.Should().BeApproximately(peak.Unavailability.Value, 1e-11);
        }
    }

    [Fact]
    public void A_peak_can_lie_between_dates()
    {
        // (1 − e^−t)·e^−t is highest at ln 2.
        CurvePoint peak = new SystemModel(Block.Parallel(Component.NeverRepaired("A", PerHour(1)), Block.Not(Component.NeverRepaired("B", PerHour(1))))).PeakUnavailability(Years(1));

        peak.Unavailability.Value.ShouldBeNear(0.25, 1e-14);
        peak.Time.TotalHours.ShouldBeNear(Math.Log(2), 1e-6);
    }

    [Fact]
    public void A_tiny_chance_keeps_its_digits_through_a_negation() =>
        new SystemModel(Block.Not(Block.Series(Component.NeverRepaired("A", PerHour(1)), Component.NeverRepaired("B", PerHour(2)))))
            .UnavailabilityAt(Hours(100)).Value.ShouldBeNear(Math.Exp(-300), 1e-13);

    [Fact]
    public void What_has_no_sure_answer_is_refused_but_negations_that_cancel_are_not()
    {
        Component a = Component.Hidden("A", PerYear(1), Years(1)), b = Component.Hidden("B", PerYear(1), Years(1));
        var model = new SystemModel(Block.Parallel(a, Block.Not(b)));
        var disguised = new SystemModel(Block.Not(Block.Series(Block.Not(a), Block.Not(b))));

        ShouldRefuse("model", () => TestPlanning.ForAverageAvailability(model, [a], Percent(99), Years(5))).Should().Contain("negation");
        model.Invoking(m => m.FailureFrequency(Years(1))).Should().Throw<NotSupportedException>().WithMessage("'B' is negated*");
        model.Invoking(m => m.MeanLifeWithoutRepair()).Should().Throw<NotSupportedException>();
        (model.CautionsFor(Years(5)), disguised.CautionsFor(Years(5))).Should().Be((Cautions.None, Cautions.NoCommonCause));
        TestPlanning.ForAverageAvailability(disguised, [a, b], Percent(99), Years(5)).Interval
            .Should().Be(TestPlanning.ForAverageAvailability(new(Block.Parallel(a, b)), [a, b], Percent(99), Years(5)).Interval);
    }

    private static double Chance(double[] q, Func<int, bool> holds) =>
        Enumerable.Range(0, 1 << q.Length).Where(holds).Sum(state => q.Select((p, i) => (state >> i & 1) == 1 ? p : 1 - p).Aggregate((a, b) => a * b));

    private static Probability Chance(double fraction) => Probability.FromFraction(fraction);
}

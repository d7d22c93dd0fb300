using Reliability.Safety;

namespace Reliability.Tests;

/// <summary>What an ordinary loop needs: elements in series, routes, bypasses, detected faults and PFH targets.</summary>
public class LoopTests
{
    private static readonly SafetyMethod[] Methods = [SafetyMethod.Simplified, SafetyMethod.Exact(Years(10))];

    private static readonly VotedGroup Sensors = new(Voting.Of(2, 3), Channel.FromRates(PerHour(2e-6), PerHour(1e-6), PerHour(9e-6)), Years(1))
    {
        Name = "Sensors",
        Beta = Percent(1),
        BetaDetected = Percent(1),
        MeanTimeToRestore = Hours(8),
    };

    [Fact]
    public void A_bypass_counts_even_where_nothing_can_fail()
    {
        var group = new VotedGroup(default, default(Channel), Hours(100)) { TestDuration = Hours(2) };
        ExactSafety.AveragePfd(group, Hours(1000)).Value.Value.ShouldBeNear(0.02, 1e-12);
        var sound = Systems.Component.Hidden("Sound", Rate.Zero, Hours(100), new() { TestDuration = Hours(2) });
        new Systems.SystemModel(sound).AverageUnavailability(Duration.Infinite).Value.ShouldBeNear(0.02, 1e-12);
    }

    [Fact]
    public void Elements_with_their_own_coverage_agree_with_a_simulation_of_each()
    {
        (double Rate, double Coverage, double Stroke)[] elements = [(0.002, 1, 0), (0.003, 0.5, 0.2)];
        Channel channel = Channel.InSeries(elements.Select(element =>
            Channel.FromRates(PerHour(element.Rate), default) with { ProofTestCoverage = Chance(element.Coverage), PartialStrokeCoverage = Chance(element.Stroke) }));
        var group = new VotedGroup(Voting.Of(1, 2), channel, Hours(100)) { Beta = Percent(20), OverhaulInterval = Hours(300), PartialStrokeInterval = Hours(25), MeanRepairTime = Hours(10) };

        var simulation = new Simulation(121, 450);
        List<Simulation.Outage> Failures(double share) =>
        [
            .. elements.SelectMany(element => (Simulation.Outage[])
            [
                .. simulation.Shocks(share * element.Rate * element.Stroke, 10, Simulation.Dates(25, 25, 450)),
                .. simulation.Shocks(share * element.Rate * (element.Coverage - element.Stroke), 10, Simulation.Dates(100, 100, 450)),
                .. simulation.Shocks(share * element.Rate * (1 - element.Coverage), 10, 300),
            ]),
        ];
        simulation.Check(
            () => Simulation.Any(Simulation.Combine(down => down[0] && down[1], Failures(0.8), Failures(0.8)), Failures(0.2)),
            ExactSafety.AveragePfd(group, Hours(450)).Value.Value,
            ExactSafety.Pfh(group, Hours(450)).Value.PerHour);

        // One channel's simplified PFD is the sum of its elements'.
        double byHand = (0.002 * 60) + (0.003 * ((0.2 * 22.5) + (0.3 * 60) + (0.5 * 160)));
        Iec61508.AveragePfd(new(default, channel, Hours(100)) { OverhaulInterval = Hours(300), PartialStrokeInterval = Hours(25), MeanRepairTime = Hours(10) })
            .Value.Value.ShouldBeNear(byHand, 1e-14);
    }

    [Fact]
    public void The_weakest_element_sets_the_limit_where_lumped_rates_would_hide_it()
    {
        Channel solenoid = Channel.FromRates(Rate.FromFit(10), default, Rate.FromFit(9000), ElementType.A), valve = Channel.FromRates(Rate.FromFit(500), default, type: ElementType.A);
        Channel series = Channel.InSeries(solenoid, valve);
        new VotedGroup(default, series with { Elements = null }, Years(1)).ArchitecturalLimit.Should().Be(Sil.Three);
        new VotedGroup(default, series, Years(1)).ArchitecturalLimit.Should().Be(Sil.One);
        ShouldRefuse("parts", () => new SafetyFunction(new VotedGroup(default, series with { DangerousUndetected = default }, Years(1)))).Should().Contain("change the elements");
    }

    [Theory]
    [InlineData(ArchitecturalRoute.Iec61511, "1oo1", 0, Sil.Two, Sil.One)]
    [InlineData(ArchitecturalRoute.Iec61511, "2oo3", 0, Sil.Three, Sil.Three)]
    [InlineData(ArchitecturalRoute.Iec61511, "1oo3", 0, Sil.Four, Sil.Four)]
    [InlineData(ArchitecturalRoute.Route2H, "1oo1", 60, Sil.Two, Sil.One)]
    [InlineData(ArchitecturalRoute.Route2H, "1oo2", 59, Sil.None, Sil.None)]
    [InlineData(ArchitecturalRoute.Route1H, "1oo2", 60, Sil.Two, Sil.Two)]
    public void Each_route_has_its_table(ArchitecturalRoute route, string vote, double diagnosticCoverage, Sil low, Sil high)
    {
        var function = new SafetyFunction(new VotedGroup(Voting.Parse(vote), Channel.FromCoverage(Rate.FromFit(1), Percent(diagnosticCoverage)), Years(1)) { ArchitecturalRoute = route });
        (function.Assess(DemandMode.Low, Methods[0]).Sil, function.Assess(DemandMode.High, Methods[1]).Sil).Should().Be((low, high));
    }

    [Fact]
    public void A_systematic_capability_caps_the_verdict_and_the_plan()
    {
        var logic = new CertifiedPart("Logic", Sil.Three) { AveragePfd = Chance(1e-6), SystematicCapability = Sil.One };
        var function = new SafetyFunction(Sensors, logic);
        SafetyAssessment verdict = function.Assess(DemandMode.Low, SafetyMethod.Simplified);
        (verdict.Sil, verdict.LimitedBy, verdict.LimitingPart).Should().Be((Sil.One, SilLimits.SystematicCapability, logic));
        function.LongestProofTestInterval([Sensors], SafetyTarget.FromSil(Sil.Two), SafetyMethod.Simplified).Obstacle.Should().Be(PlanObstacle.SystematicCapability);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_bypass_and_a_group_left_disabled_agree_with_a_simulation(bool staggered)
    {
        var group = new VotedGroup(Voting.Of(1, 2), Channel.FromRates(PerHour(0.004), default), Hours(100)) { TestDuration = Hours(6), LeftDisabled = Percent(10), StaggeredTests = staggered };
        var simulation = new Simulation(122, 430);
        var random = new Random(123);
        double[] dates = Simulation.Dates(0, staggered ? 50 : 100, 430);
        List<Simulation.Outage> Failures(double first) => simulation.Shocks(0.004, 0, Simulation.Dates(first, 100, 430));
        List<Simulation.Outage> History() => Simulation.Any(
            Simulation.Combine(down => down[0] && down[1], Failures(staggered ? 50 : 100), Failures(100)),
            [.. dates.Select(date => new Simulation.Outage(date, date + (random.NextDouble() < 0.1 ? 100 : 6), false))]);

        double simulated = Enumerable.Range(0, 40_000).Average(_ => History().Where(outage => outage.From < 430).Sum(outage => Math.Min(outage.To, 430) - outage.From) / 430);
        ExactSafety.AveragePfd(group, Hours(430)).Value.Value.ShouldBeNear(simulated, 0.015);

        // Each slip is a dangerous failure.
        VotedGroup sound = new(Voting.Of(1, 2), default(Channel), Hours(100)) { TestDuration = Hours(0.01), LeftDisabled = Chance(1e-4), StaggeredTests = staggered };
        foreach (SafetyMethod method in Methods)
        {
            new SafetyFunction(sound).AveragePfd(method).Value.Value.ShouldBeNear(staggered ? 4e-4 : 2e-4, 1e-3);
            SafetyAssessment verdict = new SafetyFunction(sound).Assess(DemandMode.High, method);
            verdict.Pfh.Value.PerHour.ShouldBeNear(staggered ? 2e-6 : 1e-6, 1e-12);
            verdict.Cautions.Should().HaveFlag(Cautions.BypassNotCounted);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(1, 2)]
    [InlineData(2, 3)]
    public void What_a_detected_fault_does_agrees_with_a_Markov_model(int required, int channels)
    {
        bool isRedundant = required < channels;
        double[] undetected = [.. Enumerable.Repeat(4e-3, channels)], detected = [.. Enumerable.Repeat(6e-3, channels)];
        var chain = new MarkovGroup(required, undetected, detected, 8, 60) { Beta = isRedundant ? 0.1 : 0, BetaDetected = isRedundant ? 0.05 : 0 };
        var group = new VotedGroup(Voting.Of(required, channels), Channel.FromRates(PerHour(4e-3), PerHour(6e-3)), Hours(60))
        {
            Beta = Percent(10),
            BetaDetected = Percent(5),
            MeanTimeToRestore = Hours(8),
        };

        // A channel that has tripped is no danger.
        foreach ((DetectedFaultAction action, MarkovGroup model) in new[]
        {
            (DetectedFaultAction.StaysFailed, chain with { NeverTrips = true }),
            (DetectedFaultAction.TripsChannel, chain with { Detected = new double[channels] }),
        })
        {
            var function = new SafetyFunction(group with { DetectedFaultAction = action });
            (double pfd, double pfh, double whileWorking) = model.Solve(130, stepsPerHour: 8);
            function.AveragePfd(SafetyMethod.Exact(Hours(130))).Value.Value.ShouldBeNear(pfd, 1e-8);
            function.Pfh(SafetyMethod.Exact(Hours(130))).Value.PerHour.ShouldBeNear(pfh, 1e-8);
            function.Assess(DemandMode.High, SafetyMethod.Exact(Hours(130))).Pfh.Value.PerHour.ShouldBeNear(whileWorking, 1e-8);

            VotedGroup rare = new(group.Voting, Channel.FromRates(PerHour(4e-9), PerHour(6e-9)), Years(1)) { MeanTimeToRestore = Hours(8), DetectedFaultAction = action };
            Iec61508.Pfh(rare).Value.PerHour.ShouldBeNear(ExactSafety.Pfh(rare, Duration.Infinite).Value.PerHour, 1e-3);
        }
    }

    [Fact]
    public void Detected_faults_that_trip_their_channel_add_spurious_trips()
    {
        var group = new VotedGroup(Voting.Of(2, 3), Channel.FromRates(default, PerHour(0.006), PerHour(0.002)), Years(1))
        {
            Beta = Percent(10),
            BetaDetected = Percent(5),
            MeanTimeToRestore = Hours(20),
            DetectedFaultAction = DetectedFaultAction.TripsChannel,
        };
        var simulation = new Simulation(124, 2e7);
        List<Simulation.Outage> Votes(double safe, double detected) => [.. simulation.Revealed(0.002 * safe, 20), .. simulation.Revealed(0.006 * detected, 20)];
        int trips = Simulation.Any(Simulation.Combine(down => down.Count(vote => vote) >= 2, Votes(0.9, 0.95), Votes(0.9, 0.95), Votes(0.9, 0.95)), Votes(0.1, 0.05)).Count;
        new SafetyFunction(group).SpuriousTripRate().Value.PerHour.ShouldBeNear(trips / 2e7, 0.012);
        new SafetyFunction(group with { DetectedFaultAction = DetectedFaultAction.StaysFailed }).SpuriousTripRate().Value.PerHour.Should().BeLessThan(trips / 2e7 / 4);
    }

    [Fact]
    public void The_longest_interval_for_a_PFH_just_meets_it()
    {
        var function = new SafetyFunction(Sensors, new CertifiedPart("Logic", Sil.Three) { Pfh = PerHour(1e-8) });
        foreach (SafetyMethod method in Methods)
        {
            ProofTestPlan<Duration?> plan = function.LongestProofTestInterval([Sensors], SafetyTarget.FromPfh(PerHour(1e-7)), method);
            new SafetyFunction(Sensors with { ProofTestInterval = plan.Answer.Value }, function.Parts[1]).Assess(DemandMode.High, method).Pfh.Value.PerHour.ShouldBeNear(1e-7, 1e-9);
            plan.Pfh.Value.PerHour.Should().BeLessThanOrEqualTo(1e-7);
            function.LongestProofTestInterval([Sensors], SafetyTarget.FromPfh(PerHour(2.9e-8)), method).Obstacle.Should().Be(PlanObstacle.OtherFailures);
            function.LongestProofTestInterval([Sensors], SafetyTarget.FromSil(Sil.Three, DemandMode.High), method).Obstacle.Should().Be(PlanObstacle.Architecture);
        }
    }

    [Theory]
    [InlineData(DemandMode.Low)]
    [InlineData(DemandMode.High)]
    public void The_cheapest_intervals_are_the_brute_force_optimum_though_tests_do_harm(DemandMode mode)
    {
        VotedGroup sensors = Sensors with { StaggeredTests = true, CommonCauseDiscovery = CommonCauseDiscovery.EachChannel, TestDuration = Hours(0.2), LeftDisabled = Chance(2e-5) };
        var valves = new VotedGroup(Voting.Of(1, 2), Channel.FromRates(PerHour(3e-6), default), Years(1)) { Beta = Percent(2), TestDuration = Hours(1) };
        var calendar = new TestCalendar(Duration.FromWeeks(1), Months(1), Months(3), Months(6), Years(1), Years(2));
        foreach (SafetyMethod method in Methods)
        {
            double Figure(Duration one, Duration other) => new SafetyFunction(sensors with { ProofTestInterval = one }, valves with { ProofTestInterval = other })
                .Assess(mode, method) is var verdict && mode == DemandMode.Low ? verdict.AveragePfd.Value.Value : verdict.Pfh.Value.PerHour;

            var all = calendar.Intervals.SelectMany(_ => calendar.Intervals, (s, v) => (Figure: Figure(s, v), Cost: (700 / s.TotalYears) + (300 / v.TotalYears))).OrderBy(s => s.Figure).ToArray();
            foreach (double limit in ((int[])[0, 3, 10, 25]).Select(rank => all[rank].Figure * (1 + 1e-9)))
            {
                SafetyTarget target = mode == DemandMode.Low ? SafetyTarget.FromPfd(Chance(limit)) : SafetyTarget.FromPfh(PerHour(limit));
                new SafetyFunction(sensors, valves).CheapestProofTests([(sensors, 700), (valves, 300)], calendar, target, method)
                    .Answer.CostPerYear.ShouldBeNear(all.Where(s => s.Figure <= limit).Min(s => s.Cost), 1e-12);
            }
        }
    }

    [Theory]
    [InlineData(DemandMode.Low)]
    [InlineData(DemandMode.High)]
    public void Nothing_new_improves_by_getting_worse(DemandMode mode)
    {
        var random = new Random(125);
        Channel Element() => Channel.FromRates(PerHour(random.LogUniform(1e-8, 2e-6)), PerHour(random.LogUniform(1e-8, 1e-5)), PerHour(1e-6), (ElementType)random.Next(2)) with
        {
            ProofTestCoverage = Percent(random.Next(7, 11) * 10),
        };

        for (int trial = 0; trial < 60; trial++)
        {
            int count = random.Next(1, 4);
            (Voting vote, Channel first, Channel second) = (Voting.Of(random.Next(1, count + 1), count), Element(), Element());
            (var route, var action, SafetyMethod method) = ((ArchitecturalRoute)random.Next(3), (DetectedFaultAction)random.Next(2), Methods[trial % 2]);
            VotedGroup Group(Channel channel, Channel? odd = null) => new(vote, [odd ?? channel, .. Enumerable.Repeat(channel, count - 1)], Years(1))
            {
                Beta = Percent(5),
                BetaDetected = Percent(5),
                MeanTimeToRestore = Hours(24),
                OverhaulInterval = Years(5),
                ArchitecturalRoute = route,
                DetectedFaultAction = action,
            };

            Channel both = Channel.InSeries(first, second), lessCovered = Channel.InSeries(first, second with { ProofTestCoverage = Percent(40) });
            VotedGroup group = Group(both);
            SafetyAssessment before = new SafetyFunction(group).Assess(mode, method);
            VotedGroup[] worse =
            [
                Group(Channel.InSeries(both, Element())),
                Group(lessCovered),
                method == SafetyMethod.Simplified ? group : Group(both, odd: lessCovered),
                group with { TestDuration = Hours(2) },
                group with { LeftDisabled = Percent(0.1) },
                group with { DetectedFaultAction = DetectedFaultAction.StaysFailed },
            ];
            foreach ((int change, VotedGroup changed) in worse.Index())
            {
                SafetyAssessment after = new SafetyFunction(changed).Assess(mode, method);
                static double Figure(SafetyAssessment verdict) => verdict.PartFigures[0].Pfh?.PerHour ?? verdict.PartFigures[0].Unavailability.Value.Value;
                Figure(after).Should().BeGreaterThanOrEqualTo(Figure(before) * (1 - 1e-10), $"change {change}, trial {trial}");
                ((int)after.Sil).Should().BeLessThanOrEqualTo((int)before.Sil);
            }
        }
    }
}

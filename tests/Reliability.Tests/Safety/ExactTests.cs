using Reliability.Safety;

namespace Reliability.Tests;

public class ExactTests
{
    private static readonly MarkovGroup[] Chains =
    [
        new(1, [4e-3], [6e-3], 8, 60) { StrokeShare = 0.5, StrokeHours = 25, MissedShare = 0.2, OverhaulHours = 90 },
        new(2, [4e-3, 4e-3], [6e-3, 6e-3], 8, 60),
        new(1, [4e-3, 1e-3], [6e-3, 9e-3], 8, 60) { Beta = 0.1, BetaDetected = 0.05, Staggered = true },
        new(2, [4e-3, 2e-3, 1e-3], [6e-3, 6e-3, 3e-3], 8, 60) { Beta = 0.2, BetaDetected = 0.1, Staggered = true },
        new(1, [4e-3, 4e-3, 4e-3], [9e-3, 9e-3, 9e-3], 8, 60),
        new(1, [4e-3, 4e-3], [0, 0], 8, 60) { Beta = 0.1, StrokeShare = 0.5, StrokeHours = 22, MissedShare = 0.2, OverhaulHours = 90, Staggered = true },
        new(2, [4e-3, 2e-3, 1e-3], [6e-3, 6e-3, 3e-3], 8, 60) { Beta = 0.2, BetaDetected = 0.1, Staggered = true, EachChannel = true },
        new(3, [4e-3, 4e-3, 4e-3, 4e-3], [0, 0, 0, 0], 8, 60) { Beta = 0.3, Staggered = true, EachChannel = true },
        new(1, [4e-3, 1e-3], [0, 0], 8, 60) { Beta = 0.3, StrokeShare = 0.5, StrokeHours = 22, MissedShare = 0.2, OverhaulHours = 90, Staggered = true, EachChannel = true },
    ];

    public static TheoryData<int> ChainIndices => [.. Enumerable.Range(0, Chains.Length)];

    [Theory]
    [MemberData(nameof(ChainIndices))]
    public void Pfd_and_pfh_agree_with_a_Markov_model(int index)
    {
        MarkovGroup chain = Chains[index];
        IEnumerable<Channel> channels = chain.Undetected.Zip(chain.Detected, (undetected, detected) => Channel.FromRates(PerHour(undetected), PerHour(detected)));
        var group = new VotedGroup(Voting.Of(chain.Required, chain.Undetected.Length), channels, Hours(chain.ProofHours))
        {
            Beta = Chance(chain.Beta),
            BetaDetected = Chance(chain.BetaDetected),
            MeanTimeToRestore = Hours(chain.RestoreHours),
            ProofTestCoverage = Chance(chain.MissedShare).Complement,
            OverhaulInterval = Hours(chain.OverhaulHours),
            PartialStrokeCoverage = Chance(chain.StrokeShare),
            PartialStrokeInterval = Hours(chain.StrokeHours),
            StaggeredTests = chain.Staggered,
            CommonCauseDiscovery = chain.EachChannel ? CommonCauseDiscovery.EachChannel : null,
        };
        (double pfd, double pfh, double whileWorking) = chain.Solve(170, stepsPerHour: 8);
        SafetyFigure<Probability> exact = ExactSafety.AveragePfd(group, Hours(170));
        exact.Value.Value.ShouldBeNear(pfd, 1e-8);
        (exact.Independent.Value + exact.Untested.Value + exact.Detected.Value + exact.CommonCause.Value).ShouldBeNear(exact.Value.Value, 1e-15);
        ExactSafety.Pfh(group, Hours(170)).Value.PerHour.ShouldBeNear(pfh, 1e-8);
        new SafetyFunction(group).Assess(DemandMode.High, SafetyMethod.Exact(Hours(170))).Pfh.Value.PerHour.ShouldBeNear(whileWorking, 1e-8);
    }

    [Fact]
    public void Repair_time_agrees_with_a_simulation()
    {
        var group = new VotedGroup(Voting.Of(1, 2), Channel.FromRates(PerHour(0.004), default), Hours(100)) { Beta = Percent(10), MeanRepairTime = Hours(40) };
        var simulation = new Simulation(41, 450);
        List<Simulation.Outage> Failures(double rate) => simulation.Shocks(rate, 40, 100, 200, 300, 400);
        simulation.Check(
            () => Simulation.Any(Simulation.Combine(down => down[0] && down[1], Failures(0.0036), Failures(0.0036)), Failures(0.0004)),
            ExactSafety.AveragePfd(group, Hours(450)).Value.Value,
            ExactSafety.Pfh(group, Hours(450)).Value.PerHour);
    }

    [Theory]
    [InlineData("1oo1", 0, 60)]
    [InlineData("2oo2", 10, 60)]
    [InlineData("1oo2", 0, 0)]
    [InlineData("2oo3", 10, 0)]
    [InlineData("1oo3", 0, 0)]
    [InlineData("3oo6", 0, 0)]
    public void Exact_approaches_simplified_as_the_rate_shrinks(string vote, double beta, double coverage)
    {
        foreach (double x in new[] { 1e-2, 1e-4, 1e-6 })
        {
            var group = new VotedGroup(Voting.Parse(vote), Channel.FromCoverage(PerYear(x), Percent(coverage)), Years(1)) { Beta = Percent(beta), MeanTimeToRestore = Hours(8) };
            ExactSafety.AveragePfd(group, Duration.Infinite).Value.Value.ShouldBeNear(Iec61508.AveragePfd(group).Value.Value, 4 * x);
            ExactSafety.Pfh(group, Duration.Infinite).Value.PerHour.ShouldBeNear(Iec61508.Pfh(group).Value.PerHour, 4 * x);
        }
    }

    [Fact]
    public void Weak_spot_a_pfd_above_one()
    {
        var group = new VotedGroup(Voting.Of(2, 3), Channel.FromCoverage(PerHour(2.5e-5), default), Years(10)) { Beta = Percent(2) };
        SafetyFigure<Probability> simplified = Iec61508.AveragePfd(group);
        simplified.Value.Should().Be(Probability.One);
        simplified.Cautions.Should().Be(Cautions.Capped | Cautions.LinearOutOfRange);

        // The mean of (3R² − 2R³)·R_common, term by term.
        static double Mean(double x) => (1 - Math.Exp(-x)) / x;
        double exact = ExactSafety.AveragePfd(group, Years(10)).Value.Value;
        exact.ShouldBeNear(1 - (3 * Mean(2.19 * 1.98)) + (2 * Mean(2.19 * 2.96)), 1e-13);
        exact.ShouldPrintAs("0.625");
    }

    [Fact]
    public void Weak_spot_a_detected_failure_after_an_undetected_one()
    {
        var group = new VotedGroup(Voting.Of(2, 3), Channel.FromCoverage(PerHour(5e-6), Percent(60)), Hours(4380)) { MeanTimeToRestore = Hours(8), MeanRepairTime = Hours(8) };
        SafetyFigure<Rate> simplified = Iec61508.Pfh(group);
        simplified.Value.PerHour.ShouldPrintAs("5.304e-8");
        simplified.Cautions.Should().Be(Cautions.DetectedFailuresIgnored | Cautions.NoCommonCause);

        double exact = ExactSafety.Pfh(group, Hours(4380)).Value.PerHour;
        exact.ShouldBeNear(new MarkovGroup(2, [2e-6, 2e-6, 2e-6], [3e-6, 3e-6, 3e-6], 8, 4380).Solve(4380, 1).Pfh, 1e-8);

        // Omeiri, Innal and Liu (2021) are quoted as 1.299e-7, from a model whose details we have not seen. Ours is 1.298e-7.
        exact.ShouldPrintAs("1.30e-7");
    }
}

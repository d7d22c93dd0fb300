using Reliability.Systems;

namespace Reliability.Tests;

/// <summary>Rates and durations are exaggerated, so that each option moves the result by many standard errors.</summary>
public class SimulationTests
{
    private const double Mission = 530;

    private readonly Simulation simulation = new(seed: 21, Mission);

    [Theory]
    [InlineData(100, 0, 0, 0, 0, 1)]
    [InlineData(30, 0, 0, 0, 0, 1)]
    [InlineData(250, 0, 0, 0, 0, 1)]
    [InlineData(100, 15, 0, 0, 0, 1)]
    [InlineData(100, 0, 60, 0, 0, 1)]
    [InlineData(100, 0, 0, 0.2, 0, 1)]
    [InlineData(100, 0, 0, 0, 0.4, 1)]
    [InlineData(100, 0, 0, 0, 0, 0.6)]
    [InlineData(0, 10, 40, 0.1, 0.3, 0.7)]
    public void Each_option_of_a_hidden_component(double first, double test, double repair, double disabled, double installedFailed, double coverage)
    {
        var options = new TestOptions
        {
            FirstTest = Hours(first),
            TestDuration = Hours(test),
            RepairTime = Hours(repair),
            LeftDisabled = Chance(disabled),
            InstalledFailed = Chance(installedFailed),
            Coverage = Chance(coverage),
            OverhaulInterval = Hours(240),
        };
        Check(Component.Hidden("A", PerHour(0.008), Hours(100), options), () => Simulation.Any(
            simulation.Hidden(0.008 * coverage, 100, first, test, repair, disabled, installedFailed),
            simulation.Shocks(0.008 * (1 - coverage), repair, 240, 480)));
    }

    [Fact]
    public void Revealed_and_never_repaired_components() => Check(
        Block.Parallel(Component.Revealed("A", PerHour(0.02), Hours(60)), Component.NeverRepaired("B", PerHour(0.004))),
        () => Simulation.Combine(down => down[0] && down[1], simulation.Revealed(0.02, 60), simulation.Shocks(0.004, 0)));

    [Fact]
    public void A_staggered_vote_of_unlike_channels_with_a_common_cause()
    {
        double[] rates = [0.002, 0.004, 0.008], firsts = [30, 70, 100];
        Block vote = Block.AtLeast(2, rates.Select((rate, i) => Component.Hidden($"C{i}", PerHour(rate), Hours(100), new() { FirstTest = Hours(firsts[i]), RepairTime = Hours(10) })));

        // All three share their geometric mean, the worse two have theirs, and the worst has the rest of its own share.
        double pair = Math.Sqrt(0.004 * 0.008);
        List<Simulation.Outage> Shocks(double rate, Range struck) => simulation.Shocks(0.3 * rate, 10, [.. firsts[struck].SelectMany(first => Simulation.Dates(first, 100, Mission))]);
        List<Simulation.Outage> Channel(int i) => [.. simulation.Hidden(0.7 * rates[i], 100, firsts[i], repair: 10), .. i == 2 ? Shocks(0.008 - pair, 2..) : []];
        Check(Block.CommonCause("Common", Percent(30), vote), () => Simulation.Any(
            Simulation.Combine(down => down.Count(failed => failed) >= 2, Channel(0), Channel(1), Channel(2)), Shocks(0.004, ..), Shocks(pair - 0.004, 1..)));
    }

    [Fact]
    public void A_common_cause_that_tests_can_miss()
    {
        var options = new TestOptions { Coverage = Percent(50), OverhaulInterval = Hours(300) };
        List<Simulation.Outage> Modes(double rate) => Simulation.Any(simulation.Hidden(rate / 2, 100, 100), simulation.Shocks(rate / 2, 0, 300));
        Check(
            Block.CommonCause("Common", Percent(25), Block.Parallel(Component.Hidden("A", PerHour(0.004), Hours(100), options), Component.Hidden("B", PerHour(0.004), Hours(100), options))),
            () => Simulation.Any(Simulation.Combine(down => down[0] && down[1], Modes(0.003), Modes(0.003)), Modes(0.001)));
    }

    [Fact]
    public void A_revealed_common_cause() => Check(
        Block.CommonCause("Common", Percent(25), Block.Parallel(Component.Revealed("A", PerHour(0.008), Hours(20)), Component.Revealed("B", PerHour(0.008), Hours(40)))),
        () => Simulation.Any(Simulation.Combine(down => down[0] && down[1], simulation.Revealed(0.006, 20), simulation.Revealed(0.006, 40)), simulation.Revealed(0.002, 40)));

    [Fact]
    public void The_long_run_is_what_late_periods_of_a_mission_average()
    {
        var options = new TestOptions { FirstTest = Hours(195), TestDuration = Hours(10), RepairTime = Hours(30), LeftDisabled = Percent(5), InstalledFailed = Percent(20) };
        var model = new SystemModel(Block.AtLeast(
            2,
            Component.Hidden("A", PerHour(0.004), Hours(100), options with { Coverage = Percent(80), OverhaulInterval = Hours(600) }),
            Component.Hidden("B", PerHour(0.002), Hours(150), options),
            Component.Revealed("C", PerHour(0.01), Hours(8))));
        double late = (2 * model.AverageUnavailability(Hours(12_000)).Value) - model.AverageUnavailability(Hours(6000)).Value;
        model.AverageUnavailability(Duration.Infinite).Value.ShouldBeNear(late, 1e-12);
    }

    private void Check(Block diagram, Func<List<Simulation.Outage>> history)
    {
        var model = new SystemModel(diagram);
        simulation.Check(history, model.AverageUnavailability(Hours(Mission)).Value, model.FailureFrequency(Hours(Mission)).PerHour);
    }
}

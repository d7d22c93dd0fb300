using Reliability.Safety;
using Reliability.Systems;

namespace Reliability.Benchmarks;

/// <summary>Staggered 2oo3 sensors, 1oo2 logic, and 1oo2 valves with monthly partial strokes and imperfect proof tests.</summary>
public class SafetyBenchmarks
{
    private static readonly Duration Mission = Duration.FromYears(25);

    private readonly VotedGroup sensors = Group("2oo3", 2.5e-6, 90) with { StaggeredTests = true };
    private readonly SafetyFunction function;
    private readonly SystemModel model;

    public SafetyBenchmarks()
    {
        function = new(sensors, Group("1oo2", 5e-6, 99), Group("1oo2", 5e-6, 0) with
        {
            PartialStrokeCoverage = Probability.FromPercent(60),
            PartialStrokeInterval = Duration.FromMonths(1),
            ProofTestCoverage = Probability.FromPercent(90),
            OverhaulInterval = Duration.FromYears(5),
        });
        model = function.ToSystemModel();
    }

    [Benchmark(Baseline = true)]
    public double HourlyGridPfd() => HourlyGrid.Average(model, Mission);

    /// <summary>Includes the translation, and the split into parts.</summary>
    [Benchmark]
    public SafetyFigure<Probability> ExactPfd() => function.AveragePfd(SafetyMethod.Exact(Mission));

    /// <summary>Each group has an error factor of 3.</summary>
    [Benchmark]
    public Sampled<Probability> NinetiethPercentileOfExactPfd()
    {
        IEnumerable<(Channel, UncertainRate)> rates =
            function.Parts.Cast<VotedGroup>().Select((group, index) => (group.Channels[0], UncertainRate.FromErrorFactor($"Type {index}", 3)));
        return new UncertainFunction(function, rates).AveragePfd(SafetyMethod.Exact(Mission)).Percentile(Probability.FromPercent(90));
    }

    [GlobalCleanup(Target = nameof(NinetiethPercentileOfExactPfd))]
    public void ShowError() => Console.WriteLine($"// 90th percentile: {NinetiethPercentileOfExactPfd()}");

    [Benchmark]
    public SafetyFigure<Probability> SimplifiedPfdOfOneGroup() => Iec61508.AveragePfd(sensors);

    private static VotedGroup Group(string vote, double rate, double coverage) =>
        new(Voting.Parse(vote), Channel.FromCoverage(Rate.FromPerHour(rate), Probability.FromPercent(coverage)), Duration.FromYears(1))
        {
            Beta = Probability.FromPercent(10),
            BetaDetected = Probability.FromPercent(5),
            MeanTimeToRestore = Duration.FromHours(8),
            MeanRepairTime = Duration.FromHours(8),
        };
}

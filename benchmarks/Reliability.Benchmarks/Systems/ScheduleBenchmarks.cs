using System.Runtime.CompilerServices;
using Reliability.Systems;

namespace Reliability.Benchmarks;

/// <summary>Twelve components over eight intervals and 25 years. The target is what quarterly tests of everything achieve.</summary>
public class ScheduleBenchmarks
{
    private static readonly Duration Mission = Duration.FromYears(25);
    private static readonly TestCalendar Calendar = new(new double[] { 1, 2, 3, 4, 6, 12, 24, 48 }.Select(Duration.FromMonths));

    private SystemModel model = null!;
    private PlannedTest[] tests = [];
    private Probability target;

    [Params("Loop", "Series", "Pairs", "TwoTrains", "SharedSupply", "Staggered", "FirstTest", "EachChannel")]
    public string Shape { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        Component[] c = [.. Enumerable.Range(0, 12).Select(i => Component.Hidden(
            $"C{i}",
            Rate.FromPerYear(0.01 * Math.Pow(10, random.NextDouble())),
            Duration.FromMonths(3),
            Shape == "Staggered" ? new() { FirstTest = Duration.FromMonths(1 + (i % 3)), TestDuration = Duration.FromHours(2) } : null))];
        Block Group(int required, Block[] parts) => Shape switch
        {
            "FirstTest" => Block.CommonCause($"Common {parts[0]}", Probability.FromPercent(5), Block.AtLeast(required, parts)),
            "EachChannel" => ClearedInTurn(required, parts),
            _ => Block.AtLeast(required, parts),
        };
        model = new(Shape switch
        {
            "Series" => Block.Series(c),
            "Pairs" => Block.Series(c.Chunk(2).Select(pair => Block.Parallel(pair))),
            "TwoTrains" => Block.Parallel(Block.Series(c[..6]), Block.Series(c[6..])),
            "SharedSupply" => Block.AtLeast(
                2, Enumerable.Range(0, 3).Select(i => Block.Series(c[3 * i], c[(3 * i) + 1], c[(3 * i) + 2], Block.Parallel(c[9 + i], c[9 + ((i + 1) % 3)])))),
            _ => Block.Series(Group(2, c[..3]), c[3], Group(1, c[4..6]), Group(2, c[6..9]), Group(1, c[9..11]), c[11]),
        });
        tests = Array.ConvertAll(c, component => new PlannedTest(random.Next(50, 1000), component));
        target = model.AverageUnavailability(Mission).Complement;
        Console.WriteLine($"// {Shape}: proven optimal: {Cheapest().IsProvenOptimal}");
    }

    [Benchmark]
    public ScheduleChoice Cheapest() => TestPlanning.CheapestSchedule(model, tests, Calendar, target, Mission);

    // Apart, so that the other shapes also run on a build that lacks this call.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Block ClearedInTurn(int required, Block[] parts) =>
        Block.CommonCause($"Common {parts[0]}", Probability.FromPercent(5), Block.AtLeast(required, parts), CommonCauseDiscovery.EachChannel);
}

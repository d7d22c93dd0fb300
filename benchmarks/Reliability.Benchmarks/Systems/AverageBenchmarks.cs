using Reliability.Systems;

namespace Reliability.Benchmarks;

/// <summary>A 20-component loop with a shared supply, tested monthly to yearly, no two components on the same date.</summary>
public class AverageBenchmarks
{
    private readonly SystemModel model = Loop();

    [Benchmark(Baseline = true)]
    public double HourlyGrid25Years() => HourlyGrid.Average(model, Duration.FromYears(25));

    [Benchmark]
    public double Exact25Years() => model.AverageUnavailability(Duration.FromYears(25)).Value;

    [Benchmark]
    public double Exact250Years() => model.AverageUnavailability(Duration.FromYears(250)).Value;

    private static SystemModel Loop()
    {
        double[] months = [1, 3, 6, 12];
        Block[] c = [.. Enumerable.Range(0, 20).Select(i => Component.Hidden(
            $"C{i}",
            Rate.FromPerYear(0.01 * (1 + (i % 7))),
            Duration.FromMonths(months[i % 4]),
            new() { FirstTest = Duration.FromMonths(months[i % 4] * (i + 1) / 23) }))];
        return new(Block.Series(
            Block.AtLeast(2, Block.Series(c[0], c[1], c[19]), Block.Series(c[2], c[3], c[19]), Block.Series(c[4], c[5])),
            Block.AtLeast(2, c[6], c[7], c[8], c[9]),
            c[10],
            Block.Parallel(Block.Series(c[11], c[12], c[13], c[19]), Block.Series(c[14], c[15], c[16])),
            Block.Parallel(c[17], c[18])));
    }
}

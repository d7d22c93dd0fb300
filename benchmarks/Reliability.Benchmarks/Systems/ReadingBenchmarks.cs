using Reliability.OpenPsa;
using Reliability.Systems;

namespace Reliability.Benchmarks;

/// <summary>Reading an Open-PSA file of redundant pairs of tested components.</summary>
public class ReadingBenchmarks
{
    private readonly string small = Written(5000), large = Written(50_000);

    [GlobalCleanup]
    public void Cleanup()
    {
        File.Delete(small);
        File.Delete(large);
    }

    [Benchmark(Baseline = true)]
    public OpenPsaModel Events5000() => OpenPsaModel.Read(small);

    [Benchmark]
    public OpenPsaModel Events50000() => OpenPsaModel.Read(large);

    private static string Written(int events)
    {
        IEnumerable<Block> components = Enumerable.Range(0, events).Select(i => Component.Hidden($"C{i}", Rate.FromFit(100 + i), Duration.FromYears(1)));
        string path = Path.GetTempFileName();
        using FileStream stream = File.Create(path);
        OpenPsaModel.Write(new(Block.Series(components.Chunk(2).Select(pair => Block.Parallel(pair)))), stream);
        return path;
    }
}

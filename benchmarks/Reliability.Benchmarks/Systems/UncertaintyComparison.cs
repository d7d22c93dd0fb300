using System.Diagnostics;
using System.Xml.Linq;
using Reliability.OpenPsa;
using Reliability.Systems;

namespace Reliability.Benchmarks;

/// <summary>The mean of a tree with deviates, beside a million trials of SCRAM. Each side's time is that of the sampling alone.</summary>
internal static class UncertaintyComparison
{
    private const int Runs = 20;

    public static void Run(string file)
    {
        XElement report = XElement.Parse(OtherProgram.Output("scram", "--probability", "true", "--uncertainty", "true", "--num-trials", "1000000", file));
        double scram = 1000 * (double)report.Descendants("calculation-time").Single().Element("uncertainty")!;
        Console.WriteLine($"SCRAM: mean {report.Descendants("mean").Single().Attribute("value")!.Value}, in {scram:F0} ms");

        OpenPsaModel model = OpenPsaModel.Read(file);
        SystemModel system = model.ToSystemModel(model.TopGates[0]);
        (double Milliseconds, double Mean)[] runs =
        [
            .. Enumerable.Range(0, Runs).Select(seed =>
            {
                var clock = Stopwatch.StartNew();
                double mean = new UncertainSystem(system) { Seed = seed }.UnavailabilityAt(Duration.FromYears(1)).Mean.Value.Value;
                return (clock.Elapsed.TotalMilliseconds, mean);
            }),
        ];
        double median = runs.Select(run => run.Milliseconds).Order().ElementAt(Runs / 2);
        Console.WriteLine($"Ours: means from {runs.Min(run => run.Mean):F6} to {runs.Max(run => run.Mean):F6} over {Runs} seeds");
        Console.WriteLine($"The median is {median:F0} ms, a ratio of {median / scram:F3}; the first, with JIT compilation, {runs[0].Milliseconds:F0} ms");
    }
}

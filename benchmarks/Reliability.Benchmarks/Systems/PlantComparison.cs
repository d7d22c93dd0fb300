using System.Diagnostics;
using System.Globalization;
using Reliability.Systems;
using Reliability.Tests;

namespace Reliability.Benchmarks;

/// <summary>A whole plant, and ten times that, beside another build's search over 300 tests. Each gets a new process, for its peak memory.</summary>
internal static class PlantComparison
{
    private const int Loops = 500;

    /// <param name="library">The other build's Reliability.dll.</param>
    public static void Run(string library)
    {
        double theirs = Seconds("Other build, 300 tests", "pairs-with", library);
        Seconds("This build, 300 tests", "pairs-with", typeof(TestPlanning).Assembly.Location);
        double plant = Seconds($"{Loops} loops", "plant-of", $"{Loops}"), larger = Seconds($"{10 * Loops} loops", "plant-of", $"{10 * Loops}");
        Console.WriteLine($"The plant takes {plant / theirs:F2} of the other build's time, and ten times the plant takes {larger / plant:F1} times as long.");
    }

    public static void MeasurePairs(string library)
    {
        Type pairs = BuildComparison.BuiltAgainst(library).GetType(typeof(Pairs).FullName!)!;
        object problem = pairs.GetMethod(nameof(Pairs.Of))!.Invoke(null, [300, null])!;
        var clock = Stopwatch.StartNew();
        object choice = pairs.GetMethod(nameof(Pairs.Cheapest))!.Invoke(problem, null)!;
        TimeSpan time = clock.Elapsed;
        object schedule = choice.GetType().GetProperty(nameof(ScheduleChoice.Cheapest))!.GetValue(choice)!;
        Print(time, $"costs {schedule.GetType().GetProperty(nameof(TestSchedule.CostPerYear))!.GetValue(schedule):N1}");
    }

    public static void MeasurePlant(int loops)
    {
        (PlantTarget[] targets, PlannedTest[] tests) = RandomPlant.Of(loops);
        var clock = Stopwatch.StartNew();
        PlantPlan plan = TestPlanning.ForPlant(targets, tests, TestCalendar.Usual);
        int missed = plan.Targets.Count(target => !target.MeetsTarget);
        Print(clock.Elapsed, $"{tests.Length} tests cost {plan.CostPerYear:N0}, against {plan.CostPerYearNow:N0} now; gap {plan.Gap:P3}; {missed} missed");
    }

    private static void Print(TimeSpan time, string result) =>
        Console.Write(FormattableString.Invariant($"{time.TotalSeconds:F2} s, {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB: {result}"));

    private static double Seconds(string name, params string[] arguments)
    {
        string line = OtherProgram.Output(Environment.ProcessPath!, arguments);
        Console.WriteLine($"{name,-26}{line}");
        return double.Parse(line.Split(' ')[0], CultureInfo.InvariantCulture);
    }
}

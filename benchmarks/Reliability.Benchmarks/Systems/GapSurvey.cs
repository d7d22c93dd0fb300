using System.Diagnostics;
using Reliability.Systems;
using Reliability.Tests;

namespace Reliability.Benchmarks;

/// <summary>How close the proof comes on models of many shapes. Unless a shape says otherwise, the risk may be no higher than with yearly tests.</summary>
internal static class GapSurvey
{
    private static readonly Duration Mission = Duration.FromYears(20), Year = Duration.FromYears(1);

    /// <param name="trees">Aralia files, whose events are given rates and tests.</param>
    public static void Run(string[] trees)
    {
        Console.WriteLine($"{"Model",-28}{"Tests",7}{"Now",12}{"Planned",12}{"Gap",10}{"Seconds",9}");
        foreach (string tree in trees)
        {
            (SystemModel model, PlannedTest[] tests) = Aralia.Tested(tree);
            Measure(Path.GetFileNameWithoutExtension(tree), model, tests);
        }

        if (trees.Length == 0)
        {
            MeasurePairs();
            MeasureShapes();
        }
    }

    private static void MeasurePairs()
    {
        static void Of(string name, int tests, Func<int, TestOptions?>? optionsOf = null)
        {
            var pairs = Pairs.Of(tests, optionsOf);
            Measure(name, pairs.Model, pairs.Tests, pairs.Allowed);
        }

        Of("Pairs", 40);
        Of("Pairs", 300);
        Of("Pairs with their own dates", 20, test => new() { FirstTest = Year * ((test + 1) / 21.0) });
        Of("Pairs with their own dates", 300, test => new() { FirstTest = Year * ((test + 1) / 301.0) });
        Of("Pairs with 1-hour tests", 50, _ => new() { TestDuration = Duration.FromHours(1) });
        Of("The same, staggered", 50, test => new() { TestDuration = Duration.FromHours(1), FirstTest = Year / (1 + (test % 2)) });
    }

    private static void MeasureShapes()
    {
        static void Of(string name, int tests, Func<Component[], Block> shape, double testHours = 0)
        {
            var random = new Random(1);
            TestOptions options = new() { TestDuration = Duration.FromHours(testHours) };
            Component[] parts =
                [.. Enumerable.Range(0, tests).Select(i => Component.Hidden($"C{i}", Rate.FromFit(10 * Math.Pow(30, random.NextDouble())), Year, options))];
            Measure(name, new(shape(parts)), Array.ConvertAll(parts, part => new PlannedTest(random.Next(50, 1000), part)));
        }

        static Block Voted(int required, Component[] parts) =>
            Block.CommonCause($"Common {parts[0]}", Probability.FromPercent(5), Block.AtLeast(required, parts));

        Of("Series", 100, parts => Block.Series(parts));
        Of("Series with 1-hour tests", 100, parts => Block.Series(parts), testHours: 1);
        Of("2oo3 with common causes", 300, parts => Block.Series(parts.Chunk(3).Select(three => Voted(2, three))));
        Of("2oo4", 100, parts => Block.Series(parts.Chunk(4).Select(four => Block.AtLeast(2, four))));
        Of("Two long trains", 100, parts => Block.Parallel(parts.Chunk(50).Select(train => Block.Series(train))));
    }

    private static void Measure(string name, SystemModel model, PlannedTest[] tests, Probability? allowed = null)
    {
        var target = new SystemTarget(name, model, (allowed ?? model.AverageUnavailability(Mission)).Complement, Mission);
        var clock = Stopwatch.StartNew();
        PlantPlan plan = TestPlanning.ForPlant([target], tests, TestCalendar.Usual);
        string gap = plan.MeetsEveryTarget ? $"{plan.Gap:P2}" : "missed";
        Console.WriteLine($"{name,-28}{tests.Length,7}{plan.CostPerYearNow,12:N0}{plan.CostPerYear,12:N1}{gap,10}{clock.Elapsed.TotalSeconds,9:F1}");
    }
}

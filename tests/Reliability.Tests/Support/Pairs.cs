using System.Globalization;
using Reliability.Systems;

namespace Reliability.Tests;

/// <summary>Parallel pairs in series, from a file of rates and costs. The average unavailability may be 2e-5 for each test.</summary>
internal sealed record Pairs(SystemModel Model, PlannedTest[] Tests)
{
    public static Duration Mission => Duration.FromYears(20);

    public Probability Allowed => Probability.FromFraction(2e-5 * Tests.Length);

    public static Pairs Of(int tests, Func<int, TestOptions?>? optionsOf = null)
    {
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        string[][] rows = [.. Checkout.Rows(Checkout.TestData(tests <= 40 ? "pairs-40.csv" : "pairs-300.csv")).Take(tests)];
        Component[] components = [.. rows.Select((row, test) => Component.Hidden(row[0], Rate.FromFit(Number(row[2])), Duration.FromYears(1), optionsOf?.Invoke(test)))];
        return new(new(Block.Series(components.Chunk(2).Select(pair => Block.Parallel(pair)))), [.. rows.Zip(components, (row, component) => new PlannedTest(Number(row[3]), component))]);
    }

    public ScheduleChoice Cheapest() => TestPlanning.CheapestSchedule(Model, Tests, TestCalendar.Usual, Allowed.Complement, Mission);
}

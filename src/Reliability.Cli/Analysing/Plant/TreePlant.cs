using Reliability.OpenPsa;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>The analysed gates of a model as one plant, with the tests of a sheet.</summary>
internal sealed class TreePlant
{
    private readonly OpenPsaModel model;
    private readonly string[] analysed;
    private readonly CostSheet costs;
    private readonly GateLimits limits;
    private readonly ScheduleSettings settings;
    private readonly Duration mission;

    /// <summary>Refuses a bad sheet at once, before any gate is solved.</summary>
    public TreePlant(OpenPsaModel model, OpenPsaEvent[] gates, InputSheet sheet, TreePlanRequest request, Duration mission)
    {
        this.model = model;
        this.mission = mission;
        analysed = Array.ConvertAll(gates, gate => gate.Name);
        limits = request.Limits;
        settings = request.Settings;
        limits.RefuseStrangers(analysed);
        costs = new(sheet, model, settings.Calendar, mission);
    }

    public Schedule Plan(TopEvent[] tops, Action<string> say, CancellationToken cancellation)
    {
        PlantTarget[] targets = Array.ConvertAll(tops, TargetOf);
        ILookup<string, string> gatesOf =
            tops.SelectMany(top => top.Importances, (top, leaf) => (Gate: top.Gate.Name, leaf.Name)).ToLookup(use => use.Name, use => use.Gate);
        TreeTest WithoutIdleEvents(TreeTest test) => test with { Rows = Array.FindAll(test.Rows, row => gatesOf.Contains(row.Component.Name)) };
        TreeTest[] tests = [.. costs.Tests.Select(WithoutIdleEvents).Where(test => test.Rows.Length > 0)];
        if (tests.Length == 0)
        {
            throw new RefusalException($"No event in {costs.Input.File.Name} bears on the gates that are analysed.");
        }

        SearchResult found = Search(new(settings, say, cancellation), targets, tests);
        ScheduleEntry EntryOf(TreeTest test, ScheduledTest planned) =>
            new(planned, test.Cost, [.. test.Rows.SelectMany(row => gatesOf[row.Component.Name]).Distinct()], test.VisitsOf(planned));
        ScheduleTarget[] outcomes = [.. found.Plan.Targets.Select(outcome => new ScheduleTarget(outcome.Name, TargetKind.Gate, [outcome]))];
        var schedule = new Schedule(found, [.. tests.Zip(found.Plan.Tests, EntryOf)], outcomes, settings) { Currency = costs.Currency };
        schedule.Cautions.AddRange(CautionsOn(tests, found.Plan));
        return schedule;
    }

    private SystemTarget TargetOf(TopEvent top) => top is { System: { } system, Exact: { } exact, Importances.Count: > 0 }
        ? new(top.Gate.Name, system, limits.Of(top.Gate.Name, exact.Average).Complement, mission)
        : throw new RefusalException($"No tests can be planned for '{top.Gate.Name}'. {top.Error ?? "It is too large to be solved exactly."}");

    private SearchResult Search(ScheduleSearch search, PlantTarget[] targets, TreeTest[] tests)
    {
        try
        {
            return search.Run(targets, Array.ConvertAll(tests, test => test.ToPlannedTest(test.IntervalsIn(settings.Calendar, mission))));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            string reason = Words.Reason(error)
                .Replace("is not a hidden component, so it has no test interval", "has no periodic test in the model", StringComparison.Ordinal)
                .Replace("all be in one test", $"all have one name under '{CostFields.Test.Name}'", StringComparison.Ordinal);
            throw new RefusalException($"{costs.Input.File.Name}: {reason}");
        }
    }

    private IEnumerable<string> CautionsOn(TreeTest[] tests, PlantPlan plan)
    {
        yield return "Events that the sheet leaves out keep their own tests, which the plan does not list.";
        static IEnumerable<string> EventsOf(TreeTest[] some) => some.SelectMany(test => test.Rows, (_, row) => row.Component.Name);
        if (EventsOf(costs.Tests).Except(EventsOf(tests)).ToArray() is { Length: > 0 } idle)
        {
            yield return $"The plan leaves out {ScheduleWords.Names(idle)}, on which no analysed gate rests.";
        }

        if (model.TopGates.Except(analysed).ToArray() is { Length: > 0 } others)
        {
            yield return $"The plan takes no account of {ScheduleWords.Names(others)}, which it could make worse.";
        }

        if (Array.FindAll(analysed, gate => !limits.IsGivenFor(gate)) is { Length: > 0 } unlimited)
        {
            yield return $"No --target is given for {ScheduleWords.Names(unlimited)}, so the limit is the average as tested now.";
        }

        foreach (TreeTest test in costs.Tests.Where(test => test.Rows.Count(row => row.Cost is not null) > 1))
        {
            if (Array.Find(test.Rows, row => row.Cost is null) is { } free)
            {
                yield return $"{test.Name}: the costs of its events add, but {free.Component.Name} has none.";
            }
        }

        foreach ((TreeTest test, ScheduledTest planned) in tests.Zip(plan.Tests))
        {
            if (test.Rules.Shutdowns.Any(every => planned.FirstTests.Any(first => !TestRules.IsMultiple(first, every))))
            {
                yield return $"{test.Name}: the model puts its first test part of the way through the interval, which is not at a shutdown.";
            }
        }

        if (plan.Tests.Any(test => Stretch.IsBold(test.IntervalNow, test.Interval)))
        {
            yield return Stretch.Caution;
        }
    }
}

using Reliability.Systems;

namespace Reliability.Cli;

internal sealed record SearchResult(PlantPlan Plan, IReadOnlyList<CostPoint> Curve);

/// <summary>Runs the library's search under the user's time limit, and says how far it has got.</summary>
internal sealed class ScheduleSearch(ScheduleSettings settings, Action<string> say, CancellationToken cancellation) : IProgress<double>
{
    private static readonly double[] RiskFactors = [0.5, 0.7, 1.4, 2];

    public void Report(double value) => say($"Planning the tests: {value * 100:0}%");

    public SearchResult Run(PlantTarget[] targets, PlannedTest[] tests)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (settings.TimeLimit is { } limit)
        {
            stop.CancelAfter(TimeSpan.FromHours(limit.TotalHours));
        }

        PlantPlan plan = TestPlanning.ForPlant(targets, tests, settings.Calendar, settings.Dates, this, stop.Token);
        cancellation.ThrowIfCancellationRequested();
        return new(plan, settings.WithCurve && plan.CostPerYear > 0 ? CurveOf(plan, stop.Token) : []);
    }

    private IReadOnlyList<CostPoint> CurveOf(PlantPlan plan, CancellationToken stop)
    {
        say("Planning for other levels of risk");
        try
        {
            return plan.CostCurve(RiskFactors, stop);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return [];
        }
    }
}

using Reliability.Estimation;

namespace Reliability.Cli;

/// <summary>Programs read this, so a field may be added but never renamed or removed.</summary>
internal static class AnalysisJson
{
    public static Task WriteAsync(Analysis analysis, Stream stream) => Json.WriteAsync(
        stream,
        "topEvents",
        analysis.Tops.Select(Describe),
        () =>
        [
            ("missionHours", analysis.Request.Mission.TotalHours),
            ("files", analysis.Paths.Select(Path.GetFileName)),
            ("houseEvents", analysis.HouseEvents.ToDictionary()),
            ("parameters", analysis.Parameters.ToDictionary()),
            ("schedule", ScheduleJson.Describe(analysis.Plan?.Schedule)),
        ],
        report: null,
        analysis.Model.Notes);

    private static object? Range(Bounds<Probability>? bounds) => bounds is var (lower, upper) ? new { Lower = lower.Value, Upper = upper.Value } : null;

    private static object Describe(TopEvent top) => new
    {
        top.Gate.Name,
        top.Gate.Label,
        Probability = top.Exact?.AtEnd.Value,
        AverageProbability = top.Exact?.Average.Value,
        PeakProbability = top.Exact?.Peak.Unavailability.Value,
        PeakHours = Json.Hours(top.Exact?.Peak.Time),
        ProbabilityBounds = Range(top.Bounds?.AtEnd),
        AverageProbabilityBounds = Range(top.Bounds?.Average),
        CutSetCount = Json.Finite((double?)top.CutSetCount),
        CutSets = top.CutSets.Select(set => new { Events = set.Names, Probability = set.Probability.Value }),
        Importances = top.Importances.Select(importance => new
        {
            importance.Name,
            importance.Birnbaum,
            FussellVesely = Json.Finite(importance.FussellVesely),
            RiskAchievementWorth = Json.Finite(importance.RiskAchievementWorth),
            RiskReductionWorth = Json.Finite(importance.RiskReductionWorth),
        }),
        Uncertainty = top.Uncertainty?.AtEnd.ForJson(),
        AverageUncertainty = top.Uncertainty?.Average.ForJson(),
        top.Cautions,
        top.Error,
    };
}

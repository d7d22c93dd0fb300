using System.Text.Json;
using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>Programs read this, so a field may be added but never renamed or removed.</summary>
internal static class VerifyJson
{
    public static Task WriteAsync(Verification verification, Stream stream) => Json.WriteAsync(
        stream,
        "functions",
        verification.Functions.Select(Describe),
        () =>
        [
            ("summary", Enum.GetValues<Standing>().ToDictionary(standing => Key(standing), verification.Count)),
            ("schedule", ScheduleJson.Describe(verification.Schedule)),
        ],
        verification);

    private static string Key(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    private static object Describe(SilConfidence confidence) => new
    {
        ConfidenceInSil = confidence.InSil?.Value.Value,
        ConfidenceInSilError = confidence.InSil?.Error.Value,
        ConfidenceInTarget = confidence.InTarget?.Value.Value,
        ConfidenceInTargetError = confidence.InTarget?.Error.Value,
        AtConfidence = new
        {
            Confidence = confidence.Level.Value,
            Figure = confidence.Figure.Value,
            FigureError = confidence.Figure.Error,
            Sil = (int)confidence.Sil,
            LongestCommonIntervalHours = Json.Hours(confidence.LongestInterval),
        },
        Exact = confidence.Exact.ForJson(),
        Simplified = confidence.Standard.ForJson(),
    };

    private static object Describe(FunctionResult function)
    {
        Verdict? verdict = function.Verdict;
        TestAdvice? advice = function.Advice;
        DemandMode mode = function.Requirement.Mode;
        double? AsPfd(double? figure) => mode == DemandMode.Low ? Json.Finite(figure) : null;
        double? AsPfh(double? figure) => mode == DemandMode.High ? Json.Finite(figure) : null;
        object? Planned(Intervals? plan) => plan is null ? null : new
        {
            PfdAvg = AsPfd(plan.OfParts is null ? null : plan.Figure),
            Pfh = AsPfh(plan.OfParts is null ? null : plan.Figure),
            MeetsTarget = plan.OfParts is not null && (verdict!.Shortfalls & ~SilLimits.FailureMeasure) == SilLimits.None,
            IsProvenOptimal = plan.IsProven,
            plan.Obstacle,
        };

        return new
        {
            function.Name,
            Row = function.RowNumber,
            Status = Key(function.Standing),
            DemandMode = verdict is null ? null : Key(mode),
            MissionHours = Json.Hours(verdict?.Function.Mission),
            PfdAvg = AsPfd(verdict?.Exact),
            SimplifiedPfdAvg = AsPfd(verdict?.Standard),
            Pfh = AsPfh(verdict?.Exact),
            SimplifiedPfh = AsPfh(verdict?.Standard),
            RiskReduction = Json.Finite(verdict?.RiskReduction),
            Sil = (int?)verdict?.Sil,
            SilByFailureMeasure = (int?)verdict?.SilByFigure,
            SilByArchitecture = (int?)verdict?.SilByArchitecture,
            SilBySystematicCapability = (int?)verdict?.SilByCapability,
            LimitedBy = VerifyWords.Each(verdict?.LimitedBy ?? SilLimits.None).Select(limit => Key(limit)),
            Target = verdict is null || function.Requirement.Limit is not { } most
                ? null
                : new { Sil = (int?)function.Requirement.Sil, PfdAvg = AsPfd(most), Pfh = AsPfh(most) },
            MissedBy = VerifyWords.Each(verdict?.Shortfalls ?? SilLimits.None).Select(limit => Key(limit)),
            SpuriousTripsPerYear = verdict?.SpuriousTrips?.PerYear,
            LongestCommonIntervalHours = Json.Hours(advice?.CommonInterval),
            AtLongestCommonInterval = Planned(advice?.Common),
            CostPerYear = Json.Finite(function.Plan?.CostNow),
            CheapestCostPerYear = Json.Finite(function.Plan?.Cost),
            AtCheapestIntervals = Planned(function.Plan?.Intervals),
            Uncertainty = function.Confidence is { } confidence ? Describe(confidence) : null,
            Parts = (verdict?.Parts ?? []).Select((part, index) => new
            {
                part.Part.Name,
                Rows = part.Part.Source.Rows.Select(row => row.Row.Number),
                Voting = part.Part.Voting?.ToString(),
                IsCertified = part.Part.Exact is CertifiedPart,
                PfdAvg = AsPfd(part.Exact),
                SimplifiedPfdAvg = AsPfd(part.Standard.Total),
                Pfh = AsPfh(part.Exact),
                SimplifiedPfh = AsPfh(part.Standard.Total),
                part.Share,
                SpuriousTripsPerYear = part.SpuriousTrips?.PerYear,
                SilByArchitecture = (int)part.ArchitecturalLimit,
                IntervalHours = Json.Hours((part.Part.Exact as VotedGroup)?.ProofTestInterval),
                CheapestIntervalHours = Json.Hours(function.Plan?.OfPart(index)?.Interval),
                FirstTestsHours = function.Plan?.OfPart(index)?.FirstTests.Select(first => first.TotalHours),
            }),
            Assumptions = verdict is null ? [] : function.Remarks.AssumptionLines,
            function.Cautions,
            function.Error,
        };
    }
}

using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>A verification in words, shared by every output.</summary>
internal static class VerifyWords
{
    private static readonly (SilLimits Limit, string Words)[] LimitWords =
        [(SilLimits.FailureMeasure, "figure"), (SilLimits.Architecture, "architecture"), (SilLimits.SystematicCapability, "systematic capability")];

    public static string Sil(Sil sil) => sil == Safety.Sil.None ? "no SIL" : $"SIL {(int)sil}";

    public static string Mode(DemandMode mode) => mode == DemandMode.Low ? "low demand" : "high demand";

    public static string Measure(DemandMode mode) => mode == DemandMode.Low ? "PFDavg" : "PFH";

    public static string Figure(double figure, DemandMode mode) => Words.PowerOfTen(figure) + (mode == DemandMode.High ? "/h" : "");

    public static string Of(Standing standing) => standing switch
    {
        Standing.Misses => "Misses its target",
        Standing.Error => "Error",
        Standing.NoTarget => "No target",
        _ => "Meets its target",
    };

    public static string Tally(Standing standing, int count) => $"{count:N0} " + standing switch
    {
        Standing.Misses => count == 1 ? "misses its target" : "miss their target",
        Standing.Error => "could not be verified",
        Standing.NoTarget => count == 1 ? "has no target" : "have no target",
        _ => count == 1 ? "meets its target" : "meet their target",
    };

    public static IEnumerable<SilLimits> Each(SilLimits limits) => LimitWords.Select(entry => entry.Limit).Where(limit => limits.HasFlag(limit));

    public static string Limits(SilLimits limits) => string.Join(" and ", LimitWords.Where(entry => limits.HasFlag(entry.Limit)).Select(entry => entry.Words));

    /// <summary>Each limit, with the parts that answer for it.</summary>
    public static string Causes(Verdict verdict, SilLimits limits) => string.Join("; ", Each(limits).Select(limit =>
    {
        string parts = string.Join(", ", verdict.PartsBehind(limit).Select(part => part.Part.Name));
        return limit == SilLimits.FailureMeasure
            ? $"the {Measure(verdict.Function.Mode)} of {Figure(verdict.Worse, verdict.Function.Mode)}, most of all from {parts}"
            : $"the {Limits(limit)} of {parts}, "
                + $"which allows {Sil(limit == SilLimits.Architecture ? verdict.SilByArchitecture : verdict.SilByCapability.GetValueOrDefault())}";
    }));

    public static string? WhyMissed(FunctionResult function) =>
        function is { Standing: Standing.Misses, Verdict: { } verdict }
            ? $"Misses {function.Requirement.Described} by {Causes(verdict, verdict.Shortfalls)}."
            : null;

    public static string Trips(Verdict verdict)
    {
        string unknown = string.Join(", ", verdict.Parts.Where(part => part.SpuriousTrips is null).Select(part => part.Part.Name));
        Rate known = verdict.Parts.Aggregate(Rate.Zero, (sum, part) => sum + part.SpuriousTrips.GetValueOrDefault());
        return known == Rate.Zero ? (unknown.Length == 0 ? "none" : "not known")
            : $"one in {Words.Time(known.ToMtbf())}" + (unknown.Length == 0 ? "" : $", without those of {unknown}, which are not known");
    }

    public static string? CommonInterval(FunctionResult function) => function.Advice is not { } advice ? null
        : advice.CommonInterval is { } interval ? $"{Words.TimeAtMost(interval)}, {Gives(function, advice.Common)}"
        : $"none: {advice.Common.Obstacle}";

    public static string? CheapestSet(FunctionResult function)
    {
        if (function.Plan is not { } plan)
        {
            return null;
        }

        if (plan.Obstacle is not null)
        {
            return $"none: {plan.Obstacle}";
        }

        static string Tested(SheetPart part, PartPlan own) =>
            $"{part.Name} {Words.Time(own.Interval)}{(own.IsStaggered ? " staggered" : "")}{(own.SharedBy.Length > 0 ? " (shared)" : "")}";
        string each = string.Join(", ", plan.Parts.Zip(plan.OfParts, (part, own) => own is null ? null : Tested(part, own)).OfType<string>());
        string costs = $"{ScheduleWords.Money(plan.Cost, function.Currency)} a year against {ScheduleWords.Money(plan.CostNow, function.Currency)} now";
        return $"{each}; {costs}, {Gives(function, plan.Intervals)}";
    }

    /// <summary>The results, as lines for a page or a terminal.</summary>
    public static (string Label, string? Text)[] Facts(FunctionResult function, Verdict verdict)
    {
        DemandMode mode = verdict.Function.Mode;
        return
        [
            ("Target", function.Requirement.Described ?? "none given"),
            ("Reaches", $"{Sil(verdict.Sil)} in {Mode(mode)}"),
            ("Limited by", verdict.LimitedBy == SilLimits.None ? null : Causes(verdict, verdict.LimitedBy)),
            ($"Exact {Measure(mode)}", $"{Figure(verdict.Exact, mode)}, over a mission of {Words.Time(verdict.Function.Mission)}"),
            ("By IEC 61508-6", Figure(verdict.Standard, mode)),
            ("Risk reduction", verdict.RiskReduction is { } factor ? $"{Words.Figure(factor)} (by IEC 61508-6, {Words.Figure(1 / verdict.Standard)})" : null),
            ("Hazards", function.Requirement.TimeBetweenDemands is { } demands && mode == DemandMode.Low && verdict.Worse > 0
                ? $"one in {Words.Figure(demands.TotalYears / verdict.Worse)} years, with a demand every {Words.Time(demands)}"
                : null),
            ("Spurious trips", Trips(verdict)),
            ("Longest interval", CommonInterval(function)),
            ("Cheapest tests", CheapestSet(function)),
            .. function.Confidence is { } confidence ? Facts(function, verdict, confidence) : [],
        ];
    }

    private static (string Label, string? Text)[] Facts(FunctionResult function, Verdict verdict, SilConfidence confidence)
    {
        string?[] chances =
        [
            confidence.InSil is { } inSil ? $"{Spread.InWords(inSil)} in {Sil(verdict.Sil)}" : null,
            confidence.InTarget is { } inTarget ? $"{Spread.InWords(inTarget)} in its target" : null,
        ];
        string interval = confidence.InTarget is null ? ""
            : confidence.LongestInterval is { } longest ? $"; test every {Words.TimeAtMost(longest)} for the target's figure"
            : "; no interval gives the target's figure";
        return
        [
            ("Confidence", chances.Any(chance => chance is not null) ? string.Join(", ", chances.OfType<string>()) : null),
            ($"At {confidence.Level}",
                $"{Sil(confidence.Sil)}, with a {Measure(function.Requirement.Mode)} of at most {Spread.InWords(confidence.Figure)}{interval}"),
            ("Doubt is from", confidence.Exact.Sources()),
        ];
    }

    // An interval cannot mend a shortfall of another kind, and must not seem to.
    private static string Gives(FunctionResult function, Intervals plan)
    {
        SilLimits others = function.Verdict!.Shortfalls & ~SilLimits.FailureMeasure;
        DemandMode mode = function.Requirement.Mode;
        string figure = Figure(plan.Figure, mode);
        return $"for a {Measure(mode)} {(figure == Figure(function.Requirement.Limit.GetValueOrDefault(), mode) ? "just within" : "of")} {figure}"
            + (others == SilLimits.None ? "" : $"; the {Limits(others)} would still fall short");
    }
}

using Reliability.Safety;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>Sound functions as one plant: their targets by both methods, their hazards, and a test for each set of parts that tags link.</summary>
internal sealed class SheetPlant
{
    private const int Methods = 2;

    private readonly FunctionResult[] functions;
    private readonly Dictionary<FunctionResult, PlantPart[]> partsOf;
    private readonly SheetHazard[] hazards;
    private readonly SheetTest[] tests;
    private readonly ScheduleSettings settings;

    /// <param name="all">With or without errors.</param>
    /// <param name="settings">How to plan.</param>
    public SheetPlant(FunctionResult[] all, ScheduleSettings settings)
    {
        this.settings = settings;
        functions = Array.FindAll(all, function => function.Verdict is not null);
        partsOf =
            functions.ToDictionary(function => function, function => Array.ConvertAll(function.Verdict!.Function.Parts, part => new PlantPart(function, part)));
        hazards = SheetHazard.Of(all);
        foreach (FunctionResult layer in hazards.Where(hazard => hazard.Limit is not null).SelectMany(hazard => hazard.Layers))
        {
            layer.GuardsATarget = true;
        }

        HashSet<DeviceTag> unplanned = [.. all.Except(functions).SelectMany(function => function.Source.Rows.SelectMany(DeviceTag.Of))];
        PlantPart[] groups = [.. functions.SelectMany(function => partsOf[function]).Where(part => part.Exact is VotedGroup)];
        tests = [.. Links.Sets(groups, part => part.Tags).SelectMany(linked => SheetTest.Of(linked, settings.Calendar, unplanned))];
    }

    public SearchResult Search(ScheduleSearch search)
    {
        PlantTarget[] targets = [.. functions.SelectMany(TargetsOf), .. hazards.Select(hazard => hazard.ToTarget(function => partsOf[function]))];
        return search.Run(targets, [.. tests.Select(test => test.ToProofTest())]);
    }

    /// <summary>Makes the plan, and gives each function its part of it.</summary>
    public Schedule Plan(ScheduleSearch search, string currency)
    {
        SearchResult found = Search(search);
        PlantPlan plan = found.Plan;
        ScheduleTarget[] ofFunctions = [.. functions.Zip(plan.Targets.Chunk(Methods), OutcomeOf)];
        ScheduleTarget[] ofHazards = [.. hazards.Zip(plan.Targets.Skip(Methods * functions.Length), OutcomeOf)];

        Dictionary<PlantPart, PartPlan> partPlans = PartPlans(plan);
        HashSet<FunctionResult> stuck = [.. tests.Where(test => test.IsStuck).SelectMany(test => test.Parts, (_, part) => part.Function)];
        foreach ((FunctionResult function, ScheduleTarget outcome) in functions.Zip(ofFunctions))
        {
            GivePlanTo(function, outcome, Array.ConvertAll(partsOf[function], partPlans.GetValueOrDefault), plan.IsProvenOptimal, stuck.Contains(function));
        }

        ScheduleEntry[] entries = [.. tests.Zip(plan.Tests, (test, planned) => test.EntryOf(planned))];
        return new(found, entries, [.. ofFunctions, .. ofHazards], settings) { Currency = currency };
    }

    private static ScheduleTarget OutcomeOf(FunctionResult function, TargetOutcome[] byMethod)
    {
        var outcome = new ScheduleTarget(function.Name, TargetKind.Function, byMethod, HasLimit: function.Requirement.Limit is not null);
        outcome.Cautions.RemoveAll(function.Remarks.Cautions.Contains);
        SilLimits others = function.Verdict!.Shortfalls & ~SilLimits.FailureMeasure;
        outcome.Cautions.AddRange(others == SilLimits.None ? [] : [$"The plan is for the figure alone: the {VerifyWords.Limits(others)} still falls short."]);
        return outcome;
    }

    private static ScheduleTarget OutcomeOf(SheetHazard hazard, TargetOutcome together)
    {
        var outcome = new ScheduleTarget(hazard.Name, TargetKind.Hazard, [together], HasLimit: hazard.Limit is not null);
        hazard.Judge(outcome);
        return outcome;
    }

    private static void GivePlanTo(FunctionResult function, ScheduleTarget outcome, PartPlan?[] ofParts, bool isProven, bool isStuck)
    {
        SheetPart[] parts = function.Verdict!.Function.Parts;
        bool hasPlannedPart = Array.Exists(ofParts, part => part is not null);
        bool askedForPlan = outcome.HasLimit && Array.Exists(parts, part => part.TestCost is not null);
        if (!hasPlannedPart && !askedForPlan)
        {
            return;
        }

        string? obstacle = !outcome.IsMissed ? null
            : isStuck ? "the calendar has no interval within the maximum"
            : function.Advice?.Common.Obstacle ?? "no intervals that its tests may have were found to meet the target";
        function.Plan = new(parts, ofParts, outcome, isProven, obstacle);
        if (parts.Zip(ofParts).Any(pair => Stretch.IsBold((pair.First.Exact as VotedGroup)?.ProofTestInterval, pair.Second?.Interval)))
        {
            function.Remarks.Cautions.Add(Stretch.Caution);
        }
    }

    /// <summary>For the figure alone, since no interval can mend an architecture. With no target, any figure will do.</summary>
    private IEnumerable<PlantTarget> TargetsOf(FunctionResult function)
    {
        BothMethods methods = function.Verdict!.Function;
        SafetyTarget target = methods.TargetOf(function.Requirement.Limit ?? 1);
        yield return new FunctionTarget(function.Name, new(partsOf[function].Select(part => part.Exact)), target, methods.ExactMethod);
        yield return new FunctionTarget(function.Name, new(partsOf[function].Select(part => part.Standard)), target, SafetyMethod.Simplified);
    }

    /// <summary>Of the parts whose interval the plan chose, whose channels it staggered, or whose cost the user gave it to weigh.</summary>
    private Dictionary<PlantPart, PartPlan> PartPlans(PlantPlan plan)
    {
        Dictionary<PlantPart, PartPlan> plans = [];
        foreach ((SheetTest test, ScheduledTest planned) in tests.Zip(plan.Tests))
        {
            foreach ((PlantPart part, Duration[] firstTests) in test.Parts.Zip(test.FirstTests(planned)))
            {
                var own = new PartPlan(planned.Interval, firstTests, test.Serves.Length > 1 ? test.Serves : []);
                bool wasStaggered = own.IsStaggered != part.Group.StaggeredTests;
                bool wasOffered = part.Sheet.TestCost is not null && part.Function.HasAnyTarget;
                if (test.IsChosen || wasStaggered || wasOffered)
                {
                    plans[part] = own;
                }
            }
        }

        return plans;
    }
}

using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>The functions that guard one hazard, as layers of protection. A device that two of them share fails them together.</summary>
internal sealed class SheetHazard
{
    private const int MostLayers = 8;

    private readonly FunctionResult[] layers;

    private SheetHazard(string name, Probability? limit, FunctionResult[] guards)
    {
        Name = name;
        Limit = limit;
        FunctionResult[] usable = Array.FindAll(guards, function => function.Verdict?.Function.Mode == DemandMode.Low);
        layers = [.. usable.OrderBy(function => function.Verdict!.Worse).Take(MostLayers)];
        if (guards.Except(layers).Select(function => function.Name).ToArray() is { Length: > 0 } others)
        {
            Cautions.Add($"No credit is taken for {ScheduleWords.Names(others)}: the layers are at most {MostLayers} sound functions in low demand.");
        }

        foreach (FunctionResult function in guards.Where(_ => layers.Length == 0 && limit is not null))
        {
            function.Remarks.Cautions.Add($"The target of its hazard, {name}, is not assessed, since no sound function in low demand guards it.");
        }
    }

    public string Name { get; }

    public Probability? Limit { get; }

    public FunctionResult[] Layers => layers;

    private List<string> Cautions { get; } = [];

    /// <summary>Those that have a target, or more than one layer.</summary>
    public static SheetHazard[] Of(IEnumerable<FunctionResult> functions) =>
    [
        .. functions.SelectMany(function => function.Hazards, (function, claim) => (Function: function, Claim: claim))
            .GroupBy(entry => entry.Claim.Key)
            .Select(same => new SheetHazard(
                same.First().Claim.Name, same.Min(entry => entry.Claim.Limit), [.. same.Select(entry => entry.Function).Distinct()]))
            .Where(hazard => hazard.layers.Length > (hazard.Limit is null ? 1 : 0)),
    ];

    /// <summary>Where shared parts are not the same in every way, each layer is taken to need them all, which can only make the figure worse.</summary>
    public HazardTarget ToTarget(Func<FunctionResult, PlantPart[]> partsOf)
    {
        Dictionary<PlantPart, SafetyPart[]> standIns = [];
        foreach (PlantPart[] linked in Linked([.. layers.SelectMany(partsOf)]))
        {
            bool isShared = linked.DistinctBy(part => part.Function).Count() > 1;
            SafetyPart[] different = [.. Different(linked).Select(part => part.Exact)];
            foreach (PlantPart part in linked)
            {
                standIns[part] = isShared ? different : [part.Exact];
            }

            Cautions.AddRange(isShared && CautionOn(linked, different.Length) is { } caution ? [caution] : []);
        }

        if (layers.Count(function => function.Verdict!.Function.Exact.Parts.Any(part => part is VotedGroup { TestDuration.TotalHours: > 0 })) > 1)
        {
            Cautions.Add("Layers that are tested on one date count as bypassed together, unless --choose-dates has put them in turn.");
        }

        SafetyFunction LayerOf(FunctionResult function) => new(partsOf(function).SelectMany(part => standIns[part]).Distinct());
        return new(Name, layers.Select(LayerOf), Limit ?? Probability.One, layers.Max(function => function.Verdict!.Function.Mission));
    }

    /// <summary>Cautions each layer whose own verdict would give false comfort.</summary>
    /// <remarks>People multiply the figures of layers, which is optimistic if they share a device or a test date.</remarks>
    public void Judge(ScheduleTarget outcome)
    {
        double product = layers.Aggregate(1.0, (all, function) => all * (function.Requirement.Limit ?? 1));
        string? warning = null;
        if (Limit is null && Math.Max(outcome.Now, outcome.Planned) > product)
        {
            warning = $"The targets of the layers of {Name} multiply to {Words.PowerOfTen(product)}, but together they give less protection than that. "
                + $"Give a '{VerifyFields.HazardPfd.Name}' to plan for it.";
        }
        else if (outcome.IsMissedNow)
        {
            warning = $"As they are tested now, the layers of {Name} together miss its target, with a PFDavg of {Words.PowerOfTen(outcome.Now)}.";
        }

        outcome.Cautions.AddRange(Cautions);
        if (warning is not null)
        {
            outcome.Cautions.AddRange(Limit is null ? [warning] : []);
            foreach (FunctionResult layer in layers)
            {
                layer.Remarks.Cautions.Add(warning);
            }
        }
    }

    /// <summary>A tag links parts. So does being alike in name and in every figure, if one of them has no tag to tell it apart.</summary>
    private static List<PlantPart[]> Linked(PlantPart[] parts)
    {
        static SafetyPart Likeness(PlantPart part) => part.Exact with { Name = part.Sheet.Name.ToUpperInvariant() };
        HashSet<SafetyPart> untagged = [.. parts.Where(part => part.Tags.Length == 0).Select(Likeness)];
        return Links.Sets(parts, part => untagged.Contains(Likeness(part)) ? [.. part.Tags, Likeness(part)] : part.Tags);
    }

    /// <summary>Leaves out each part that another function has already described. Groups with no tags have their own tests, so all are kept.</summary>
    private static List<PlantPart> Different(PlantPart[] linked)
    {
        static bool AreOne(PlantPart one, PlantPart other) =>
            (one.Tags.Length > 0 || one.Exact is CertifiedPart) && one.Tags.ToHashSet().SetEquals(other.Tags) && HaveTheSameFigures(one.Exact, other.Exact);

        List<PlantPart> kept = [];
        foreach (IGrouping<FunctionResult, PlantPart> own in linked.GroupBy(part => part.Function))
        {
            List<PlantPart> unmatched = [.. kept];
            foreach (PlantPart part in own)
            {
                if (unmatched.Find(known => AreOne(known, part)) is { } twin)
                {
                    unmatched.Remove(twin);
                }
                else
                {
                    kept.Add(part);
                }
            }
        }

        return kept;
    }

    // Each function may call the part, and its elements, by other names.
    private static bool HaveTheSameFigures(SafetyPart one, SafetyPart other)
    {
        if (one is not VotedGroup group || other is not VotedGroup twin)
        {
            return one with { Name = other.Name } == other;
        }

        static object Settings(VotedGroup group) => (
            group.Voting, group.ProofTestInterval, group.Beta, group.BetaDetected, group.MeanTimeToRestore, group.MeanRepairTime, group.OverhaulInterval,
            group.PartialStrokeInterval, group.StaggeredTests, group.CommonCauseDiscovery, group.TestDuration, group.LeftDisabled, group.DetectedFaultAction);
        static IEnumerable<Channel> Elements(VotedGroup group) => group.Channels[0].Elements!.Select(element => element with { Name = "Element" });
        return Settings(group).Equals(Settings(twin)) && Elements(group).SequenceEqual(Elements(twin));
    }

    private static string? CautionOn(PlantPart[] linked, int different)
    {
        string names = ScheduleWords.Names([.. linked.Select(part => part.Name)]);
        if (Array.Exists(linked, part => part.Tags.Length == 0))
        {
            return $"{names}: these are alike, and are taken to fail the layers together. If they are different devices, give each a Tag.";
        }

        bool isAnyLayerGivenMore = linked.CountBy(part => part.Function).Any(own => own.Value < different);
        return isAnyLayerGivenMore ? $"{names}: these share a tag but are not the same, so the failure of any is taken to fail all those layers." : null;
    }
}

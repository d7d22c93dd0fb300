namespace Reliability.Cli;

/// <summary>Decides what of a sheet is planned together, and keeps a function that cannot be planned from stopping the rest.</summary>
internal static class SheetPlanning
{
    // Each takes over 100 kB while it is planned.
    private const int MostFunctions = 20_000;

    /// <summary>The wanted functions, and all that a tag or a hazard ties to them, since a plan for one must suit the others.</summary>
    public static List<FunctionRows> LinkedTo(List<FunctionRows> wanted, List<FunctionRows> all)
    {
        if (wanted.Count == all.Count)
        {
            return all;
        }

        HashSet<FunctionRows> linked = [.. Links.Sets(all, KeysOf).Where(set => set.Intersect(wanted).Any()).SelectMany(set => set)];
        return all.FindAll(linked.Contains);
    }

    public static void RefuseIfTooMany(List<FunctionRows> functions, ScheduleSettings settings)
    {
        static bool AsksForPlan(RowReader row) => row.HasEither(Fields.TestCost, VerifyFields.Hazard);
        if (functions.Count > MostFunctions && (settings.AsksForDates || functions.Exists(function => function.Rows.Exists(AsksForPlan))))
        {
            throw new RefusalException($"One plan holds at most {MostFunctions:N0} functions. "
                + "Split the sheet; or for the verdicts alone, pass --ignore-column for its costs and hazards.");
        }
    }

    /// <summary>Null if there is nothing to plan, or nothing that can be.</summary>
    public static Schedule? Plan(FunctionResult[] functions, ScheduleSettings settings, Action<string> say, CancellationToken cancellation)
    {
        FunctionResult[] sound = Array.FindAll(functions, function => function.Verdict is not null);
        bool hasCosts = sound.Any(function => function.Verdict!.Function.Parts.Any(part => part.TestCost is not null));
        if (sound.Length == 0 || !(hasCosts || settings.AsksForDates || SheetHazard.Of(functions).Length > 0))
        {
            return null;
        }

        string currency = CurrencyOf(sound);
        Schedule? PlanOf(FunctionResult[] some) => Array.Exists(some, function => function.Verdict is not null)
            ? new SheetPlant(some, settings).Plan(new(settings, say, cancellation), currency)
            : null;

        Schedule? schedule;
        try
        {
            schedule = PlanOf(functions);
        }
        catch (Exception error) when (FunctionResult.IsRefusal(error))
        {
            List<FunctionResult[]> sets = Links.Sets(functions, function => KeysOf(function.Source));
            HashSet<FunctionResult> refused = [.. sets.Where(set => !CanBePlanned(set, settings, cancellation)).SelectMany(set => set)];
            schedule = refused.Count > 0 ? PlanOf([.. functions.Except(refused)]) : throw new RefusalException(Words.Reason(error));
        }

        if (LeftOut(functions, schedule) is { Length: > 0 } others)
        {
            schedule?.Cautions.Add($"The plan leaves out {ScheduleWords.Names(others)}, which could not be verified or planned.");
        }

        return schedule;
    }

    public static string[] LeftOut(FunctionResult[] functions, Schedule? schedule) =>
    [
        .. functions.Select(function => function.Name)
            .Except(schedule?.Targets.Where(target => target.Kind == TargetKind.Function).Select(target => target.Name) ?? []),
    ];

    private static IEnumerable<object> KeysOf(FunctionRows function) =>
        function.Rows.SelectMany(row => (object[])[.. DeviceTag.Of(row), .. HazardClaim.NamedIn(row).Select(claim => claim.Key)]);

    private static string CurrencyOf(FunctionResult[] functions)
    {
        FunctionResult[] stating = [.. functions.Where(function => function.Currency.Length > 0).DistinctBy(function => function.Currency)];
        foreach (FunctionResult one in stating)
        {
            if (Array.Find(stating, other => !Currency.MayBeSame(one.Currency, other.Currency)) is { } other)
            {
                throw new RefusalException(
                    $"The test costs of {one.Name} are in {one.Currency}, and those of {other.Name} are in {other.Currency}. Use one currency.");
            }
        }

        return stating.FirstOrDefault()?.Currency ?? "";
    }

    // The verdicts stand even if the intervals cannot be planned.
    private static bool CanBePlanned(FunctionResult[] linked, ScheduleSettings settings, CancellationToken cancellation)
    {
        ScheduleSettings trial = settings with { WithCurve = false, TimeLimit = Duration.Zero };
        try
        {
            if (Array.Exists(linked, function => function.Verdict is not null))
            {
                new SheetPlant(linked, trial).Search(new(trial, _ => { }, cancellation));
            }

            return true;
        }
        catch (Exception error) when (FunctionResult.IsRefusal(error))
        {
            foreach (FunctionResult function in linked)
            {
                function.Remarks.Cautions.Add($"Its cheapest tests could not be planned. {Words.Reason(error)}");
            }

            return false;
        }
    }
}

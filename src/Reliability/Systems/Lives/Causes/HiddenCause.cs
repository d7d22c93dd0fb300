namespace Reliability.Systems.Lives;

/// <summary>Splits the common cause of tested members into events: shocks, slips of the crew, and defects as installed.</summary>
/// <remarks>The sets of members are fixed here. The dates are read each time that a life is made, so a planner can retime them.</remarks>
internal sealed class HiddenCause(Testing[] members, int[] plannedIn, Probability beta, CommonCauseDiscovery discovery)
{
    /// <summary>A decision diagram must tell apart every set of the kinds of member, of which there are 2ⁿ.</summary>
    public const int MostKinds = 10;

    private readonly List<CauseEvent> events = [];
    private readonly Timetable[] ownTests = [.. members.Select((member, index) => Timetable.Own(member.Tests, plannedIn[index]))];
    private bool followsEachMember, isBounded, endsForAllAtOnce = true;

    /// <summary>What clears a member, given how all are tested.</summary>
    private delegate Inspection[] Clearing(int member, Testing[] testing);

    private bool FirstTestFindsAll => discovery == CommonCauseDiscovery.FirstTest;

    public CommonCause Split(NestedShocks failures)
    {
        var slips = new NestedShocks(Array.ConvertAll(members, member => member.LeftDisabled.Value));
        var defects = new NestedShocks(Array.ConvertAll(members, member => member.InstalledFailed.Value));
        Shock[] sharedSlips = Shared(slips), sharedDefects = Shared(defects);
        isBounded = failures.IsRoundedUp || slips.IsRoundedUp || defects.IsRoundedUp;
        followsEachMember = CountKinds([.. failures.Shocks, .. sharedSlips, .. sharedDefects], sharedSlips.Length + sharedDefects.Length > 0) <= MostKinds;

        foreach (Shock shock in failures.Shocks)
        {
            AddFailures(shock);
        }

        foreach (Shock shock in sharedSlips)
        {
            AddSlips(shock);
        }

        foreach (Shock shock in sharedDefects)
        {
            AddDefects(shock);
        }

        return new([.. events.GroupBy(way => string.Join(",", way.Members), (_, ways) => Merged([.. ways]))], isBounded, endsForAllAtOnce);
    }

    private static CauseEvent Merged(CauseEvent[] ways) =>
        ways.Length == 1 ? ways[0] : new(ways[0].Members, testing => new EitherLife(Array.ConvertAll(ways, way => way.LifeOf(testing))));

    private static Inspection[][] Each(int[] some, Clearing clearing, Testing[] testing)
    {
        var ofMembers = new Inspection[some.Length][];
        for (int index = 0; index < some.Length; index++)
        {
            ofMembers[index] = clearing(some[index], testing);
        }

        return ofMembers;
    }

    private static Inspection[] All(int[] some, Clearing clearing, Testing[] testing)
    {
        if (some is [int only])
        {
            return clearing(only, testing);
        }

        List<Inspection> all = new(some.Length);
        foreach (int member in some)
        {
            all.AddRange(clearing(member, testing));
        }

        return [.. all];
    }

    private static Inspection[] OwnTests(int member, Testing[] testing) => testing[member].Tests;

    /// <summary>Other members' inspections, each followed by this member's own repair.</summary>
    private static Inspection[] WithOwnRepair(Inspection[] finders, Testing member)
    {
        var own = new InspectionSet();
        foreach (Inspection finder in finders)
        {
            own.Add([finder with { RepairHours = member.RepairHours }]);
        }

        return own.ToArray();
    }

    // A slip or a defect that only one member can have is no common cause.
    private Shock[] Shared(NestedShocks nested) => Array.FindAll(nested.Shocks, shock => shock.Members.Length > 1 && CommonCause.RateOf(shock, beta) > 0);

    private int CountKinds(Shock[] shocks, bool hasErrors)
    {
        bool ownDatesMatter = hasErrors || !FirstTestFindsAll;
        return Enumerable.Range(0, members.Length).DistinctBy(member => (
            string.Concat(shocks.Select(shock => Array.BinarySearch(shock.Members, member) >= 0 ? '1' : '0')),
            members[member].RepairHours,
            ownDatesMatter ? ownTests[member] : default,
            FirstTestFindsAll ? null : members[member].Overhaul)).Count();
    }

    // The lowest coverage among the members is the cautious choice for a failure that they share.
    private void AddFailures(Shock shock)
    {
        int[] struck = shock.Members;
        double rate = CommonCause.RateOf(shock, beta);
        Probability coverage = struck.Min(member => members[member].Coverage);
        Timetable ByRepair(int member) => Timetable.Shared(members[member].RepairHours);

        if (FirstTestFindsAll)
        {
            Inspection[] AnyTest(int member, Testing[] testing) => WithOwnRepair(All(struck, OwnTests, testing), members[member]);
            AddShocks(rate * coverage.Value, struck, ByRepair, AnyTest);
        }
        else
        {
            AddShocks(rate * coverage.Value, struck, member => ownTests[member], OwnTests);
        }

        if (coverage.ComplementValue > 0)
        {
            Inspection[] overhauls = [.. struck.Select(member => members[member].NeededOverhaul).OfType<Inspection>().Distinct()];
            Inspection[] Overhauls(int member) => WithOwnRepair(FirstTestFindsAll ? overhauls : [OwnOverhaul(member, overhauls)], members[member]);
            Func<int, Timetable> timetableOf = FirstTestFindsAll ? ByRepair : member => Timetable.Own(Overhauls(member), Timetable.NotPlanned);
            AddShocks(rate * coverage.ComplementValue, struck, timetableOf, (member, _) => Overhauls(member));
        }
    }

    // A member that has none, because its own tests miss nothing, waits for the rarest of the others.
    private Inspection OwnOverhaul(int member, Inspection[] all) => members[member].Overhaul ?? all.MaxBy(overhaul => overhaul.Interval);

    private void AddShocks(double rate, int[] struck, Func<int, Timetable> timetableOf, Clearing clearing)
    {
        var whole = Division.Whole(struck, timetableOf);
        endsForAllAtOnce &= whole.Failed.Length == 1;
        if (whole.Failed.Length > 1 && !followsEachMember)
        {
            isBounded = true;
            events.Add(new(struck, testing => new LongestShockLife(rate, Each(whole.Failed, clearing, testing))));
            return;
        }

        // It holds all of them until the first is mended, and then lingers in the rest.
        events.Add(new(struck, testing => new ShockLife(rate, All(whole.Failed, clearing, testing))));
        foreach (Division division in Division.All(struck, timetableOf).Skip(1).Where(division => rate > 0 && division.CanHappen(timetableOf)))
        {
            events.Add(new(
                division.Members,
                testing => new LingeringShockLife(rate, Each(division.Failed, clearing, testing), Each(division.Mended, clearing, testing))));
        }
    }

    private void AddSlips(Shock shock)
    {
        Probability chance = CommonCause.ChanceOf(shock, beta);
        bool MayShareDates(int one, int other) =>
            plannedIn[one] != plannedIn[other] || CrewErrorLife.MayShareDates(members[one].Tests[0], members[other].Tests[0]);

        endsForAllAtOnce = false;
        if (!followsEachMember)
        {
            // A slip lasts an interval and a repair, so a member can be under two at once.
            AddBound(shock.Members, RandomFailure.SurvivalOverPeriods(chance, 2).Complement);
            return;
        }

        foreach (Division division in Division.All(shock.Members, member => ownTests[member]))
        {
            bool isOneMember = division.Members.Length == 1;
            bool canHappen = isOneMember
                ? division.Mended.Any(other => MayShareDates(division.Failed[0], other))
                : division.Failed.All(other => MayShareDates(division.Failed[0], other));
            if (canHappen && division.CanHappen(member => ownTests[member]))
            {
                Inspection[] Tests(int[] some, Testing[] testing) => Array.ConvertAll(some, member => testing[member].Tests[0]);

                // While a planner has a choice of dates for a member, its lower bound counts no slips.
                bool HasOneTest(Testing[] testing) => shock.Members.All(member => testing[member].Tests.Length == 1);
                events.Add(new(division.Members, testing => new CrewErrorLife(
                    HasOneTest(testing) ? chance : Probability.Zero, Tests(division.Failed, testing), Tests(division.Mended, testing), isOneMember)));
            }
        }
    }

    private void AddDefects(Shock shock)
    {
        Probability chance = CommonCause.ChanceOf(shock, beta);
        endsForAllAtOnce = false;
        if (!followsEachMember)
        {
            AddBound(shock.Members, chance);
            return;
        }

        // Only the first tests matter, and they come in one order unless a planner moves them.
        bool IsInOrder(int mended, int failed) => plannedIn[mended] != Timetable.NotPlanned || plannedIn[failed] != Timetable.NotPlanned
            || SharedDefectLife.MendedAt(members[mended].Tests) < SharedDefectLife.MendedAt(members[failed].Tests);

        foreach (Division division in Division.All(shock.Members, member => ownTests[member]))
        {
            if (division.Mended.All(mended => division.Failed.All(failed => IsInOrder(mended, failed))))
            {
                events.Add(new(
                    division.Members,
                    testing => new SharedDefectLife(chance, Each(division.Failed, OwnTests, testing), Each(division.Mended, OwnTests, testing))));
            }
        }
    }

    /// <summary>An error that is never mended.</summary>
    private void AddBound(int[] struck, Probability chance)
    {
        isBounded = true;
        events.Add(new(struck, _ => new SharedDefectLife(chance, [[]], [])));
    }
}

using Reliability.Safety;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>The proof test of the voted groups that share a tag. They have one interval, and each device is paid for once.</summary>
internal sealed class SheetTest
{
    private const int LongestName = 200;

    private readonly PlantPart[] parts;
    private readonly Duration[] intervals;
    private readonly bool keepsDates;

    private SheetTest(PlantPart[] parts, double cost, Duration[] intervals, bool keepsDates)
    {
        this.parts = parts;
        this.intervals = intervals;
        this.keepsDates = keepsDates;
        Cost = cost;
        Serves = [.. parts.Select(part => part.Function.Name).Distinct()];
        IsChosen = intervals.Length > 1 || Array.Exists(parts, part => part.Group.ProofTestInterval != intervals[0]);
    }

    public PlantPart[] Parts => parts;

    public double Cost { get; }

    /// <summary>Whether the plan has a say in its interval.</summary>
    public bool IsChosen { get; }

    /// <summary>The names of the functions that rest on it.</summary>
    public string[] Serves { get; }

    /// <summary>Whether its rules allow no interval, so that it keeps its own.</summary>
    public bool IsStuck { get; private init; }

    /// <summary>One test for the parts; or one for each, if no interval suits them all; or none, if they are never tested and have no cost.</summary>
    /// <param name="parts">Voted groups that tags link.</param>
    /// <param name="calendar">For a test that is not tied to shutdowns.</param>
    /// <param name="unplanned">The tags of functions whose needs are not known.</param>
    public static SheetTest[] Of(PlantPart[] parts, TestCalendar calendar, IReadOnlySet<DeviceTag> unplanned)
    {
        TestRules rules = RulesOf(parts, unplanned);
        if (rules.Fixed is { IsInfinite: true })
        {
            return [];
        }

        CautionIfIntervalsDiffer(parts);
        double cost = CostOf(parts);
        Duration[] intervals = rules.IntervalsIn(calendar);
        if (intervals.Length > 0)
        {
            return [new(parts, cost, intervals, keepsDates: rules.Shutdowns.Length > 0 || !HaveTheSameChannels(parts))];
        }

        PlantPart[] tested = Array.FindAll(parts, part => !part.Group.ProofTestInterval.IsInfinite);
        foreach (PlantPart part in parts)
        {
            part.Function.Remarks.Caution(
                part.Sheet.Name, "no interval keeps to its calendar or shutdowns and to its maximum, so the plan leaves it as it is.");
        }

        return Array.ConvertAll(
            tested, part => new SheetTest([part], cost / tested.Length, [part.Group.ProofTestInterval], keepsDates: true) { IsStuck = true });
    }

    public ProofTest ToProofTest()
    {
        string tags = string.Join(", ", parts.SelectMany(part => part.Tags).Distinct());
        return new(Cost, [.. parts.Select(part => part.Group), .. parts.Select(part => (VotedGroup)part.Standard)])
        {
            Name = Words.Clip(tags.Length > 0 ? tags : parts[0].Name, LongestName),
            Calendar = keepsDates ? new(intervals) : null,
            FixedInterval = intervals is [var only] ? only : null,
            LongestInterval = intervals[^1],
        };
    }

    /// <summary>By part, and then by channel.</summary>
    public IEnumerable<Duration[]> FirstTests(ScheduledTest planned)
    {
        int taken = 0;
        foreach (int channels in parts.Select(part => part.Group.Voting.Channels))
        {
            yield return [.. planned.FirstTests.Skip(taken).Take(channels)];
            taken += channels;
        }
    }

    public ScheduleEntry EntryOf(ScheduledTest planned) => new(
        planned,
        Cost,
        Serves,
        ScheduleEntry.VisitsOf(parts.Zip(FirstTests(planned)).SelectMany(part => part.First.Visits(part.Second))));

    /// <summary>Within a function, the costs of one tag add, as those of a valve and its solenoid do. Among functions, the greatest stands.</summary>
    private static double CostOf(PlantPart[] parts) => parts
        .SelectMany(part => part.Costs(), (part, entry) => (part.Function, entry.Device, entry.Cost))
        .GroupBy(entry => entry.Device)
        .Sum(device => device.GroupBy(entry => entry.Function).Max(inFunction => inFunction.Sum(entry => entry.Cost)));

    private static TestRules RulesOf(PlantPart[] parts, IReadOnlySet<DeviceTag> unplanned)
    {
        TestRules rules = TestRules.OfAll(Array.ConvertAll(parts, RulesOf));
        Duration now = parts.Min(part => part.Group.ProofTestInterval);
        bool hasTarget = Array.Exists(parts, part => part.Function.HasAnyTarget);
        bool hasCost = Array.Exists(parts, part => part.Sheet.TestCost is not null);
        if (!hasTarget || !hasCost)
        {
            return rules with { Fixed = rules.Fixed ?? now };
        }

        // A function with no target, or with an error, may need the interval that it has.
        bool hasUnknownNeeds = Array.Exists(parts, part => !part.Function.HasAnyTarget || part.Tags.Any(unplanned.Contains));
        Duration mission = parts.Min(part => part.Function.Verdict!.Function.Mission);
        return rules with { Longest = new[] { rules.Longest, rules.Fixed ?? mission, hasUnknownNeeds ? now : Duration.Infinite }.Min() };
    }

    private static TestRules RulesOf(PlantPart part)
    {
        VotedGroup group = part.Group;
        Duration overhaul = group.OverhaulInterval > Duration.Zero ? group.OverhaulInterval : Duration.Infinite;
        return new()
        {
            // Each channel of a staggered group needs a shutdown of its own.
            Shutdowns = part.Sheet.Shutdowns is { } every ? [every * (group.StaggeredTests ? group.Voting.Channels : 1)] : [],
            Fixed = part.Sheet.FixedInterval,
            Longest = part.Function.Requirement.LongestInterval is { } most && most < overhaul ? most : overhaul,
            TestDuration = group.TestDuration,
        };
    }

    /// <summary>If not, staggering one part would give a device two dates.</summary>
    private static bool HaveTheSameChannels(PlantPart[] parts) =>
        Array.TrueForAll(parts, part => part.Group.Voting.Channels == 1)
        || Array.TrueForAll(parts, part => part.Group.Voting == parts[0].Group.Voting && part.Tags.ToHashSet().SetEquals(parts[0].Tags));

    private static void CautionIfIntervalsDiffer(PlantPart[] parts)
    {
        PlantPart soonest = parts.MinBy(part => part.Group.ProofTestInterval)!, latest = parts.MaxBy(part => part.Group.ProofTestInterval)!;
        foreach (PlantPart part in parts.Where(_ => latest.Group.ProofTestInterval > soonest.Group.ProofTestInterval * 1.02))
        {
            PlantPart other = part.Group.ProofTestInterval == latest.Group.ProofTestInterval ? soonest : latest;
            part.Function.Remarks.Caution(
                part.Sheet.Name, $"a tag links it to {other.Name}, whose interval is {Words.Time(other.Group.ProofTestInterval)}. Check which is true.");
        }
    }
}

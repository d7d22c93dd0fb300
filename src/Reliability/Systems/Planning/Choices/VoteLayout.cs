using Reliability.Systems.Lives;

namespace Reliability.Systems.Planning;

/// <summary>Where each component whose dates may be chosen stands in the nearest vote above it, in whichever system shows it first.</summary>
internal sealed class VoteLayout
{
    private readonly Dictionary<Component, (int Channel, int Channels)> places = [];
    private readonly Turns<Component> turns = new();
    private readonly Dictionary<Component, double> leads;
    private readonly HashSet<Component> sameDates = [];
    private readonly Func<Component, bool> hasMovableTest;

    /// <param name="models">The systems; none where the dates are kept.</param>
    /// <param name="hasMovableTest">Whether the dates of a component's test may be chosen.</param>
    public VoteLayout(SystemModel[] models, Func<Component, bool> hasMovableTest)
    {
        this.hasMovableTest = hasMovableTest;
        HashSet<Component> sameCrew = [];
        foreach (Block.SharedCause cause in models.SelectMany(model => model.Leaves.Causes, (_, cause) => cause.Given))
        {
            sameDates.UnionWith(cause.Factors is null ? [] : cause.Members);
            sameCrew.UnionWith(cause.Members.Where(member => member.Life.Testing.LeftDisabled.Value > 0));
        }

        foreach (SystemModel model in models)
        {
            Survey(model.Leaves.Blocks);
        }

        // The model would take tests a few hours apart to share no slip, and one crew on one day does.
        leads = turns.Leads(component => IsMovable(component) && !sameCrew.Contains(component));
    }

    public static bool IsVote(Block block) => block.Required > 0 && block.Required < block.Parts.Length;

    public static double TestHoursOf(ComponentLife life) => life.Testing.Tests is [var test, ..] ? test.TestHours : 0;

    /// <summary>The members of a factor group share one chance of failure, and so cannot be moved apart.</summary>
    public bool IsMovable(Component component) => hasMovableTest(component) && !sameDates.Contains(component);

    /// <summary>Null for one that is in no vote.</summary>
    public (int Channel, int Channels)? PlaceOf(Component component) => places.TryGetValue(component, out (int, int) place) ? place : null;

    public ComponentLife LifeOf(Component component, Timing timing) =>
        component.Life.WithTests(test => test.IsAdjustable ? Dated(test, component, timing) : test);

    private Inspection Dated(Inspection given, Component component, Timing timing)
    {
        Inspection test = given.Retimed(timing.Hours);
        double? share = timing.IsSpread && PlaceOf(component) is var (channel, channels) ? (channel + 1.0) / channels : timing.Share;
        double first = timing.Shifted((share * timing.Hours) ?? test.First), lead = leads.GetValueOrDefault(component);
        return test with { First = first >= lead ? first - lead : first + lead };
    }

    private void Survey(Block[] partsFirst)
    {
        // Only those that can move, or that take time to test, matter here.
        Dictionary<Block, Component[]> under = [];
        foreach (Block block in partsFirst)
        {
            Component[][] branches = [.. block.Parts.Distinct().Select(part => under[part]).Where(branch => branch.Length > 0)];
            under[block] = block switch
            {
                Component component => IsMovable(component) || TestHoursOf(component.Life) > 0 ? [component] : [],
                _ => branches is [var only] ? only : [.. branches.SelectMany(branch => branch).Distinct()],
            };
            if (IsVote(block))
            {
                Place(branches);
            }
        }
    }

    private void Place(Component[][] branches)
    {
        IEnumerable<(int, Component)> members = branches.SelectMany((branch, channel) => branch.Where(IsMovable).Select(component => (channel, component)));
        foreach ((int channel, Component component) in members)
        {
            places.TryAdd(component, (channel, Math.Max(2, branches.Length)));
        }

        turns.AddVote(
            Array.ConvertAll(
                branches, branch => branch.Select(component => (component, Hours: TestHoursOf(component.Life))).Where(test => test.Hours > 0).ToArray()));
    }
}

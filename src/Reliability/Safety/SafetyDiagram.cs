using Reliability.Systems;

namespace Reliability.Safety;

/// <summary>A safety function as a block diagram: its parts in series.</summary>
internal sealed class SafetyDiagram
{
    private readonly List<(VotedGroup Group, GroupDiagram Diagram)> groups = [];
    private readonly Block whole;

    /// <param name="parts">The function.</param>
    /// <param name="mode">High demand leaves out the certified parts.</param>
    /// <param name="stage">The last kind of failure to include.</param>
    /// <param name="alwaysUnderTest">Groups whose failures that a proof test would find are left out.</param>
    public SafetyDiagram(SafetyPart[] parts, DemandMode mode = DemandMode.Low, Stage stage = Stage.CommonCause, VotedGroup[]? alwaysUnderTest = null)
    {
        var blocks = new List<Block>();
        Cautions omissions = Cautions.None;
        foreach ((int index, SafetyPart part) in parts.Index())
        {
            // The number keeps names apart where two parts have the same one.
            string name = Guard.Invariant($"{index + 1}. {part.Name}");
            if (part is VotedGroup group)
            {
                var diagram = new GroupDiagram(group, name, mode, stage, isAlwaysUnderTest: alwaysUnderTest?.Any(group.IsSameAs) == true);
                groups.Add((group, diagram));
                blocks.Add(diagram.Whole);
                omissions |= GroupChecks.Omissions(group, mode);
            }
            else
            {
                blocks.Add(Component.Fixed(name, Probability.FromFraction(mode == DemandMode.Low ? ((CertifiedPart)part).Figure(mode) : 0)));
            }
        }

        whole = Block.Series(blocks);
        Model = new(whole, omissions, default);
    }

    public SystemModel Model { get; }

    /// <summary>What a PFH counts: the function has failed, and its diagnostics have not shut the process down.</summary>
    public Block DangerousState()
    {
        Block[] shutdowns = [.. groups.Select(entry => entry.Diagram.DetectedAlone).OfType<Block>()];
        return shutdowns.Length == 0 ? whole : Block.Parallel(whole, Block.Not(Block.Series(shutdowns)));
    }

    public TestedSet Tested(params VotedGroup[] chosen) => new(
        Model.Leaves,
        groups.Where(entry => chosen.Any(entry.Group.IsSameAs)).SelectMany(entry => entry.Diagram.ProofTested),
        chosen.Min(group => group.LongestProofTestHours));
}

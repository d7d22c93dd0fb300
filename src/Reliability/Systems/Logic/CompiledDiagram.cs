namespace Reliability.Systems;

/// <summary>A checked diagram: its logic, and its leaves, which are the components followed by the events of the common causes.</summary>
internal sealed class CompiledDiagram
{
    private readonly CheckedDiagram diagram;

    /// <param name="diagram">The blocks.</param>
    /// <param name="lives">By component. Their dates decide which events a common cause needs.</param>
    /// <param name="plannedIn">By component: the number of the test that a planner will retime it with, if any.</param>
    /// <param name="earlier">The same blocks with other dates. Its logic is used again if the events are the same.</param>
    /// <param name="cancellation">Stops the work.</param>
    private CompiledDiagram(CheckedDiagram diagram, ComponentLife[] lives, int[]? plannedIn, CompiledDiagram? earlier, CancellationToken cancellation)
    {
        this.diagram = diagram;
        var causes = new List<PlacedCause>();
        int nextLeaf = Components.Length;
        foreach (Block.SharedCause cause in diagram.Causes)
        {
            int[] members = Array.ConvertAll(cause.Members, diagram.LeafOf);
            CommonCause split = CommonCause.Of(
                Array.ConvertAll(members, member => lives[member]),
                Array.ConvertAll(members, member => plannedIn?[member] ?? Timetable.NotPlanned),
                cause.Beta,
                cause.Discovery ?? CommonCauseDiscovery.FirstTest,
                cause.Rates);
            causes.Add(new(cause, members, split, nextLeaf));
            nextLeaf += split.Events.Length;
        }

        Causes = [.. causes];
        bool isSameLogic = earlier is not null && Causes.Zip(earlier.Causes).All(pair => pair.First.HasSameEventsAs(pair.Second));
        Names = isSameLogic ? earlier!.Names : [.. Components.Select(component => component.Name), .. Causes.SelectMany(cause => cause.Names)];
        Structure = isSameLogic ? earlier!.Structure : Compile(cancellation) ?? throw new ArgumentException(
            Guard.Invariant($"The diagram needs more than {StructureCompiler.MostNodes:N0} decision nodes, which is the limit. Use smaller votes, or share fewer components."),
            nameof(diagram));
    }

    public Block[] Blocks => diagram.Blocks;

    public Component[] Components => diagram.Components;

    public PlacedCause[] Causes { get; }

    public string[] Names { get; }

    public Structure Structure { get; }

    public static CompiledDiagram Of(Block diagram, CancellationToken cancellation)
    {
        var blocks = new CheckedDiagram(diagram);
        return new(blocks, Array.ConvertAll(blocks.Components, component => component.Life), null, null, cancellation);
    }

    /// <summary>The same blocks, with the events that the common causes need for other dates.</summary>
    public CompiledDiagram Refitted(ComponentLife[] lives, int[]? plannedIn, CancellationToken cancellation) =>
        Causes.Length == 0 ? this : new(diagram, lives, plannedIn, this, cancellation);

    /// <summary>−1 for a component that is not in the diagram.</summary>
    public int LeafOf(Component component) => diagram.LeafOf(component);

    public PlacedCause? CauseOf(int component) => diagram.CauseOf(Components[component]) is int cause ? Causes[cause] : null;

    /// <summary>The life of a component's own leaf, which is what its common cause leaves of it.</summary>
    public Life OwnLife(int component, ComponentLife life) => CauseOf(component) is { } cause ? life.IndependentPart(cause.Given.Beta) : life;

    /// <summary>The life of every leaf, given the lives of the components.</summary>
    public Life[] LivesOfLeaves(ComponentLife[] lives) =>
        [.. lives.Select((life, component) => OwnLife(component, life)), .. Causes.SelectMany(cause => cause.LivesFor(cause.TestingIn(lives)))];

    /// <summary>Null if the logic needs too many nodes.</summary>
    private Structure? Compile(CancellationToken cancellation)
    {
        var eventsFailing = new Dictionary<int, List<int>>();
        foreach (PlacedCause cause in Causes)
        {
            foreach ((int leaf, CauseEvent shock) in cause.Leaves.Zip(cause.Split.Events))
            {
                foreach (int member in shock.Members)
                {
                    eventsFailing.TryAdd(cause.Members[member], []);
                    eventsFailing[cause.Members[member]].Add(leaf);
                }
            }
        }

        var tree = new FaultTree(Names.Length);
        var nodeOf = new Dictionary<Block, int>(Blocks.Length);
        foreach (Block block in Blocks)
        {
            if (block is Component component)
            {
                int leaf = LeafOf(component);
                nodeOf[block] = eventsFailing.TryGetValue(leaf, out List<int>? shared) ? tree.Add(1, [leaf, .. shared]) : leaf;
            }
            else
            {
                nodeOf[block] = tree.Add(block.Parts.Length - block.Required + 1, Array.ConvertAll(block.Parts, part => nodeOf[part]));
            }
        }

        return StructureCompiler.Compile(tree, nodeOf[Blocks[^1]], cancellation);
    }
}

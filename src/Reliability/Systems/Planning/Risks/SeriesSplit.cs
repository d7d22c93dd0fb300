namespace Reliability.Systems.Planning;

/// <summary>Splits a diagram into modules in series, no two of which share a component, a common cause or a test.</summary>
internal sealed class SeriesSplit
{
    // Leads from each block towards the one that stands for its module.
    private readonly Dictionary<Block, Block> links = [];

    /// <summary>Each module, with the indices of its tests. Those with none are joined as one.</summary>
    /// <param name="leaves">The diagram.</param>
    /// <param name="tests">The components of each.</param>
    public static IEnumerable<(Block Block, int[] Tests)> Of(DiagramLeaves leaves, Component[][] tests)
    {
        var split = new SeriesSplit();
        List<Block> inSeries = InSeries(leaves.Whole);
        HashSet<Block> inside = [.. inSeries];
        foreach (Block block in Enumerable.Reverse(leaves.Blocks).Where(inside.Contains))
        {
            inside.UnionWith(block.Parts);
            split.Join([block, .. block.Parts]);
        }

        foreach (Component[] together in tests)
        {
            split.Join(together);
        }

        ILookup<Block, int> testsOf = Enumerable.Range(0, tests.Length).ToLookup(test => split.Root(tests[test][0]));
        return inSeries.GroupBy(block => testsOf.Contains(split.Root(block)) ? split.Root(block) : null)
            .Select(module => (Block.Series(module), module.Key is null ? [] : testsOf[module.Key].ToArray()));
    }

    /// <summary>The blocks that must all work, and are not themselves plain series.</summary>
    private static List<Block> InSeries(Block whole)
    {
        List<Block> found = [];
        HashSet<Block> seen = [whole];
        for (var waiting = new Queue<Block>(seen); waiting.TryDequeue(out Block? block);)
        {
            bool isSeries = block is not Component && block is { IsNegation: false, Cause: null } && block.Required == block.Parts.Length;
            found.AddRange(isSeries ? [] : [block]);
            foreach (Block part in isSeries ? block.Parts.Where(seen.Add) : [])
            {
                waiting.Enqueue(part);
            }
        }

        return found;
    }

    private void Join(IEnumerable<Block> blocks)
    {
        Block root = Root(blocks.First());
        foreach (Block other in blocks.Select(Root).Where(other => other != root))
        {
            links[other] = root;
        }
    }

    private Block Root(Block block)
    {
        while (links.TryGetValue(block, out Block? next))
        {
            // Halving the path keeps later searches short.
            block = links[block] = links.GetValueOrDefault(next, next);
        }

        return block;
    }
}

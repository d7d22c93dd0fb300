using Reliability.Systems;

namespace Reliability.Tests;

/// <summary>A random diagram with shared parts, and its logic as a plain function of a bit mask of failed components.</summary>
internal sealed record RandomDiagram(Block Block, Func<int, bool> Works, int Used)
{
    public static RandomDiagram Over(Block[] components, Random random, bool useAll = false, bool negates = false)
    {
        List<RandomDiagram> pool = [.. components.Select((component, i) => new RandomDiagram(component, failed => (failed >> i & 1) == 0, 1 << i))];
        List<RandomDiagram> unused = [.. pool];
        for (int gates = random.Next(1, 9); gates > 0 || (useAll && unused.Count > 1); gates--)
        {
            RandomDiagram Draw()
            {
                List<RandomDiagram> source = unused.Count > 0 && random.Next(3) > 0 ? unused : pool;
                RandomDiagram part = source[random.Next(source.Count)];
                unused.Remove(part);
                return negates && random.Next(4) == 0 ? new(Block.Not(part.Block), failed => !part.Works(failed), part.Used) : part;
            }

            RandomDiagram[] parts = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Draw())];
            int required = random.Next(1, parts.Length + 1);
            pool.Add(new(
                Block.AtLeast(required, parts.Select(part => part.Block)),
                failed => parts.Count(part => part.Works(failed)) >= required,
                parts.Aggregate(0, (used, part) => used | part.Used)));
            unused.Add(pool[^1]);
        }

        return pool[^1];
    }
}

using System.Runtime.InteropServices;

namespace Reliability.Systems.Logic;

/// <summary>After this pass, no two gates need the same number of the same inputs, in whatever order.</summary>
internal static class EqualGates
{
    public static FaultTree Merge(FaultTree tree)
    {
        var copy = new TreeCopy(tree);
        var known = new Dictionary<int[], Literal>(copy.Gates.Count, new SameNumbers());
        return copy.Finish(node =>
        {
            Gate gate = tree[node] with { Inputs = copy.Of(tree[node].Inputs) };
            int[] key = [gate.Needed, .. MemoryMarshal.Cast<Literal, int>(gate.Inputs.AsSpan())];
            key.AsSpan(1).Sort();
            if (!known.TryGetValue(key, out Literal merged))
            {
                merged = copy.Tree.Add(gate);
                known.Add(key, merged);
            }

            return merged;
        });
    }

    private sealed class SameNumbers : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj)
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
            return hash.ToHashCode();
        }
    }
}

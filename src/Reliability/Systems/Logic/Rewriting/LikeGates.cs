namespace Reliability.Systems.Logic;

/// <summary>a ∨ (b ∨ c) becomes a ∨ b ∨ c. After this pass, no "any" is used only by an "any", nor an "all" only by an "all".</summary>
internal static class LikeGates
{
    public static FaultTree Join(FaultTree tree)
    {
        var copy = new TreeCopy(tree);
        bool[] joinsParent = new bool[tree.Count];
        foreach (int node in copy.Gates)
        {
            GateKind kind = tree[node].Kind;
            foreach (Literal input in tree[node].Inputs)
            {
                joinsParent[input.Node] = kind != GateKind.Vote && copy.Uses[input.Node] == 1 && tree.Is(input, kind);
            }
        }

        // Only the outermost gate gathers the inputs, so that a long chain is not copied once for each link.
        var inputs = new List<Literal>();
        var pending = new Stack<Literal>();
        Literal[] Gathered(int outermost)
        {
            inputs.Clear();
            pending.Push(Literal.Of(outermost));
            while (pending.TryPop(out Literal input))
            {
                if (input.Node != outermost && !joinsParent[input.Node])
                {
                    inputs.Add(input);
                    continue;
                }

                Literal[] inner = tree[input.Node].Inputs;
                for (int i = inner.Length - 1; i >= 0; i--)
                {
                    pending.Push(inner[i]);
                }
            }

            return [.. inputs];
        }

        return copy.Finish(node => joinsParent[node] ? Literal.Never : copy.Add(tree[node].With(Gathered(node))));
    }
}

namespace Reliability.Systems.Logic;

/// <summary>Where the inputs of an "any" or "all" module fall into groups that share nothing, each group becomes a module.</summary>
internal static class UnrelatedInputs
{
    public static FaultTree Separate(FaultTree tree)
    {
        var copy = new TreeCopy(tree);
        bool[] isModule = Modules.Find(tree);

        // Union-find. A gate that is no module is related to its inputs, and so to every other gate that uses one of them.
        int[] leader = [.. Enumerable.Range(0, tree.Count)];
        int GroupOf(int node)
        {
            while (leader[node] != node)
            {
                leader[node] = leader[leader[node]];
                node = leader[node];
            }

            return node;
        }

        foreach (int node in copy.Gates.Where(node => !isModule[node]))
        {
            foreach (Literal input in tree[node].Inputs)
            {
                leader[GroupOf(input.Node)] = GroupOf(node);
            }
        }

        return copy.Finish(node =>
        {
            Gate gate = tree[node];
            if (!isModule[node] || gate.Kind == GateKind.Vote || Array.TrueForAll(gate.Inputs, input => isModule[input.Node]))
            {
                return copy.Add(gate);
            }

            return copy.Tree.Add(gate.With([.. gate.Inputs.GroupBy(input => GroupOf(input.Node), (_, group) => copy.Add(gate.With([.. group])))]));
        });
    }
}

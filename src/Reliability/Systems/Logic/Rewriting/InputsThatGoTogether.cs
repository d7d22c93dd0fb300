namespace Reliability.Systems.Logic;

/// <summary>Modules that feed exactly the same gates, all "any" or all "all", become one module, and so one variable of a diagram.</summary>
internal static class InputsThatGoTogether
{
    public static FaultTree Join(FaultTree tree)
    {
        var copy = new TreeCopy(tree);
        int[] classOf = Classes(tree, copy.Gates, Modules.Find(tree));
        var joined = new Dictionary<int, Literal>();

        // A class is joined at the first gate that uses it, which uses all its members.
        Literal Joined(Gate gate, IGrouping<int, Literal> members)
        {
            if (!joined.TryGetValue(members.Key, out Literal module))
            {
                module = copy.Add(gate.With([.. members]));
                joined.Add(members.Key, module);
            }

            return module;
        }

        return copy.Finish(node =>
        {
            Gate gate = tree[node];
            if (gate.Inputs.Count(input => classOf[input.Node] != 0) < 2)
            {
                return copy.Add(gate);
            }

            IEnumerable<IGrouping<int, Literal>> classes = gate.Inputs.GroupBy(input => classOf[input.Node] == 0 ? ~input.Code : classOf[input.Node]);
            return copy.Tree.Add(gate.With([.. classes.Select(members => members.Key < 0 ? copy.Of(members.First()) : Joined(gate, members))]));
        });
    }

    /// <summary>By node: a number that it shares with those that have the same parents, or zero if it cannot be joined.</summary>
    private static int[] Classes(FaultTree tree, List<int> gates, bool[] isModule)
    {
        int[] classOf = new int[tree.Count];
        var kindOfParents = new GateKind?[tree.Count];
        int classes = 0;

        // Each gate splits every class into those that it uses and those that it does not.
        var split = new Dictionary<int, int>();
        foreach (int node in gates)
        {
            GateKind kind = tree[node].Kind;
            split.Clear();
            foreach (Literal input in tree[node].Inputs)
            {
                if (split.TryAdd(classOf[input.Node], classes + 1))
                {
                    classes++;
                }

                classOf[input.Node] = split[classOf[input.Node]];
                bool isUniform = !input.IsNegated && (kindOfParents[input.Node] ?? kind) == kind;
                kindOfParents[input.Node] = isUniform ? kind : GateKind.Vote;
            }
        }

        for (int node = 0; node < classOf.Length; node++)
        {
            classOf[node] = isModule[node] && kindOfParents[node] != GateKind.Vote ? classOf[node] : 0;
        }

        return classOf;
    }
}

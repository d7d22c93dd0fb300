namespace Reliability.Systems.Logic;

/// <summary>(a ∧ b) ∨ (a ∧ c) becomes a ∧ (b ∨ c), and likewise with ∧ and ∨ exchanged.</summary>
/// <remarks>A vote gives up only what all its inputs share, as they do a common cause. Its channels are then independent.</remarks>
internal static class CommonInputs
{
    public static FaultTree FactorOut(FaultTree tree)
    {
        var copy = new TreeCopy(tree);
        return copy.Finish(node => tree[node].Kind == GateKind.Vote ? OfVote(tree[node], copy) : OfAnyOrAll(tree[node], copy));
    }

    private static Literal OfVote(Gate vote, TreeCopy copy)
    {
        Literal[] inputs = copy.Of(vote.Inputs);
        GateKind inner = copy.Tree.Is(inputs[0], GateKind.All) ? GateKind.All : GateKind.Any;
        return Array.TrueForAll(inputs, input => copy.Tree.Is(input, inner))
            ? Factored(copy.Tree, vote with { Inputs = inputs }, inner)
            : copy.Tree.Add(vote with { Inputs = inputs });
    }

    // Each branch goes with the input that most branches have. What the groups still share is left for the next round.
    private static Literal OfAnyOrAll(Gate gate, TreeCopy copy)
    {
        FaultTree made = copy.Tree;
        GateKind inner = gate.Kind == GateKind.Any ? GateKind.All : GateKind.Any;
        bool IsBranch(Literal input) => copy.Uses[input.Node] == 1 && made.Is(copy.Of(input), inner);
        if (gate.Inputs.Count(IsBranch) < 2)
        {
            return copy.Add(gate);
        }

        var branchesWith = new Dictionary<Literal, int>();
        foreach (Literal input in gate.Inputs.Where(IsBranch).SelectMany(branch => made[copy.Of(branch).Node].Inputs))
        {
            branchesWith[input] = branchesWith.GetValueOrDefault(input) + 1;
        }

        Literal Commonest(Literal branch) => made[copy.Of(branch).Node].Inputs.MaxBy(input => (branchesWith[input], input.Code));
        IEnumerable<Literal[]> groups = gate.Inputs.GroupBy(input => IsBranch(input) ? Commonest(input).Code : ~input.Code, (_, group) => copy.Of([.. group]));
        return made.Add(gate.With([.. groups.Select(group => group.Length == 1 ? group[0] : Factored(made, gate.With(group), inner))]));
    }

    /// <summary>Adds a gate whose inputs are all gates of the inner kind, with what they all share taken outside it.</summary>
    private static Literal Factored(FaultTree tree, Gate outer, GateKind inner)
    {
        Literal[][] branches = Array.ConvertAll(outer.Inputs, input => tree[input.Node].Inputs);
        var shared = new HashSet<Literal>(branches[0]);
        foreach (Literal[] branch in branches)
        {
            shared.IntersectWith(branch);
        }

        if (shared.Count == 0)
        {
            return tree.Add(outer);
        }

        Literal[] rests = Array.ConvertAll(branches, branch => tree.Add(Gate.Of(inner, Array.FindAll(branch, input => !shared.Contains(input)))));
        return tree.Add(Gate.Of(inner, [.. branches[0].Where(shared.Contains), tree.Add(outer with { Inputs = rests })]));
    }
}

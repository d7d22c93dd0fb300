namespace Reliability.Systems.Logic;

/// <summary>Rewrites a tree into a smaller one with more independent modules. No pass changes the function.</summary>
internal static class Rewrite
{
    // Later rounds find little, and a contrived tree could otherwise take one for each gate.
    private const int MostRounds = 8;

    public static FaultTree ForDiagrams(FaultTree tree, CancellationToken cancellation)
    {
        tree = LikeGates.Join(tree);
        int size = SizeIfShared(tree);
        for (int round = 0; round < MostRounds && size > 0; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            tree = EqualGates.Merge(tree);
            tree = Absorption.Apply(tree);
            tree = CommonInputs.FactorOut(tree);
            tree = LikeGates.Join(tree);

            int before = size;
            size = SizeIfShared(tree);
            if (size >= before)
            {
                break;
            }
        }

        return size == 0 ? tree : UnrelatedInputs.Separate(InputsThatGoTogether.Join(tree));
    }

    /// <summary>The number of inputs in all; zero if nothing is used twice, since every gate is then a module already.</summary>
    private static int SizeIfShared(FaultTree tree)
    {
        int[] uses = tree.Uses();
        return uses.Max() > 1 ? uses.Sum() : 0;
    }
}

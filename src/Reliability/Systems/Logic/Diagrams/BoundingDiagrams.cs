using Reliability.Numerics;

namespace Reliability.Systems.Logic;

/// <summary>Builds a diagram that implies a tree and one that the tree implies, for a tree whose own diagram is too large.</summary>
/// <remarks>Every order is tried with small diagrams. The best is then given larger ones, until the bounds are close or the limits are reached.</remarks>
internal sealed class BoundingDiagrams(FaultTree tree, double[] chances, int mostNodes, CancellationToken cancellation)
{
    private const double CloseEnough = 0.01;
    private const long MostSteps = 100_000_000;
    private const int FirstSize = 1000, SmallestSize = 8;

    private static readonly int[] LargerSizes = [4000, 12_000];

    private readonly bool isCoherent = tree.IsCoherent();

    /// <summary>Null if not even the smallest diagrams fit.</summary>
    public DiagramBuilder? Build() => DeepStack.Run(tree.Leaves, () =>
    {
        int[][] orders = [.. new VariableOrders(tree).All()];
        Attempt? best = null;
        for (int size = FirstSize; best is null && size >= SmallestSize; size /= 5)
        {
            best = orders.Select(order => Try(order, size, MostSteps / 10)).OfType<Attempt>().MinBy(attempt => attempt.Gap);
        }

        foreach (int size in LargerSizes)
        {
            if (best is null || best.Gap <= CloseEnough * best.Lower || Try(best.Builder.Order, size, MostSteps) is not { } larger)
            {
                break;
            }

            best = larger.Gap < best.Gap ? larger : best;
        }

        return best?.Builder;
    });

    private Attempt? Try(int[] order, int size, long steps)
    {
        var trimmer = new Trimmer(Array.ConvertAll(order, leaf => chances[leaf]), size, isCoherent);
        var builder = new DiagramBuilder(tree, order, trimmer, cancellation);
        builder.Table.MostNodes = mostNodes;
        builder.Table.MostSteps = steps;
        if (!builder.Continue())
        {
            return null;
        }

        double lower = trimmer.ChanceOf(builder.Table, builder.Lower);
        return new(builder, lower, trimmer.ChanceOf(builder.Table, builder.Upper) - lower);
    }

    private sealed record Attempt(DiagramBuilder Builder, double Lower, double Gap);
}

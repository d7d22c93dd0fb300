using Reliability.Systems;

namespace Reliability.OpenPsa;

/// <summary>An event of a fault tree: a block that is failed when it happens, or else a constant.</summary>
internal readonly record struct Outcome(Block? Block, bool IsTrue = false);

/// <summary>The format's connectives, as blocks. House events and constants are folded away, so that no cut set holds them.</summary>
internal static class Formulas
{
    /// <summary>Null for an element that is no connective.</summary>
    public static (int Least, int Most)? Arity(string tag) => tag switch
    {
        "not" => (1, 1),
        "imply" => (2, 2),
        "and" or "or" or "nand" or "nor" or "xor" or "iff" or "atleast" or "cardinality" => (1, int.MaxValue),
        _ => null,
    };

    public static Outcome Connect(Element formula, Outcome[] inputs)
    {
        int Count(string attribute, int least) => formula.Whole(attribute) is var count && count >= least && count <= inputs.Length
            ? count
            : throw formula.Fault(
                Guard.Invariant($"In <{formula.Tag}>, '{attribute}' is {count}, and must be from {least} to {inputs.Length}, the number of inputs."));

        formula.Allowing(formula.Tag switch { "atleast" => ["min"], "cardinality" => ["min", "max"], _ => [] });
        return formula.Tag switch
        {
            "and" => All(inputs),
            "or" => AtLeast(1, inputs),
            "not" => Not(inputs[0]),
            "nand" => Not(All(inputs)),
            "nor" => Not(AtLeast(1, inputs)),
            "imply" => AtLeast(1, Not(inputs[0]), inputs[1]),
            "xor" => inputs.Aggregate(Differ),
            "iff" => inputs.Aggregate((one, other) => Not(Differ(one, other))),
            "atleast" => AtLeast(Count("min", 0), inputs),
            _ => All(AtLeast(Count("min", 0), inputs), Not(AtLeast(Count("max", Count("min", 0)) + 1, inputs))),
        };
    }

    private static Outcome Not(Outcome input) => input.Block is { } block ? new(Block.Not(block)) : new(null, !input.IsTrue);

    private static Outcome All(params Outcome[] inputs) => AtLeast(inputs.Length, inputs);

    private static Outcome Differ(Outcome one, Outcome other) => AtLeast(1, All(one, Not(other)), All(Not(one), other));

    /// <summary>At least k of n fail unless at least n − k + 1 work.</summary>
    private static Outcome AtLeast(int needed, params Outcome[] inputs)
    {
        Block[] blocks = [.. inputs.Select(input => input.Block).OfType<Block>()];
        needed -= inputs.Count(input => input is { Block: null, IsTrue: true });
        if (needed <= 0 || needed > blocks.Length)
        {
            return new(null, needed <= 0);
        }

        return new(blocks.Length == 1 ? blocks[0] : Block.AtLeast(blocks.Length - needed + 1, blocks));
    }
}

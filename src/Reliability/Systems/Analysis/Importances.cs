using System.Runtime.CompilerServices;
using Reliability.Numerics;
using Reliability.Systems.Lives;
using Reliability.Systems.Logic;

namespace Reliability.Systems.Analysis;

/// <summary>What a leaf's importance measures are made of, at a time or on average.</summary>
/// <param name="System">The system's unavailability Q.</param>
/// <param name="Birnbaum">B, which is Q with the leaf failed less Q with it perfect.</param>
/// <param name="Caused">The part of Q that the leaf causes: its own unavailability times B.</param>
/// <param name="IfPerfect">Q with the leaf perfect.</param>
internal readonly record struct ImportanceTerms(double System, double Birnbaum, double Caused, double IfPerfect);

/// <summary>Works out the importance terms of every leaf, in one forward and two backward passes.</summary>
/// <remarks>
/// Q with a leaf perfect is summed path by path. Taking what the leaf causes from Q would leave rounding noise where the answer
/// is exactly zero.
/// </remarks>
internal sealed class Importances
{
    private readonly Structure structure;
    private readonly Evaluator<NativeLanes> evaluator;
    private readonly int[] levelOfVariable;
    private readonly NativeLanes[] ifPerfect;
    private readonly RangeSums byLevel;

    public Importances(Structure structure)
    {
        this.structure = structure;
        evaluator = new(structure);
        levelOfVariable = structure.LevelsOfVariables();
        ifPerfect = new NativeLanes[structure.Slots];
        byLevel = new(structure.Depth);
    }

    // The functions to integrate are Q, and then a block of each other term, by leaf.
    private int Functions => 1 + (3 * structure.Leaves);

    private Range Birnbaums => 1..(1 + structure.Leaves);

    private Range Causeds => (1 + structure.Leaves)..^structure.Leaves;

    private Range IfPerfects => ^structure.Leaves..;

    /// <summary>By leaf.</summary>
    public ImportanceTerms[] At(Phase[] phases, double time)
    {
        var values = new NativeLanes[Functions];
        Sample(phases, time, default, values);
        return Named(Array.ConvertAll(values, lanes => lanes.Value[0]));
    }

    /// <summary>By leaf.</summary>
    public ImportanceTerms[] Means(Life[] lives, Horizon horizon, CancellationToken cancellation) =>
        Named(Integrator.Means(lives, horizon, Functions, Sample, cancellation));

    private ImportanceTerms[] Named(double[] values)
    {
        double[] birnbaum = values[Birnbaums], caused = values[Causeds], perfect = values[IfPerfects];
        return [.. Enumerable.Range(0, structure.Leaves)
            .Select(leaf => new ImportanceTerms(values[0], birnbaum[leaf], caused[leaf], Math.Max(0, perfect[leaf])))];
    }

    private void Sample(Phase[] phases, double origin, NativeLanes offset, Span<NativeLanes> values)
    {
        values[0] = evaluator.Both(phases, origin, offset).Fails;
        evaluator.Differentiate();
        for (int i = structure.Modules.Length - 1; i >= 0; i--)
        {
            SumPathsWithEachVariablePerfect(structure.Modules[i]);
        }

        evaluator.LeafSlopes.CopyTo(values[Birnbaums]);
        ifPerfect.AsSpan(Structure.FirstLeaf, structure.Leaves).CopyTo(values[IfPerfects]);
        Span<NativeLanes> caused = values[Causeds];
        for (int leaf = 0; leaf < caused.Length; leaf++)
        {
            caused[leaf] = evaluator.LeafSlopes[leaf] * evaluator.LeafFails[leaf];
        }
    }

    // A path to failure either tests the variable and takes its Low branch, or jumps over its level.
    [MethodImpl(Jit.HotLoop)]
    private void SumPathsWithEachVariablePerfect(Module module)
    {
        NativeLanes[] fails = evaluator.FailsBySlot, works = evaluator.WorksBySlot, slopes = evaluator.SlopesBySlot;
        int levels = module.Variables.Length;
        int Level(int slot) => slot < Structure.FirstLeaf ? levels : levelOfVariable[structure[slot].Variable];

        byLevel.Reset(levels);
        byLevel.Add(0, Level(module.RootSlot), slopes[module.RootSlot] * fails[module.RootSlot]);
        for (int slot = module.FirstSlot; slot <= module.RootSlot; slot++)
        {
            Decision node = structure[slot];
            int level = Level(slot);
            byLevel.Add(level, level + 1, slopes[slot] * fails[node.Low]);
            byLevel.Add(level + 1, Level(node.Low), slopes[slot] * works[node.Variable] * fails[node.Low]);
            byLevel.Add(level + 1, Level(node.High), slopes[slot] * fails[node.Variable] * fails[node.High]);
        }

        ReadOnlySpan<NativeLanes> sums = byLevel.Totals();
        for (int level = 0; level < levels; level++)
        {
            ifPerfect[module.Variables[level]] = ifPerfect[module.RootSlot] + sums[level];
        }
    }
}

using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability.Systems.Logic;

/// <summary>"If the variable has failed then High, else Low." All three are slots.</summary>
internal readonly record struct Decision(int Variable, int Low, int High);

/// <summary>One module's run of decisions, whose last is its root, and the slots of its variables from the top down.</summary>
internal readonly record struct Module(int FirstSlot, int RootSlot, int[] Variables);

/// <summary>The system's logic, frozen as one list of decisions that a single pass evaluates.</summary>
/// <remarks>
/// Values live in slots: the two constants, then the leaves, then the decisions. A module's root is a variable of its
/// parent. Every pass adds only positive terms, so a tiny chance keeps its digits.
/// </remarks>
internal sealed class Structure(int leaves, Decision[] decisions, Module[] modules, int topSlot, bool isCoherent)
{
    public const int NeverSlot = 0, AlwaysSlot = 1, FirstLeaf = 2;

    public int Leaves => leaves;

    public int FirstDecision => FirstLeaf + leaves;

    public int Slots => FirstDecision + decisions.Length;

    public int TopSlot => topSlot;

    /// <summary>Whether no failure can mend the system. High is then never less likely than Low.</summary>
    public bool IsCoherent => isCoherent;

    /// <summary>Each after the modules that it contains.</summary>
    public Module[] Modules => modules;

    /// <summary>The most variables that any module has.</summary>
    public int Depth => modules.Select(module => module.Variables.Length).DefaultIfEmpty().Max();

    public ref readonly Decision this[int slot] => ref decisions[slot - FirstDecision];

    /// <summary>By slot of a variable: its level within its module.</summary>
    public int[] LevelsOfVariables()
    {
        int[] levels = new int[Slots];
        foreach ((int level, int slot) in modules.SelectMany(module => module.Variables.Index()))
        {
            levels[slot] = level;
        }

        return levels;
    }

    public double[] ChancesBySlot(double[] leafChances)
    {
        var fails = new OneLane[Slots];
        for (int leaf = 0; leaf < leaves; leaf++)
        {
            fails[FirstLeaf + leaf] = new(leafChances[leaf]);
        }

        Fails<OneLane>(fails);
        return Array.ConvertAll(fails, chance => chance.Value);
    }

    /// <summary>
    /// Given each leaf's chance of failure, fills in the other slots and returns the system's. With negation, only
    /// <see cref="Both"/> keeps the digits.
    /// </summary>
    [MethodImpl(Jit.HotLoop)]
    public T Fails<T>(Span<T> fails)
        where T : struct, ILanes<T>
    {
        fails[NeverSlot] = T.Of(0);
        fails[AlwaysSlot] = T.Of(1);
        int slot = FirstDecision;
        foreach (ref readonly Decision node in decisions.AsSpan())
        {
            T low = fails[node.Low];
            fails[slot++] = low + (fails[node.Variable] * (fails[node.High] - low));
        }

        return fails[topSlot];
    }

    /// <summary>The same, where each slot is a row of several values, one row after another. Returns the system's row.</summary>
    [MethodImpl(Jit.HotLoop)]
    public ReadOnlySpan<T> FailsInRows<T>(Span<T> rows, int width)
        where T : struct, ILanes<T>
    {
        rows.Slice(NeverSlot * width, width).Fill(T.Of(0));
        rows.Slice(AlwaysSlot * width, width).Fill(T.Of(1));
        int slot = FirstDecision;
        foreach (ref readonly Decision node in decisions.AsSpan())
        {
            Span<T> variable = rows.Slice(node.Variable * width, width), low = rows.Slice(node.Low * width, width), high = rows.Slice(node.High * width, width);
            Span<T> result = rows.Slice(slot++ * width, width);
            for (int i = 0; i < width; i++)
            {
                result[i] = low[i] + (variable[i] * (high[i] - low[i]));
            }
        }

        return rows.Slice(topSlot * width, width);
    }

    /// <summary>Given each leaf's chances of failing and of working, fills in both for the other slots.</summary>
    [MethodImpl(Jit.HotLoop)]
    public void Both<T>(Span<T> fails, Span<T> works)
        where T : struct, ILanes<T>
    {
        fails[NeverSlot] = works[AlwaysSlot] = T.Of(0);
        fails[AlwaysSlot] = works[NeverSlot] = T.Of(1);
        int slot = FirstDecision;
        foreach (ref readonly Decision node in decisions.AsSpan())
        {
            T failed = fails[node.Variable], working = works[node.Variable];
            fails[slot] = (failed * fails[node.High]) + (working * fails[node.Low]);
            works[slot] = (failed * works[node.High]) + (working * works[node.Low]);
            slot++;
        }
    }

    /// <summary>The derivative of the system's chance of failure by every slot, in one backward pass. For a leaf, it is the Birnbaum importance.</summary>
    /// <param name="fails">Filled in.</param>
    /// <param name="works">Filled in, or empty where absolute accuracy is enough.</param>
    /// <param name="slopes">Receives the derivatives.</param>
    [MethodImpl(Jit.HotLoop)]
    public void Slopes<T>(ReadOnlySpan<T> fails, ReadOnlySpan<T> works, Span<T> slopes)
        where T : struct, ILanes<T>
    {
        // In a coherent structure, only rounding can make a gap negative.
        T leastGap = T.Of(isCoherent ? 0 : -1);
        slopes.Clear();
        slopes[topSlot] = T.Of(1);
        for (int slot = Slots - 1; slot >= FirstDecision; slot--)
        {
            ref readonly Decision node = ref this[slot];
            T gap = fails[node.High] - fails[node.Low];
            T spared = T.Of(1) - fails[node.Variable];
            if (!works.IsEmpty)
            {
                gap = T.Select(fails[node.Low], 0.5, gap, works[node.Low] - works[node.High]);
                spared = works[node.Variable];
            }

            T slope = slopes[slot];
            slopes[node.Variable] += slope * T.Max(gap, leastGap);
            slopes[node.High] += slope * fails[node.Variable];
            slopes[node.Low] += slope * spared;
        }
    }
}

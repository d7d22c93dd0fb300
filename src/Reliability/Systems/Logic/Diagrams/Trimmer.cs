using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Reliability.Numerics;

namespace Reliability.Systems.Logic;

/// <summary>Cuts a diagram down to a size, by giving up the states that cost it the least probability.</summary>
/// <remarks>
/// A node is replaced by its safer branch: for a function that failures can only make true, the variable is taken to
/// work; for its negation, to have failed. With no such direction the node becomes false. So what is left implies the true
/// function whatever the chances are, and they only choose what to give up. This is subsetting, as in Ravi, McMillan,
/// Shiple and Somenzi, "Approximation and decomposition of binary decision diagrams", 1998, weighted by probability.
/// </remarks>
/// <param name="chanceAtLevel">The likely chance that each variable has failed.</param>
/// <param name="mostNodes">The size to cut down to.</param>
/// <param name="isCoherent">Whether the tree has no negation.</param>
internal sealed class Trimmer(double[] chanceAtLevel, int mostNodes, bool isCoherent)
{
    private const int NeverPlace = 0, AlwaysPlace = 1, VisitsInStep = 8;

    // The functions that the diagram in hand reaches, each after its branches; and by code, the place of each among them.
    private readonly List<Visit> visits = [];
    private int[] placeOf = [];

    /// <param name="table">Holds the diagram.</param>
    /// <param name="diagram">It implies a gate, or a count of the gate's inputs.</param>
    /// <param name="isNegation">Whether it implies the negation of one instead.</param>
    [MethodImpl(Jit.HotLoop)]
    public Literal Trim(NodeTable table, Literal diagram, bool isNegation)
    {
        ChanceOf(table, diagram);
        table.Spend(1 + (visits.Count / VisitsInStep));
        if (visits.Count <= mostNodes)
        {
            return diagram;
        }

        Span<Visit> all = CollectionsMarshal.AsSpan(visits);
        foreach (ref Visit visit in all[(AlwaysPlace + 1)..])
        {
            visit.StandIn = !isCoherent ? NeverPlace : isNegation ? visit.High : visit.Low;
        }

        // A node that is given up passes its reach on, and others then matter more. So the bar is raised until few enough clear it.
        Choose(all, leastLoss: 0);
        double bar = Math.Max(double.Epsilon, LossOfLastKept(all));
        while (Choose(all, bar) > mostNodes)
        {
            bar = Math.Max(2 * bar, LossOfLastKept(all));
        }

        foreach (ref Visit visit in all[(AlwaysPlace + 1)..])
        {
            visit.Function = visit.Loss > bar ? table.Decide(visit.Level, all[visit.Low].Function, all[visit.High].Function) : all[visit.StandIn].Function;
        }

        return all[^1].Function;
    }

    /// <summary>Also lists the diagram's nodes, for <see cref="Trim"/>.</summary>
    public double ChanceOf(NodeTable table, Literal diagram)
    {
        if (placeOf.Length < 2 * table.Count)
        {
            placeOf = new int[4 * table.Count];
        }

        visits.Clear();
        visits.Add(new() { Function = Literal.Never, Chance = 0 });
        visits.Add(new() { Function = Literal.Always, Chance = 1 });
        return visits[PlaceOf(table, diagram)].Chance;
    }

    /// <summary>From the top down, works out what giving up each node would lose, and returns the number for which that is too much.</summary>
    [MethodImpl(Jit.HotLoop)]
    private int Choose(Span<Visit> all, double leastLoss)
    {
        int kept = 0;
        all[^1].Reach = 1;
        for (int place = all.Length - 1; place > AlwaysPlace; place--)
        {
            ref Visit visit = ref all[place];
            visit.Loss = visit.Reach * Math.Abs(visit.Chance - all[visit.StandIn].Chance);
            if (visit.Loss > leastLoss)
            {
                kept++;
                all[visit.High].Reach += visit.Reach * chanceAtLevel[visit.Level];
                all[visit.Low].Reach += visit.Reach * (1 - chanceAtLevel[visit.Level]);
            }
            else
            {
                all[visit.StandIn].Reach += visit.Reach;
            }

            visit.Reach = 0;
        }

        return kept;
    }

    // A sample is enough to place the bar, and far quicker to sort.
    private double LossOfLastKept(Span<Visit> all)
    {
        int stride = 1 + (mostNodes / 256);
        double[] sample = new double[all.Length / stride];
        for (int i = 0; i < sample.Length; i++)
        {
            sample[i] = all[i * stride].Loss;
        }

        Array.Sort(sample);
        return sample[Math.Max(0, sample.Length - 1 - (mostNodes / stride))];
    }

    /// <summary>Recurses once for each level.</summary>
    [MethodImpl(Jit.HotLoop)]
    private int PlaceOf(NodeTable table, Literal function)
    {
        if (function.IsConstant)
        {
            return function.IsNegated ? AlwaysPlace : NeverPlace;
        }

        // A place left from an earlier diagram does not point back to this function.
        int known = placeOf[function.Code];
        if (known < visits.Count && visits[known].Function == function)
        {
            return known;
        }

        int level = table[function].Level;
        (Literal lowBranch, Literal highBranch) = table.Branches(function, level);
        int low = PlaceOf(table, lowBranch), high = PlaceOf(table, highBranch);
        double chance = (chanceAtLevel[level] * visits[high].Chance) + ((1 - chanceAtLevel[level]) * visits[low].Chance);
        placeOf[function.Code] = visits.Count;
        visits.Add(new() { Function = function, Level = level, Low = low, High = high, Chance = chance });
        return visits.Count - 1;
    }

    private struct Visit
    {
        public Literal Function;
        public int Level, Low, High, StandIn;
        public double Chance, Reach, Loss;
    }
}

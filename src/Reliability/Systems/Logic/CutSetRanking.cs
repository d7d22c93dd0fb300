namespace Reliability.Systems.Logic;

/// <summary>Lists cut sets from the most likely down, by best-first search. Each costs one walk down the diagram, however many there are.</summary>
/// <remarks>The best that each family can still offer is known exactly, so the search never follows a branch in vain. Chances are held as logarithms.</remarks>
internal sealed class CutSetRanking
{
    private readonly CutSetFamily sets;
    private readonly double[] leafChances, bestOf;

    public CutSetRanking(CutSetFamily sets, double[] leafChances)
    {
        this.sets = sets;
        this.leafChances = leafChances;
        bestOf = new double[sets.Codes];
        bestOf[CutSetFamily.Nothing.Code] = double.NegativeInfinity;
        foreach (Literal family in sets.Families)
        {
            bestOf[family.Code] = Math.Max(bestOf[sets.Without(family).Code], BestWithFirst(family));
        }
    }

    /// <summary>Each as its leaves, in order.</summary>
    public IEnumerable<int[]> MostLikelyFirst(CancellationToken cancellation)
    {
        var waiting = new PriorityQueue<Partial, double>();
        if (sets.Top != CutSetFamily.Nothing)
        {
            waiting.Enqueue(new(null, Opened(sets.Top, null)), 0);
        }

        while (waiting.TryDequeue(out Partial set, out _))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return [.. Link<int>.Items(Completed(set, waiting)).Order()];
        }
    }

    /// <summary>Takes the better branch at each decision, and leaves the other waiting.</summary>
    private Link<int>? Completed(Partial set, PriorityQueue<Partial, double> waiting)
    {
        while (set.Open is { Item: Literal family, Rest: var rest })
        {
            Link<int>? chosen = sets.LeafOf(family) is int leaf ? new(leaf, LogChance(family), set.Chosen) : set.Chosen;
            var with = new Partial(chosen, Opened(sets.Inside(family), Opened(sets.With(family), rest)));
            Literal others = sets.Without(family);
            if (others == CutSetFamily.Nothing)
            {
                set = with;
                continue;
            }

            var without = new Partial(set.Chosen, Opened(others, rest));
            bool withIsBetter = BestWithFirst(family) >= bestOf[others.Code];
            Partial worse = withIsBetter ? without : with;
            waiting.Enqueue(worse, -worse.Best);
            set = withIsBetter ? with : without;
        }

        return set.Chosen;
    }

    private Link<Literal>? Opened(Literal family, Link<Literal>? rest) => family == CutSetFamily.EmptySet ? rest : new(family, bestOf[family.Code], rest);

    private double LogChance(Literal family) => sets.LeafOf(family) is int leaf ? Math.Log(leafChances[leaf]) : 0;

    private double BestWithFirst(Literal family) => LogChance(family) + bestOf[sets.Inside(family).Code] + bestOf[sets.With(family).Code];

    /// <summary>A set in the making: its leaves so far, and the families from each of which it still needs a set.</summary>
    private readonly record struct Partial(Link<int>? Chosen, Link<Literal>? Open)
    {
        public double Best => (Chosen?.Sum ?? 0) + (Open?.Sum ?? 0);
    }

    /// <summary>A list whose tail can be shared, and which carries the sum of its items' logarithms.</summary>
    private sealed class Link<T>(T item, double logChance, Link<T>? rest)
    {
        public T Item => item;

        public Link<T>? Rest { get; } = rest;

        public double Sum { get; } = logChance + (rest?.Sum ?? 0);

        public static IEnumerable<T> Items(Link<T>? list)
        {
            for (; list is not null; list = list.Rest)
            {
                yield return list.Item;
            }
        }
    }
}

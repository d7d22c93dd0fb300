using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability.Systems.Logic;

/// <summary>"If the variable at this level has failed then High, else Low."</summary>
/// <param name="Level">Zero at the top of the diagram.</param>
/// <param name="Low">Where it works.</param>
/// <param name="High">Where it has failed.</param>
/// <param name="Next">The next node in the same bucket of the table; zero for none.</param>
internal readonly record struct Node(int Level, Literal Low, Literal High, int Next);

/// <summary>Unique decision nodes, and a cache of one operation on them. Node zero is the constant, and a node always comes after its branches.</summary>
/// <remarks>The layout is that of Brace, Rudell and Bryant, "Efficient implementation of a BDD package", 1990.</remarks>
internal sealed class NodeTable(CancellationToken cancellation)
{
    private const int FirstSize = 64, StepsBetweenChecks = 1 << 16;

    // A larger one costs hundreds of megabytes, and saves few steps.
    private const int LargestCache = 1 << 22;

    private Node[] nodes = FirstNodes();
    private int[] buckets = new int[FirstSize];
    private Remembered[] cache = new Remembered[FirstSize];

    /// <summary>Stands for the result of work that was stopped at a limit.</summary>
    public static Literal Unfinished => new(-1);

    public int Count { get; private set; } = 1;

    /// <summary>The operations so far that the cache could not answer: a measure of work that does not depend on the clock.</summary>
    public long Steps { get; private set; }

    public long MostSteps { get; set; }

    public int MostNodes { get; set; }

    public ref readonly Node this[Literal literal] => ref nodes[literal.Node];

    /// <summary>Counts other work on the table's diagrams towards its limit.</summary>
    public void Spend(int steps)
    {
        Steps += steps;
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>False once a limit is reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryStep()
    {
        Steps++;
        if (Steps % StepsBetweenChecks == 0)
        {
            cancellation.ThrowIfCancellationRequested();
        }

        return Steps <= MostSteps && Count < MostNodes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Literal FindOrAdd(int level, Literal low, Literal high)
    {
        if (Count == nodes.Length)
        {
            Grow();
        }

        ref int bucket = ref buckets[BucketOf(level, low, high)];
        for (int index = bucket; index != 0; index = nodes[index].Next)
        {
            ref readonly Node held = ref nodes[index];
            if (held.Low.Code == low.Code && held.High.Code == high.Code && held.Level == level)
            {
                return Literal.Of(index);
            }
        }

        nodes[Count] = new(level, low, high, bucket);
        bucket = Count;
        Count++;
        return Literal.Of(bucket);
    }

    /// <summary>The cache forgets on collision. The operands may not both be the constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRecall(Literal left, Literal right, out Literal result)
    {
        ref readonly Remembered entry = ref cache[Hash(left.Code, right.Code) & (cache.Length - 1)];
        result = entry.Result;
        return entry.Left.Code == left.Code && entry.Right.Code == right.Code;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remember(Literal left, Literal right, Literal result) => cache[Hash(left.Code, right.Code) & (cache.Length - 1)] = new(left, right, result);

    /// <summary>Frees every node that no root reaches, by marking and sliding the rest down. The roots are renumbered in place.</summary>
    [MethodImpl(Jit.HotLoop)]
    public void KeepOnly(params ReadOnlySpan<Literal[]> roots)
    {
        // The buckets are rebuilt afterwards, so until then they hold the marks, and then each live node's new number.
        const int Live = 1;
        int[] moved = buckets;
        Array.Clear(moved);
        foreach (Literal[] some in roots)
        {
            foreach (Literal root in some)
            {
                moved[root.Node] = Live;
            }
        }

        for (int index = Count - 1; index > 0; index--)
        {
            if (moved[index] == Live)
            {
                moved[nodes[index].Low.Node] = Live;
                moved[nodes[index].High.Node] = Live;
            }
        }

        Literal Renumbered(Literal old) => Literal.Of(moved[old.Node]).SignedLike(old);
        moved[0] = 0;
        int kept = 1;
        for (int index = 1; index < Count; index++)
        {
            if (moved[index] == Live)
            {
                nodes[kept] = new(nodes[index].Level, Renumbered(nodes[index].Low), Renumbered(nodes[index].High), 0);
                moved[index] = kept;
                kept++;
            }
        }

        foreach (Literal[] some in roots)
        {
            for (int i = 0; i < some.Length; i++)
            {
                some[i] = Renumbered(some[i]);
            }
        }

        Count = kept;
        Array.Clear(buckets);
        Array.Clear(cache);
        FillBuckets();
    }

    private static Node[] FirstNodes()
    {
        var first = new Node[FirstSize];
        first[0] = new(int.MaxValue, Literal.Never, Literal.Never, 0);
        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(int left, int right) => (int)((((ulong)(uint)left * 0x9E3779B97F4A7C15) + ((ulong)(uint)right * 0xC2B2AE3D27D4EB4F)) >> 33);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BucketOf(int level, Literal low, Literal high) => Hash(low.Code + (level * 0x2545F491), high.Code) & (buckets.Length - 1);

    [MethodImpl(Jit.HotLoop)]
    private void Grow()
    {
        Node[] larger = GC.AllocateUninitializedArray<Node>(2 * nodes.Length);
        nodes.CopyTo(larger, 0);
        nodes = larger;
        buckets = new int[nodes.Length];
        FillBuckets();

        // One more bit of the hash now counts, so each entry belongs in the same place of one half or the other.
        cache = cache.Length < LargestCache ? [.. cache, .. cache] : cache;
    }

    [MethodImpl(Jit.HotLoop)]
    private void FillBuckets()
    {
        for (int index = 1; index < Count; index++)
        {
            ref Node node = ref nodes[index];
            ref int bucket = ref buckets[BucketOf(node.Level, node.Low, node.High)];
            node = node with { Next = bucket };
            bucket = index;
        }
    }

    private readonly record struct Remembered(Literal Left, Literal Right, Literal Result);
}

namespace Reliability.OpenPsa;

/// <summary>Works out each definition once, and finds those that depend on themselves.</summary>
internal sealed class Resolver<T>(Nesting nesting, Func<Definition, T> workOut)
{
    private const int MostNamesInCycle = 8;

    private readonly Dictionary<Definition, T> done = [];
    private readonly List<Definition> path = [];
    private readonly HashSet<Definition> onPath = [];

    public T Of(Definition definition)
    {
        if (done.TryGetValue(definition, out T? known))
        {
            return known;
        }

        if (!onPath.Add(definition))
        {
            string[] cycle = [.. path.SkipWhile(step => step != definition).Select(step => Element.Quoted(step.Name))];
            string rest = cycle.Length > MostNamesInCycle ? " → …" : "";
            throw definition.Element.Fault($"There is a cycle: {string.Join(" → ", cycle.Take(MostNamesInCycle))}{rest} → {cycle[0]}.");
        }

        path.Add(definition);
        try
        {
            return done[definition] = nesting.Within(definition.Element, () => workOut(definition));
        }
        finally
        {
            path.RemoveAt(path.Count - 1);
            onPath.Remove(definition);
        }
    }
}

/// <summary>Counts how deep the translation has gone, through names and nested elements alike, so that it cannot overflow its stack.</summary>
internal sealed class Nesting(CancellationToken cancellation)
{
    public const int MostLevels = 100_000;

    private int levels;

    public T Within<T>(Element element, Func<T> work)
    {
        cancellation.ThrowIfCancellationRequested();
        if (levels >= MostLevels)
        {
            throw element.Fault(Guard.Invariant($"Definitions and formulas are nested more than {MostLevels:N0} deep, which is the limit."));
        }

        levels++;
        try
        {
            return work();
        }
        finally
        {
            levels--;
        }
    }
}

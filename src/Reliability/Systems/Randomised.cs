namespace Reliability.Systems;

/// <summary>One independent thing that is not known. Everything that holds the same one shares its draw.</summary>
internal sealed class RandomSource(string name)
{
    public string Name { get; set; } = name;
}

/// <summary>Something that depends on what is drawn.</summary>
/// <param name="Sources">All that it depends on, perhaps with repeats.</param>
/// <param name="In">Given a batch of draws, gives it for each.</param>
internal sealed record Randomised<T>(IEnumerable<RandomSource> Sources, Func<Draws, Func<int, T>> In)
{
    public Randomised<TResult> Select<TResult>(Func<T, Draws, TResult> make) => new(Sources, draws =>
    {
        Func<int, T> valueIn = In(draws);
        return sample => make(valueIn(sample), draws);
    });
}

/// <summary>A batch of samples, each with a number between zero and one for every source. It belongs to one thread.</summary>
internal sealed class Draws(int count, Func<RandomSource, double[]> uniformsOf)
{
    public int Count => count;

    /// <summary>Values that were worked out for every sample, by whatever they are the values of.</summary>
    public Dictionary<object, double[]> Columns { get; } = new(ReferenceEqualityComparer.Instance);

    public bool HasClamped { get; private set; }

    public double[] UniformsOf(RandomSource source) => uniformsOf(source);

    /// <summary>A drawn value, moved into its range.</summary>
    public double Clamped(double value, double most)
    {
        HasClamped |= value < 0 || value > most;
        return Math.Clamp(value, 0, most);
    }
}

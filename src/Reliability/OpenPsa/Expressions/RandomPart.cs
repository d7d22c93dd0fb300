using Reliability.Systems;

namespace Reliability.OpenPsa;

/// <summary>An operation that a deviate bears on, as it was written. An <see cref="Expression"/> itself holds only what it is at the means.</summary>
/// <param name="tag">The operation.</param>
/// <param name="arguments">As it takes them.</param>
/// <param name="source">Where it is written.</param>
/// <param name="number">Higher than that of any part within it.</param>
internal sealed class RandomPart(string tag, Expression[] arguments, Element source, int number)
{
    // Each is worked out again for every sample, by recursion.
    private const int MostTimedOperations = 2000;

    private Func<double, double>? prepared;

    /// <summary>Set for a deviate.</summary>
    public RandomSource? Draw { get; } = Deviates.Is(tag) ? new("") : null;

    /// <summary>The fault of a branch that the means do not take, and a draw might.</summary>
    public OpenPsaException? Fault { get; init; }

    /// <summary>Zero if it does not depend on the mission time.</summary>
    private long TimedSize { get; } = Math.Min(MostTimedOperations + 1, arguments.Sum(TimedSizeOf) is var size and > 0 ? size + 1 : 0);

    /// <summary>This and every part within it, each after its own parts. No recursion, so any depth is safe.</summary>
    private RandomPart[] PartsFirst => field ??= [.. Reachable().OrderBy(part => part.Number)];

    private bool IsLawOfRates { get; } = tag is "exponential" or "GLM" or "periodic-test";

    private int Number => number;

    private Expression[] Arguments => arguments;

    /// <summary>An expression with every deviate drawn; null if it has none.</summary>
    public static Randomised<Expression>? Of(Expression whole) => whole.Random is not { } root ? null : new(root.Sources(), draws =>
    {
        foreach (RandomPart part in root.PartsFirst.Where(part => !draws.Columns.ContainsKey(part)))
        {
            draws.Columns[part] = part.Column(draws);
        }

        return sample => Drawn(whole, draws, sample);
    });

    private static long TimedSizeOf(Expression expression) => expression.Random?.TimedSize ?? (expression.Value is null ? expression.Size : 0);

    private static Expression Drawn(Expression expression, Draws draws, int sample) => expression.Random?.Rebuilt(draws, sample) ?? expression;

    // Found only when asked for, since most models are never sampled.
    private IEnumerable<RandomSource> Sources()
    {
        foreach (RandomPart part in PartsFirst.Where(part => part.Draw is not null))
        {
            yield return part.Draw!;
        }
    }

    private HashSet<RandomPart> Reachable()
    {
        HashSet<RandomPart> seen = [this];
        for (var waiting = new Stack<RandomPart>(seen); waiting.TryPop(out RandomPart? part);)
        {
            foreach (RandomPart inner in part.Arguments.Select(argument => argument.Random).OfType<RandomPart>().Where(seen.Add))
            {
                waiting.Push(inner);
            }
        }

        return seen;
    }

    /// <summary>By sample: its value, or NaN where it has none. For a part that depends on the time, only its uniform draw.</summary>
    private double[] Column(Draws draws)
    {
        if (Fault is not null || TimedSize > MostTimedOperations)
        {
            throw Fault ?? source.Fault(
                Guard.Invariant($"A random expression of the mission time has more than {MostTimedOperations} operations, which is the limit."));
        }

        double[] uniforms = Draw is null ? [] : draws.UniformsOf(Draw);
        if (TimedSize > 0)
        {
            return uniforms;
        }

        double[] x = Array.ConvertAll(arguments, argument => argument.At(0));
        double[]?[] columns = Array.ConvertAll(arguments, argument => argument.Random is null ? null : draws.Columns[argument.Random]);
        if (Array.TrueForAll(columns, column => column is null))
        {
            Func<double, double> quantile = prepared ??= Deviates.Prepared(tag, x);
            return Array.ConvertAll(uniforms, chance => quantile(chance));
        }

        double[] values = new double[draws.Count];
        for (int sample = 0; sample < values.Length; sample++)
        {
            for (int place = 0; place < x.Length; place++)
            {
                x[place] = columns[place] is { } column ? InRange(place, column[sample], draws) : x[place];
            }

            values[sample] = Operations.ValueOrNaN(tag, x, Draw is null ? null : uniforms[sample]);
        }

        return values;
    }

    /// <summary>A normal deviate can give a negative rate, and a lognormal one a probability above one.</summary>
    private double InRange(int place, double value, Draws draws) =>
        IsLawOfRates ? draws.Clamped(value, tag == "GLM" && place == 0 ? 1 : double.PositiveInfinity) : value;

    private Expression Rebuilt(Draws draws, int sample)
    {
        if (TimedSize == 0)
        {
            double value = draws.Columns[this][sample];
            return double.IsFinite(value)
                ? Expression.Number(value, source)
                : throw source.Fault($"For some draws of its deviates, <{tag}> has no finite value.");
        }

        if (tag == "ite" && Drawn(arguments[0], draws, sample).Value is double condition)
        {
            return Drawn(arguments[condition != 0 ? 1 : 2], draws, sample);
        }

        var drawn = new Expression[arguments.Length];
        for (int place = 0; place < drawn.Length; place++)
        {
            drawn[place] = Drawn(arguments[place], draws, sample);
            if (drawn[place].Value is double value && InRange(place, value, draws) is var held && held != value)
            {
                drawn[place] = Expression.Number(held, source);
            }
        }

        // A law of the time has nothing to fold, and this is the hot path.
        return IsLawOfRates && drawn[^1].Value is null ? new(tag, drawn, source)
            : Draw is null ? Expression.Combined(source, tag, drawn)
            : new(tag, drawn, source) { Chance = draws.Columns[this][sample] };
    }
}

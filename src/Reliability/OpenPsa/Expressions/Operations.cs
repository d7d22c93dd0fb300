using Reliability.Numerics;
using Reliability.Systems;

namespace Reliability.OpenPsa;

/// <summary>The format's operations on numbers. True is 1, and anything but 0 is true. A deviate gives its mean, unless it has been drawn.</summary>
internal static class Operations
{
    private const int Any = int.MaxValue;

    /// <summary>The fewest and the most arguments; null for an operation that is not known.</summary>
    public static (int Least, int Most)? Arity(string tag) => tag switch
    {
        "pi" => (0, 0),
        "neg" or "abs" or "acos" or "asin" or "atan" or "cos" or "cosh" or "exp" or "log" or "log10" or "sin" or "sinh" or "tan" or "tanh" or "sqrt"
            or "ceil" or "floor" or "not" => (1, 1),
        "mod" or "pow" or "eq" or "df" or "lt" or "gt" or "leq" or "geq" => (2, 2),
        "exponential" or "uniform-deviate" or "normal-deviate" or "gamma-deviate" or "beta-deviate" => (2, 2),
        "add" or "sub" or "mul" or "div" or "min" or "max" or "mean" or "and" or "or" => (1, Any),
        "lognormal-deviate" => (2, 3),
        "ite" => (3, 3),
        "GLM" or "Weibull" => (4, 4),
        "periodic-test" => (4, 5),
        _ => null,
    };

    /// <param name="source">For a fault.</param>
    /// <param name="tag">The operation.</param>
    /// <param name="count">The number of arguments.</param>
    /// <param name="argument">Gives one. A condition asks only for the branch that it takes.</param>
    /// <param name="chance">For a deviate that has been drawn: the chance of a lower value.</param>
    public static double Apply(Element source, string tag, int count, Func<int, double> argument, double? chance = null)
    {
        if (tag == "ite")
        {
            return argument(argument(0) != 0 ? 1 : 2);
        }

        double[] x = [.. Enumerable.Range(0, count).Select(argument)];
        double result = Problem(tag, x) is { } problem ? throw source.Fault($"In <{tag}>, {problem}.") : Of(tag, x, chance);
        return double.IsFinite(result) ? result : throw source.Fault($"<{tag}> of {string.Join(", ", x.Take(5).Select(Expression.Text))} has no finite value.");
    }

    /// <summary>The same where there may be no value, as in a branch that is not taken.</summary>
    public static double ValueOrNaN(string tag, double[] x, double? chance) =>
        tag == "ite" && double.IsFinite(x[0]) ? x[x[0] != 0 ? 1 : 2]
        : Array.TrueForAll(x, double.IsFinite) && Problem(tag, x) is null ? Of(tag, x, chance)
        : double.NaN;

    /// <summary>Why some arguments are impossible, or null.</summary>
    public static string? Problem(string tag, double[] x) => tag switch
    {
        "exponential" or "GLM" or "Weibull" or "periodic-test" when x.Min() < 0 => "no argument may be negative",
        "GLM" when x[0] > 1 => "the first argument is a probability, and is above 1",
        "Weibull" when x[0] == 0 || x[1] == 0 => "the scale and the shape must be above zero",
        "periodic-test" when x[^3] == 0 => "the interval must be above zero",
        "uniform-deviate" when x[0] > x[1] => "the lower bound is above the upper",
        "normal-deviate" or "lognormal-deviate" when x.Length == 2 && x[1] < 0 => "the standard deviation is negative",
        "lognormal-deviate" when x.Length == 3 && !(x[0] > 0 && x[1] >= 1 && x[2] is > 0 and < 1) =>
            "the mean must be above 0, the error factor at least 1, and the level between 0 and 1",
        "gamma-deviate" or "beta-deviate" when x.Min() <= 0 => "both arguments must be above zero",
        _ => null,
    };

    private static double Of(string tag, double[] x, double? chance) => tag switch
    {
        _ when chance is double drawn => Deviates.At(tag, x, drawn),
        "pi" => Math.PI,
        "neg" => -x[0],
        "add" => x.Sum(),
        "sub" => x.Aggregate((left, right) => left - right),
        "mul" => x.Aggregate((left, right) => left * right),
        "div" => x.Aggregate((left, right) => left / right),
        "min" => x.Min(),
        "max" => x.Max(),
        "mean" or "uniform-deviate" => x.Average(),
        "abs" => Math.Abs(x[0]),
        "acos" => Math.Acos(x[0]),
        "asin" => Math.Asin(x[0]),
        "atan" => Math.Atan(x[0]),
        "cos" => Math.Cos(x[0]),
        "cosh" => Math.Cosh(x[0]),
        "sin" => Math.Sin(x[0]),
        "sinh" => Math.Sinh(x[0]),
        "tan" => Math.Tan(x[0]),
        "tanh" => Math.Tanh(x[0]),
        "exp" => Math.Exp(x[0]),
        "log" => Math.Log(x[0]),
        "log10" => Math.Log10(x[0]),
        "sqrt" => Math.Sqrt(x[0]),
        "ceil" => Math.Ceiling(x[0]),
        "floor" => Math.Floor(x[0]),
        "mod" => x[0] % x[1],
        "pow" => Math.Pow(x[0], x[1]),
        "normal-deviate" => x[0],
        "lognormal-deviate" => x.Length == 3 ? x[0] : Math.Exp(x[0] + (x[1] * x[1] / 2)),
        "gamma-deviate" => x[0] * x[1],
        "beta-deviate" => x[0] / (x[0] + x[1]),
        "exponential" => Elementary.Rise(x[0] * x[1]),
        "GLM" => TwoStates(x[0], x[1], x[1] + x[2], x[3]),
        "Weibull" => x[3] <= x[2] ? 0 : Elementary.Rise(Math.Pow((x[3] - x[2]) / x[0], x[1])),
        "periodic-test" => new LeafLaw.Tested(x[0], x[^3], x[^2], x.Length == 5 ? x[1] : null).ChanceAt(x[^1]),
        _ => IsTrue(tag, x) ? 1 : 0,
    };

    private static bool IsTrue(string tag, double[] x) => tag switch
    {
        "not" => x[0] == 0,
        "and" => Array.TrueForAll(x, value => value != 0),
        "or" => Array.Exists(x, value => value != 0),
        "eq" => x[0] == x[1],
        "df" => x[0] != x[1],
        "lt" => x[0] < x[1],
        "gt" => x[0] > x[1],
        "leq" => x[0] <= x[1],
        _ => x[0] >= x[1],
    };

    private static double TwoStates(double atStart, double failureRate, double bothRates, double hours) =>
        bothRates == 0 ? atStart : (atStart * Math.Exp(-bothRates * hours)) + (failureRate / bothRates * Elementary.Rise(bothRates * hours));
}

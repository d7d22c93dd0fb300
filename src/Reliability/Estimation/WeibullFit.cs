using MathNet.Numerics;
using Reliability.Numerics;

namespace Reliability.Estimation;

/// <summary>Which part of the bathtub curve records point to.</summary>
public enum FailurePattern
{
    /// <summary>A constant rate is not ruled out. With few failures that says little: look at the bounds on the shape.</summary>
    ConsistentWithRandom,

    /// <summary>The rate falls with age.</summary>
    EarlyFailures,

    /// <summary>The rate rises with age.</summary>
    WearOut,
}

/// <summary>A Weibull life fitted to records, with how sure its shape is.</summary>
/// <remarks>The bounds and the verdict rest on the likelihood ratio, and are a little too sure below about 20 failures.</remarks>
public sealed class WeibullFit : IFormattable
{
    private readonly WeibullLikelihood likelihood;
    private readonly double highest;

    internal WeibullFit(WeibullLikelihood likelihood)
    {
        this.likelihood = likelihood;
        WeibullLikelihood.Point random = likelihood.Profile(1), best = likelihood.Climb(random, shapeIsFree: true);
        double scale = likelihood.ScaleHours(best);
        if (best.Shape > Weibull.GreatestShape || best.Shape < Weibull.LeastShape || scale is not (>= 1e-30 and <= 1e30))
        {
            throw WeibullLikelihood.NoFit(best.Shape > 1 ? "the lives are all but equal" : "the share that has failed barely rises with age");
        }

        Life = new(best.Shape, new(scale));
        highest = best.Log;
        PValue = Probability.FromFraction(SpecialFunctions.Erfc(Math.Sqrt(Math.Max(0, highest - random.Log))));
    }

    /// <summary>The maximum-likelihood life.</summary>
    public Weibull Life { get; }

    /// <summary>The chance that random failures would give records at least this far from a shape of 1.</summary>
    public Probability PValue { get; }

    /// <summary>Whether the records rule out a constant rate, and in which direction.</summary>
    /// <param name="confidence">Two-sided; between 0% and 100%.</param>
    public FailurePattern Verdict(Probability confidence) =>
        PValue >= EstimationGuard.Level(confidence).Complement ? FailurePattern.ConsistentWithRandom
        : Life.Shape < 1 ? FailurePattern.EarlyFailures
        : FailurePattern.WearOut;

    /// <summary>The two-sided profile-likelihood bounds on the shape: zero or infinite on a side that the records leave open.</summary>
    /// <param name="confidence">Between 0% and 100%.</param>
    public Bounds<double> ShapeBounds(Probability confidence)
    {
        double allowedDrop = GammaQuantile.Of(0.5, EstimationGuard.Level(confidence).Value, confidence.ComplementValue);
        double Bound(int side)
        {
            // The search for a factor stops at a million either way; past that the side counts as open.
            const double Furthest = 1e6;
            double Excess(double factor) =>
                factor <= 1 ? -1 : ((highest - likelihood.Profile(Life.Shape * Math.Pow(Math.Min(factor, Furthest), side)).Log) / allowedDrop) - 1;
            return Life.Shape * Math.Pow(Search.RootOfIncreasing(Excess, 1), side);
        }

        return new(Bound(-1), Bound(1));
    }

    /// <summary>The fitted life, and how sure it is that the rate is not constant, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The fitted life, and how sure it is that the rate is not constant, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        return $"Weibull, shape {text.Of(Life.Shape)}, scale {text.Of(Life.Scale)}; p-value {text.Fraction(PValue)} against a constant rate";
    }
}

using MathNet.Numerics;
using Reliability.Numerics;

namespace Reliability.Estimation;

/// <summary>How strongly records speak against each shape. Evidence is z²/2, for the normal score z of a one-sided test.</summary>
/// <remarks>
/// With many failures it is the fall of the profile log-likelihood. With few, that overstates the case against low shapes, and so cries
/// wear-out. While a small share of the devices has failed, the fall is exactly G − r − r·ln(G/r), for r failures and
/// G = shape·Σ ln(end/age). G has a gamma distribution of shape r, or r − 1 if the last failure set the end. That gives the evidence.
/// </remarks>
internal sealed class ShapeEvidence
{
    // From these numbers of failures on, the plain fall errs by under three points at 95%.
    private const int EnoughByDate = 8, EnoughIfAllFailed = 30, EnoughByCount = 50;

    private readonly WeibullLikelihood likelihood;
    private readonly bool hasFewFailures;

    private ShapeEvidence(WeibullLikelihood likelihood, ScaleLikelihood random, ScaleLikelihood best)
    {
        this.likelihood = likelihood;
        Best = best;
        bool hasSurvivors = Array.Exists(likelihood.Lives, life => life.FirstKnownFailed.IsInfinite);
        hasFewFailures = likelihood.Failures < (!likelihood.EndsAtFailure ? EnoughByDate : hasSurvivors ? EnoughByCount : EnoughIfAllFailed);
        PValue = Probability.FromFraction(SpecialFunctions.Erfc(Math.Sqrt(Against(random))));
    }

    public ScaleLikelihood Best { get; }

    /// <summary>Two-sided, for a shape of 1.</summary>
    public Probability PValue { get; }

    /// <summary>False where ever higher shapes are as likely as the best.</summary>
    public bool HasPeak => likelihood.ExactFailures > 0 || !IsAsLikelyAsBest(likelihood.At(Weibull.GreatestShape), Best);

    /// <summary>The evidence that rules a value out, at a one-sided confidence of 50% or more.</summary>
    public static double NeededFor(Probability confidence) => Math.Pow(SpecialFunctions.ErfcInv(2 * confidence.ComplementValue), 2);

    /// <summary>Null where the records say nothing of the shape.</summary>
    public static ShapeEvidence? Of(WeibullLikelihood likelihood)
    {
        if (likelihood.Failures == 0 || likelihood.IsUnbounded)
        {
            return null;
        }

        ScaleLikelihood random = likelihood.At(1), best = likelihood.Climb(random);
        bool isFlat = IsAsLikelyAsBest(random, best) && IsAsLikelyAsBest(likelihood.At(0.5), best) && IsAsLikelyAsBest(likelihood.At(2), best);
        return isFlat ? null : new(likelihood, random, best);
    }

    public double Against(ScaleLikelihood shape)
    {
        double fall = Math.Max(0, Best.Log - shape.Log);
        return hasFewFailures && shape.Shape < Best.Shape ? Math.Min(fall, ByGamma(fall)) : fall;
    }

    /// <summary>The shape at which the evidence reaches an amount: zero or infinite on a side where it never does.</summary>
    public double Bound(double evidence, Side side)
    {
        double furthest = side == Side.Lower ? WeibullLikelihood.LeastShape : WeibullLikelihood.GreatestShape;
        if (Against(likelihood.At(furthest)) <= evidence)
        {
            return side == Side.Lower ? 0 : double.PositiveInfinity;
        }

        double Moved(double factor) => Math.Clamp(Best.Shape * Math.Pow(factor, (int)side), WeibullLikelihood.LeastShape, WeibullLikelihood.GreatestShape);
        double Excess(double factor) => factor <= 1 ? -1 : (Against(likelihood.At(Moved(factor))) / evidence) - 1;
        return evidence > 0 ? Moved(Search.RootOfIncreasing(Excess, 1)) : Best.Shape;
    }

    private static bool IsAsLikelyAsBest(ScaleLikelihood shape, ScaleLikelihood best) => shape.Log >= best.Log - (1e-11 * (1 + Math.Abs(best.Log)));

    private double ByGamma(double fall)
    {
        double failures = likelihood.Failures, informative = failures - (likelihood.EndsAtFailure ? 1 : 0);
        double logRatio = Search.RootOfIncreasing(log => ((log - Elementary.Rise(log)) * failures / fall) - 1, 1);
        double pivot = fall > 0 ? failures * Math.Exp(-logRatio) : failures;
        double chance = Math.Exp(GammaQuantile.LogLowerTail(informative, pivot));
        return chance >= 0.5 ? 0 : NeededFor(Probability.FromFraction(chance).Complement);
    }
}

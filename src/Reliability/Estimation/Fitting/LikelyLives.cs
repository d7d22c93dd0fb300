using Reliability.Numerics;

namespace Reliability.Estimation;

/// <summary>A life in the terms of <see cref="WeibullLikelihood"/>.</summary>
internal readonly record struct ShapeAndOffset(double Shape, double Offset);

/// <summary>The lives that records do not rule out at a one-sided confidence. A bound on any figure is its extreme among them.</summary>
/// <remarks>
/// Each shape uses up some of the evidence that is allowed, and the scale may use the rest. Where the evidence against a shape is
/// the plain fall of its likelihood, the extreme is the profile-likelihood bound.
/// </remarks>
/// <param name="likelihood">The records.</param>
/// <param name="evidence">Null if the shape is known.</param>
/// <param name="best">At the likeliest shape, or the known one.</param>
/// <param name="confidence">50% or more.</param>
internal sealed class LikelyLives(WeibullLikelihood likelihood, ShapeEvidence? evidence, ScaleLikelihood best, Probability confidence)
{
    private const int ShapesScanned = 12;

    private readonly double allowed = ShapeEvidence.NeededFor(confidence);

    public Bounds<double> Shapes =>
        evidence is null ? new(best.Shape, best.Shape) : new(evidence.Bound(allowed, Side.Lower), evidence.Bound(allowed, Side.Upper));

    /// <summary>The life with the least or the greatest figure.</summary>
    /// <param name="side">Which of the two.</param>
    /// <param name="figure">It rises with the offset.</param>
    /// <param name="shapes">The part of <see cref="Shapes"/> to search.</param>
    /// <param name="tolerance">The share of the shape to which to find it.</param>
    public ShapeAndOffset Extreme(Side side, Func<ShapeAndOffset, double> figure, Bounds<double> shapes, double tolerance = 1e-7)
    {
        if (evidence is null)
        {
            return new(best.Shape, best.ExactOffset(confidence, side));
        }

        ShapeAndOffset OnEdge(double shape)
        {
            ScaleLikelihood scales = likelihood.At(shape);
            return new(shape, scales.OffsetAfter(allowed - evidence.Against(scales), side));
        }

        double Shortfall(double shape) => -(int)side * figure(OnEdge(shape));

        // An open side spans many decades, over most of which nothing changes. So a scan comes before the search.
        double low = Math.Max(shapes.Lower, WeibullLikelihood.LeastShape), high = Math.Min(shapes.Upper, WeibullLikelihood.GreatestShape);
        double[] scanned = [.. Enumerable.Range(0, ShapesScanned).Select(step => low * Math.Pow(high / low, (double)step / ShapesScanned)), high];
        (int nearest, double least) = scanned.Select(Shortfall).Index().MinBy(entry => entry.Item);
        double refined = Search.MinimumBetween(Shortfall, scanned[Math.Max(0, nearest - 1)], scanned[Math.Min(ShapesScanned, nearest + 1)], tolerance);
        return OnEdge(Shortfall(refined) < least ? refined : scanned[nearest]);
    }
}

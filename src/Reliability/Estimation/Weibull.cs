using MathNet.Numerics;

namespace Reliability.Estimation;

/// <summary>A Weibull life, whose chance of surviving to age t is e^(−(t/η)^β).</summary>
public sealed partial class Weibull : LifeDistribution
{
    internal const double LeastShape = 0.02, GreatestShape = 1000;

    /// <summary>A life of known shape and scale.</summary>
    /// <param name="shape">β, from 0.02 to 1,000. Under 1 is early failure, 1 is random, and over 1 is wear-out.</param>
    /// <param name="scale">η, the age by which 63.2% have failed; from 1e-30 to 1e30 hours. It is the mean life only for a shape of 1.</param>
    public Weibull(double shape, Duration scale)
        : base((shape is >= LeastShape and <= GreatestShape ? shape : throw Guard.OutOfRange(nameof(shape), shape, "from 0.02 to 1,000"), EstimationGuard.Time(
            scale)))
    {
    }

    /// <summary>β.</summary>
    public double Shape => Modes[0].Shape;

    /// <summary>η.</summary>
    public Duration Scale => new(Modes[0].Scale);

    /// <inheritdoc/>
    public override Duration MeanLife => Scale * SpecialFunctions.Gamma(1 + (1 / Shape));

    /// <summary>Fits a life to records by maximum likelihood.</summary>
    /// <param name="lives">Every device, failed or not. Leaving out the survivors makes the life far too short.</param>
    /// <exception cref="ArgumentException">The records cannot fix a shape; the message says why.</exception>
    public static WeibullFit Fit(params IEnumerable<LifeRecord> lives) =>
        new(new WeibullLikelihood(Array.ConvertAll(Guard.NotEmpty(lives), life => life.Checked(nameof(lives)))));

    /// <summary>The shape and the scale.</summary>
    public override string ToString() => Guard.Invariant($"Weibull, shape {Shape:G4}, scale {Scale:G4}");
}

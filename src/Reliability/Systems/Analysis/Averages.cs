using Reliability.Numerics;
using Reliability.Systems.Lives;
using Reliability.Systems.Logic;

namespace Reliability.Systems.Analysis;

/// <summary>A system's unavailability and availability, integrated over time.</summary>
internal static class Averages
{
    public static Probability Unavailability(Structure structure, Life[] lives, Horizon horizon, CancellationToken cancellation)
    {
        var evaluator = new Evaluator<NativeLanes>(structure);
        double Mean(Sampler sample) => Integrator.Means(lives, horizon, 1, sample, cancellation)[0];

        // The smaller of the two chances has the digits.
        double down = Mean((phases, origin, offset, results) => results[0] = evaluator.Fails(phases, origin, offset));
        double up = down <= 0.5 ? 1 - down : Mean((phases, origin, offset, results) => results[0] = evaluator.Both(phases, origin, offset).Works);
        return Probability.FromSides(down, up);
    }

    /// <summary>The integral of reliability over all time, for unattended lives and a system that is sure to fail in the end.</summary>
    public static double MeanLife(Structure structure, Life[] lives, CancellationToken cancellation)
    {
        var evaluator = new Evaluator<NativeLanes>(structure);
        double end = Math.Clamp(lives.Max(life => life.SettlesAt), double.Epsilon, double.MaxValue);
        return Integrator.Total(lives, end, (phases, origin, offset, results) => results[0] = evaluator.Both(phases, origin, offset).Works, cancellation);
    }
}

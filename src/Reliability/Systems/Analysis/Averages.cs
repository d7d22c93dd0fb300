using Reliability.Numerics;

namespace Reliability.Systems;

/// <summary>Time averages, integrated segment by segment with the quadrature nodes spread across vector lanes.</summary>
internal sealed class Averages(Structure structure, Life[] lives, CancellationToken cancellation)
{
    // Below this, a frequency would underflow before it could be divided by the availability.
    private const double LeastAvailability = 1e-200;

    private readonly Evaluator<NativeLanes> evaluator = new(structure);

    private delegate void Sampler(Phase[] phases, double origin, NativeLanes offset, Span<NativeLanes> results);

    public Probability Unavailability(Horizon horizon)
    {
        double down = Over(horizon, 1, (phases, origin, offset, results) => results[0] = evaluator.Fails(phases, origin, offset))[0];
        double up = down <= 0.5 ? 1 - down : Over(horizon, 1, (phases, origin, offset, results) => results[0] = evaluator.Works(phases, origin, offset))[0];
        return Probability.FromSides(down, up);
    }

    /// <summary>For each leaf, the chance that it works and its failure would fail the system. Times its rate, that is a frequency.</summary>
    public double[] Criticality(Horizon horizon) => Over(horizon, 1 + lives.Length, (phases, origin, offset, results) =>
    {
        results[0] = evaluator.Differentiate(phases, origin, offset);
        for (int leaf = 0; leaf < lives.Length; leaf++)
        {
            results[1 + leaf] = CriticalityOf(leaf);
        }
    })[1..];

    /// <summary>
    /// For each set of weights, the mean of Σ weight × criticality over the availability. With the leaves' rates as
    /// weights, that is the mean of Vesely's rate: how often the system fails, given that it works.
    /// </summary>
    /// <param name="horizon">The time over which to average.</param>
    /// <param name="sums">The weights by leaf, and the value to take wherever the system is as good as sure to be failed.</param>
    public double[] CriticalityWhileWorking(Horizon horizon, params (double[] Weights, double IfNeverWorking)[] sums) =>
        Over(horizon, sums.Length, (phases, origin, offset, results) =>
        {
            evaluator.Differentiate(phases, origin, offset);
            NativeLanes works = evaluator.WorksBySlot[structure.TopSlot];
            foreach ((int index, (double[] weights, double ifNeverWorking)) in sums.Index())
            {
                NativeLanes sum = default;
                for (int leaf = 0; leaf < lives.Length; leaf++)
                {
                    sum += NativeLanes.Of(weights[leaf]) * CriticalityOf(leaf);
                }

                results[index] = NativeLanes.Select(works, LeastAvailability, NativeLanes.Of(ifNeverWorking), sum / works);
            }
        });

    public double[] ImportanceTerms(Horizon horizon)
    {
        var terms = new ImportanceTerms<NativeLanes>(structure);
        return Over(horizon, terms.Count, terms.Evaluate);
    }

    /// <summary>The integral of reliability over all time, for a system that is sure to fail in the end.</summary>
    public double MeanLife(Phase[] unattended)
    {
        // By then the slowest component's chance of survival is below 1e-300.
        double slowest = unattended.Where(phase => phase.Rate > 0).Select(phase => phase.Rate).DefaultIfEmpty(1).Min();
        Quadrature quadrature = Integrator(1, unattended, () => 0, (phases, origin, offset, results) => results[0] = evaluator.Works(phases, origin, offset));
        quadrature.Add(Math.Min(700 / slowest, double.MaxValue), unattended.Sum(phase => phase.Rate));
        return quadrature.Total(0);
    }

    private NativeLanes CriticalityOf(int leaf) => evaluator.SlopesBySlot[Structure.FirstLeaf + leaf] * evaluator.WorksBySlot[Structure.FirstLeaf + leaf];

    private double[] Over(Horizon horizon, int functions, Sampler sample)
    {
        var timeline = new Timeline(lives, horizon, cancellation);
        Quadrature quadrature = Integrator(functions, timeline.Phases, () => timeline.Start, sample);
        while (timeline.MoveNext())
        {
            quadrature.Add(timeline.Length, timeline.TotalRate, horizon.Hours);
        }

        return [.. Enumerable.Range(0, functions).Select(quadrature.Total)];
    }

    private Quadrature Integrator(int functions, Phase[] phases, Func<double> origin, Sampler sample)
    {
        var results = new NativeLanes[functions];
        void Integrand(double start, double width, Span<double> values)
        {
            for (int point = 0; point < Quadrature.Points; point += NativeLanes.Count)
            {
                sample(phases, origin(), NativeLanes.MultiplyAdd(NativeLanes.Load(in Quadrature.Nodes[point], 0), NativeLanes.Of(width), start), results);
                for (int f = 0; f < functions; f++)
                {
                    results[f].Value.CopyTo(values[((f * Quadrature.Points) + point)..]);
                }
            }
        }

        return new(functions, Integrand, cancellation);
    }
}

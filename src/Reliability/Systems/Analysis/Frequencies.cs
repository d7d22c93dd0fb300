using System.Runtime.CompilerServices;
using Reliability.Numerics;
using Reliability.Systems.Lives;
using Reliability.Systems.Logic;

namespace Reliability.Systems.Analysis;

/// <summary>The random changes of a leaf that count towards a frequency.</summary>
internal enum Changes
{
    Failures,
    FailuresAndRepairs,
}

/// <summary>How often, per hour, a structure goes from working to failed.</summary>
/// <remarks>
/// Two leaves never change at one instant. So it is the sum, over the leaves, of how often each changes times the chance that the
/// structure hangs on it (Vesely, 1970).
/// </remarks>
internal sealed class Frequencies
{
    // Below this, a frequency would underflow before it could be divided by the availability.
    private const double LeastAvailability = 1e-200;

    private readonly Life[] lives;
    private readonly Changes counted;
    private readonly CancellationToken cancellation;
    private readonly Evaluator<NativeLanes> evaluator;

    // Only with negation.
    private readonly Flips? flips;
    private readonly NativeLanes[] flipValues = [], worsens = [], mends = [];

    public Frequencies(Structure structure, Life[] lives, Changes counted, CancellationToken cancellation)
    {
        this.lives = lives;
        this.counted = counted;
        this.cancellation = cancellation;
        evaluator = new(structure);
        if (!structure.IsCoherent)
        {
            flips = new(structure, cancellation);
            flipValues = new NativeLanes[flips.Values];
            worsens = new NativeLanes[structure.Slots];
            mends = new NativeLanes[structure.Slots];
        }
    }

    public double Mean(Horizon horizon) => Integrator.Means(
        lives, horizon, 2, (phases, origin, offset, results) => (results[0], results[1]) = At(phases, origin, offset), cancellation)[1];

    /// <summary>The mean of the frequency over another structure's availability: Vesely's rate of failure, given that the system works.</summary>
    /// <param name="horizon">The time over which to average.</param>
    /// <param name="system">Over the same leaves.</param>
    /// <param name="ifNeverWorking">The rate to take wherever the system is as good as sure to be failed.</param>
    public double MeanWhileWorking(Horizon horizon, Structure system, double ifNeverWorking)
    {
        var ofSystem = new Evaluator<NativeLanes>(system);
        void Sample(Phase[] phases, double origin, NativeLanes offset, Span<NativeLanes> results)
        {
            (NativeLanes noise, NativeLanes frequency) = At(phases, origin, offset);
            NativeLanes works = ofSystem.Both(phases, origin, offset).Works;
            results[0] = NativeLanes.Select(works, LeastAvailability, NativeLanes.Of(ifNeverWorking), noise);
            results[1] = NativeLanes.Select(works, LeastAvailability, NativeLanes.Of(ifNeverWorking), frequency / works);
        }

        return Integrator.Means(lives, horizon, 2, Sample, cancellation)[1];
    }

    /// <summary>Also gives the size of which the rounding in the slopes is a small share.</summary>
    [MethodImpl(Jit.HotLoop)]
    private (NativeLanes Noise, NativeLanes Frequency) At(Phase[] phases, double origin, NativeLanes offset)
    {
        (NativeLanes fails, NativeLanes works) = evaluator.Both(phases, origin, offset);
        ReadOnlySpan<NativeLanes> hangsOnFailure = Criticalities();
        NativeLanes frequency = default, ofLeaves = default;
        for (int leaf = 0; leaf < phases.Length; leaf++)
        {
            NativeLanes failures = phases[leaf].Curve is null
                ? NativeLanes.Of(lives[leaf].FailureRate) * evaluator.LeafWorks[leaf]
                : phases[leaf].InEachLane(static (curve, hours) => curve.FailureFrequency(hours), origin, offset);
            frequency += failures * hangsOnFailure[leaf];
            ofLeaves += failures;
            if (flips is not null && counted == Changes.FailuresAndRepairs)
            {
                frequency += Repairs(leaf, phases[leaf], origin, offset) * mends[Structure.FirstLeaf + leaf];
            }
        }

        return (NativeLanes.Min(fails, works) * ofLeaves, frequency);
    }

    private ReadOnlySpan<NativeLanes> Criticalities()
    {
        if (flips is null)
        {
            evaluator.Differentiate();
            return evaluator.LeafSlopes;
        }

        flips.Evaluate<NativeLanes>(evaluator.FailsBySlot, evaluator.WorksBySlot, flipValues, worsens, mends);
        return worsens.AsSpan(Structure.FirstLeaf);
    }

    private NativeLanes Repairs(int leaf, Phase phase, double origin, NativeLanes offset) => lives[leaf] switch
    {
        _ when phase.Curve is not null => phase.InEachLane(static (curve, hours) => curve.RepairFrequency(hours), origin, offset),

        // A repair that takes no time follows each failure at once.
        RevealedLife { RepairHours: 0 } instant => NativeLanes.Of(instant.FailureRate),
        RevealedLife revealed => evaluator.LeafFails[leaf] / NativeLanes.Of(revealed.RepairHours),
        _ => default,
    };
}

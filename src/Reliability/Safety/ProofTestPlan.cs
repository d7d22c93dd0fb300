using Reliability.Systems;

namespace Reliability.Safety;

/// <summary>Why no proof-test interval meets a target.</summary>
public enum PlanObstacle
{
    /// <summary>There is none: the target is met.</summary>
    None,

    /// <summary>A part's architecture does not allow the SIL.</summary>
    Architecture,

    /// <summary>What these tests cannot remove is too much already: other parts, detected failures, and failures that the tests miss.</summary>
    OtherFailures,

    /// <summary>Even the shortest interval allowed is too long, or tests that often would do more harm than good.</summary>
    ShortestInterval,

    /// <summary>A part's systematic capability is below the SIL.</summary>
    SystematicCapability,
}

/// <summary>Proof-test intervals that meet a target, or why there are none.</summary>
/// <typeparam name="T">The answer: one interval, or a schedule.</typeparam>
public sealed class ProofTestPlan<T> : IFormattable
{
    // With no parameterless constructor, no serializer can make an empty plan, which would claim to meet its target.
    internal ProofTestPlan(double figure, DemandMode mode)
    {
        AveragePfd = mode == DemandMode.Low ? Probability.FromFraction(figure) : Probability.One;
        Pfh = mode == DemandMode.High ? new(figure) : null;
    }

    /// <summary>The answer; null if there is an <see cref="Obstacle"/>.</summary>
    public T? Answer { get; internal init; }

    /// <summary>
    /// The PFDavg under the answer or, if there is none, a figure that these tests cannot better. For a PFH target it is not
    /// worked out, and is 100%.
    /// </summary>
    public Probability AveragePfd { get; }

    /// <summary>The same for the PFH; null for a PFDavg target.</summary>
    public Rate? Pfh { get; }

    /// <summary>Why there is no answer.</summary>
    public PlanObstacle Obstacle { get; internal init; }

    /// <summary>The part most to blame for the obstacle; null if there is none.</summary>
    public SafetyPart? LimitingPart { get; internal init; }

    /// <summary>False if the search for a schedule reached its limit of work before it had ruled out all others.</summary>
    public bool IsProvenOptimal { get; internal init; } = true;

    /// <summary>Only for a schedule, with certain rates: it is proven that none which meets the target costs less in a year.</summary>
    public double? LowerBound { get; internal init; }

    /// <summary>Only where rates are uncertain: the chance that the intervals meet the target.</summary>
    public Sampled<Probability>? Confidence { get; internal init; }

    /// <summary>Only for one interval at a confidence: how far sampling could have moved it, as for <see cref="Sampled{T}.Error"/>.</summary>
    public Duration? SamplingError { get; internal init; }

    /// <summary>Reasons to look twice at the answer.</summary>
    public Cautions Cautions { get; internal init; }

    /// <summary>The answer or the obstacle, and the cautions, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The answer or the obstacle, and the cautions, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        string figure = Pfh is { } pfh ? $"PFH {text.Of(pfh)}" : $"PFDavg {text.Fraction(AveragePfd)}";
        string verdict = (Obstacle, Answer) switch
        {
            (PlanObstacle.Architecture, _) => $"No interval will do: the architecture of {LimitingPart?.Name} does not allow the SIL",
            (PlanObstacle.SystematicCapability, _) => $"No interval will do: the systematic capability of {LimitingPart?.Name} is below the SIL",
            (PlanObstacle.OtherFailures, _) => $"No interval will do: what these tests cannot find gives {figure}, most of all in {LimitingPart?.Name}",
            (PlanObstacle.ShortestInterval, _) => $"No interval will do: the best gives {figure}, most of all in {LimitingPart?.Name}",
            (_, Duration { IsInfinite: true }) => $"No proof test needed, for {figure}",
            (_, Duration interval) => $"Proof-test every {text.Of(interval)}, for {figure}",
            _ => text.Any(Answer) + (Pfh is null ? "" : $", for {figure}") + (IsProvenOptimal ? "" : ". It is not proven the cheapest"),
        };
        string confidence = Confidence is { } chance && Answer is not null ? $". It meets the target with {text.Of(chance.Value)} confidence" : "";
        return ResultText.WithCautions(verdict + confidence, Cautions);
    }
}

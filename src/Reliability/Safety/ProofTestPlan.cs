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

    /// <summary>Even the shortest interval allowed is too long.</summary>
    ShortestInterval,
}

/// <summary>Proof-test intervals that meet a target, or why there are none.</summary>
/// <typeparam name="T">The answer: one interval, or a schedule.</typeparam>
public sealed class ProofTestPlan<T>
{
    // With no parameterless constructor, no serializer can make an empty plan, which would claim to meet its target.
    internal ProofTestPlan(Probability averagePfd) => AveragePfd = averagePfd;

    /// <summary>The answer; null if there is an <see cref="Obstacle"/>.</summary>
    public T? Answer { get; internal init; }

    /// <summary>The PFDavg under the answer or, if there is none, a figure that these tests cannot better.</summary>
    public Probability AveragePfd { get; }

    /// <summary>Why there is no answer.</summary>
    public PlanObstacle Obstacle { get; internal init; }

    /// <summary>The part most to blame for the obstacle; null if there is none.</summary>
    public SafetyPart? LimitingPart { get; internal init; }

    /// <summary>False if the search for a schedule reached its limit of work before it had ruled out all others.</summary>
    public bool IsProvenOptimal { get; internal init; } = true;

    /// <summary>Reasons to look twice at the answer.</summary>
    public Cautions Cautions { get; internal init; }
}

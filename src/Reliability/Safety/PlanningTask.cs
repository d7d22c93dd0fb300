using Reliability.Systems;

namespace Reliability.Safety;

/// <summary>A function, the groups in it whose proof-test intervals are to be chosen, and the target.</summary>
internal sealed record PlanningTask(SafetyPart[] Parts, VotedGroup[] Chosen, SafetyTarget Target, CancellationToken Cancellation)
{
    public DemandMode Mode => Target.Mode;

    public Probability Allowed => Target.Allowed;

    public SafetyPart[] Others => [.. Parts.Except(Chosen, SafetyPart.Identity)];

    /// <summary>For a measure that is the sum of the parts'.</summary>
    /// <param name="others">The sum for the parts that are not chosen.</param>
    /// <param name="figureOf">A group's measure at a proof-test interval in hours.</param>
    public SummedPlanning Summed(double others, Func<VotedGroup, double, double> figureOf) => new(
        Array.ConvertAll(Chosen, group => group.AllowedIntervals),
        others,
        (test, hours) => figureOf(Chosen[test], hours));

    /// <summary>The same task for one part alone.</summary>
    public PlanningTask Only(SafetyPart part) => this with { Parts = [part], Chosen = Array.FindAll(Chosen, part.IsSameAs) };
}

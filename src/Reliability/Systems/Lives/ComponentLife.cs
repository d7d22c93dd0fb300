namespace Reliability.Systems;

/// <summary>The life of a component as given, which a common cause may split and a planner may retime.</summary>
internal abstract class ComponentLife : Life
{
    /// <summary>The test intervals that this life allows; null if it has no test to choose.</summary>
    public virtual (double Above, double AtMost)? AllowedIntervals => null;

    public virtual Testing Testing => Testing.None;

    public virtual bool CanFail => FailureRate > 0;

    /// <summary>What is left once a common cause has taken its share.</summary>
    public abstract Life IndependentPart(Probability beta);

    public virtual ComponentLife Retimed(double interval) => this;
}

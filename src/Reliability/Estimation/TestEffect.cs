namespace Reliability.Estimation;

/// <summary>What a test does to a device that it finds working. One found failed is always replaced by a new one.</summary>
public enum TestEffect
{
    /// <summary>Nothing: the device goes on ageing.</summary>
    OnlyChecks,

    /// <summary>It is left as good as new.</summary>
    Renews,
}

namespace Reliability.Systems.Lives;

/// <summary>How the hidden failures of a component are found: all that a common cause needs to know of it.</summary>
/// <param name="Tests">Any of these finds the covered share. None means that it is never found.</param>
internal sealed record Testing(Inspection[] Tests)
{
    public static Testing None { get; } = new([]);

    public Probability Coverage { get; init; } = Probability.One;

    /// <summary>Finds the share that tests miss; null if none is given.</summary>
    public Inspection? Overhaul { get; init; }

    public Probability LeftDisabled { get; init; }

    public Probability InstalledFailed { get; init; }

    public double RepairHours => Tests.Length > 0 ? Tests[0].RepairHours : 0;

    /// <summary>The overhaul, if the tests leave it anything to find.</summary>
    public Inspection? NeededOverhaul => Coverage.ComplementValue > 0 ? Overhaul : null;
}

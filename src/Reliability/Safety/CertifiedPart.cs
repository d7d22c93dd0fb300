namespace Reliability.Safety;

/// <summary>A part taken at its certified figures, such as a logic solver. They do not change with time or with any interval chosen here.</summary>
public sealed partial record CertifiedPart : SafetyPart
{
    /// <summary>A part with a certificate. Set the figure for the demand mode that you will ask about.</summary>
    /// <param name="name">Not blank.</param>
    /// <param name="architecturalLimit">The highest SIL that the certificate allows in this configuration.</param>
    public CertifiedPart(string name, Sil architecturalLimit)
        : base(name) => ArchitecturalLimit = Guard.Defined(architecturalLimit);

    /// <inheritdoc/>
    public override Sil ArchitecturalLimit { get; }

    /// <summary>The certified PFDavg.</summary>
    public Probability? AveragePfd { get; init; }

    /// <summary>The certified PFH.</summary>
    public Rate? Pfh { get; init; }

    /// <summary>The certified rate of spurious trips.</summary>
    public Rate? SpuriousTripRate { get; init; }

    /// <summary>A missing figure is refused, because taking it as zero would flatter the function.</summary>
    internal double Figure(DemandMode mode) => (mode == DemandMode.Low ? AveragePfd?.Value : Pfh?.PerHour)
        ?? throw new InvalidOperationException(
            $"The certified part '{Name}' has no {(mode == DemandMode.Low ? nameof(AveragePfd) : nameof(Pfh))}, which this answer needs.");

    internal override void Validate(string parameter)
    {
        if (AveragePfd is null && Pfh is null)
        {
            throw new ArgumentException($"The certified part '{Name}' needs an AveragePfd or a Pfh.", parameter);
        }
    }
}

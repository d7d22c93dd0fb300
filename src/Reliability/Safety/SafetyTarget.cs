namespace Reliability.Safety;

/// <summary>What a low-demand function must achieve. The default is a PFDavg of zero.</summary>
public readonly partial record struct SafetyTarget
{
    /// <summary>The highest PFDavg allowed. Where only a <see cref="Sil"/> is set, it is just inside that band.</summary>
    public Probability AveragePfd
    {
        get => field == Probability.Zero && Sil != Sil.None ? Probability.FromFraction(SilBands.Edge(Sil, DemandMode.Low) * (1 - (10 * SilBands.Rounding))) : field;
        init;
    }

    /// <summary>The SIL that the architecture must allow; none for a plain PFDavg.</summary>
    public Sil Sil { get; init => field = Guard.Defined(value, nameof(Sil)); }

    /// <summary>A PFDavg that must not be exceeded.</summary>
    /// <param name="averagePfd">The highest allowed.</param>
    public static SafetyTarget FromPfd(Probability averagePfd) => new() { AveragePfd = averagePfd };

    /// <summary>A PFDavg just inside a band, and an architecture that allows it.</summary>
    /// <param name="sil">From 1 to 4.</param>
    public static SafetyTarget FromSil(Sil sil) => sil is >= Sil.One and <= Sil.Four
        ? new() { Sil = sil }
        : throw Guard.OutOfRange(nameof(sil), sil, "from One to Four");

    /// <inheritdoc/>
    public bool Equals(SafetyTarget other) => AveragePfd == other.AveragePfd && Sil == other.Sil;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(AveragePfd, Sil);
}

namespace Reliability.Safety;

/// <summary>What a function must achieve: a PFDavg in low demand, or a PFH in high. The default is a PFDavg of zero.</summary>
public readonly partial record struct SafetyTarget
{
    /// <summary>The highest PFDavg allowed. Where only a <see cref="Sil"/> is set, it is just inside that band.</summary>
    public Probability AveragePfd
    {
        get => field == Probability.Zero && Sil != Sil.None && Pfh is null ? Probability.FromFraction(JustInside(Sil, DemandMode.Low)) : field;
        init;
    }

    /// <summary>The highest PFH allowed. Where it is set, the function is in high demand, and <see cref="AveragePfd"/> plays no part.</summary>
    public Rate? Pfh { get; init; }

    /// <summary>The SIL that the architecture and the systematic capability must allow; none for a plain figure.</summary>
    public Sil Sil { get; init => field = Guard.Defined(value, nameof(Sil)); }

    internal DemandMode Mode => Pfh is null ? DemandMode.Low : DemandMode.High;

    /// <summary>The highest PFDavg, or the highest PFH as its figure per hour.</summary>
    internal Probability Allowed => Pfh is { } pfh ? Probability.FromFraction(Math.Min(1, pfh.PerHour)) : AveragePfd;

    /// <summary>A PFDavg that must not be exceeded.</summary>
    /// <param name="averagePfd">The highest allowed.</param>
    public static SafetyTarget FromPfd(Probability averagePfd) => new() { AveragePfd = averagePfd };

    /// <summary>A PFDavg just inside a band, and an architecture that allows it.</summary>
    /// <param name="sil">From 1 to 4.</param>
    public static SafetyTarget FromSil(Sil sil) => sil is >= Sil.One and <= Sil.Four
        ? new() { Sil = sil }
        : throw Guard.OutOfRange(nameof(sil), sil, "from One to Four");

    /// <summary>A figure just inside a band, and an architecture that allows it.</summary>
    /// <param name="sil">From 1 to 4.</param>
    /// <param name="mode">Decides between PFDavg and PFH.</param>
    public static SafetyTarget FromSil(Sil sil, DemandMode mode) =>
        Guard.Defined(mode) == DemandMode.Low ? FromSil(sil) : FromSil(sil) with { Pfh = new(JustInside(sil, mode)) };

    /// <summary>A PFH that must not be exceeded.</summary>
    /// <param name="pfh">The highest rate of dangerous failure allowed while the function works.</param>
    public static SafetyTarget FromPfh(Rate pfh) => new() { Pfh = pfh };

    /// <inheritdoc/>
    public bool Equals(SafetyTarget other) => AveragePfd == other.AveragePfd && Sil == other.Sil && Pfh == other.Pfh;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(AveragePfd, Sil, Pfh);

    private static double JustInside(Sil sil, DemandMode mode) => SilBands.Edge(sil, mode) * (1 - (10 * SilBands.Rounding));
}

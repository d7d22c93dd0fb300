namespace Reliability.Safety;

/// <summary>The failure rates of one channel of a voted group. The default never fails.</summary>
public readonly partial record struct Channel
{
    /// <summary>λDU: dangerous failures that only a test finds.</summary>
    public Rate DangerousUndetected { get; init => field = Plausible(value, nameof(DangerousUndetected)); }

    /// <summary>λDD: dangerous failures that the diagnostics find at once.</summary>
    public Rate DangerousDetected { get; init => field = Plausible(value, nameof(DangerousDetected)); }

    /// <summary>λS: failures that vote for a trip.</summary>
    public Rate Safe { get; init => field = Plausible(value, nameof(Safe)); }

    /// <summary>The type, for the architectural limit.</summary>
    public ElementType Type { get; init => field = Guard.Defined(value, nameof(Type)); }

    /// <summary>(λS + λDD)/(λS + λDD + λDU); zero if all the rates are.</summary>
    public Probability SafeFailureFraction =>
        Safe.PerHour + DangerousDetected.PerHour is double benign and > 0 ? Probability.FromOdds(benign, DangerousUndetected.PerHour) : Probability.Zero;

    /// <summary>A channel from the rates on its data sheet.</summary>
    /// <param name="dangerousUndetected">λDU.</param>
    /// <param name="dangerousDetected">λDD.</param>
    /// <param name="safe">λS, needed for the safe failure fraction and the spurious trip rate.</param>
    /// <param name="type">The type of element.</param>
    public static Channel FromRates(Rate dangerousUndetected, Rate dangerousDetected, Rate safe = default, ElementType type = ElementType.B) => new()
    {
        DangerousUndetected = Plausible(dangerousUndetected, nameof(dangerousUndetected)),
        DangerousDetected = Plausible(dangerousDetected, nameof(dangerousDetected)),
        Safe = Plausible(safe, nameof(safe)),
        Type = Guard.Defined(type),
    };

    /// <summary>A channel from its dangerous rate and diagnostic coverage.</summary>
    /// <param name="dangerousRate">λD.</param>
    /// <param name="diagnosticCoverage">DC, the share of dangerous failures that are detected.</param>
    /// <param name="safe">λS, needed for the safe failure fraction and the spurious trip rate.</param>
    /// <param name="type">The type of element.</param>
    public static Channel FromCoverage(Rate dangerousRate, Probability diagnosticCoverage, Rate safe = default, ElementType type = ElementType.B) =>
        FromRates(Plausible(dangerousRate, nameof(dangerousRate)) * diagnosticCoverage.Complement, dangerousRate * diagnosticCoverage, safe, type);

    // A rate this high is a FIT figure given as per hour.
    private static Rate Plausible(Rate rate, string name) =>
        rate.PerHour <= 1 ? rate : throw Guard.OutOfRange(name, rate, "at most 1 per hour", "For failures per 10⁹ hours, use Rate.FromFit.");
}

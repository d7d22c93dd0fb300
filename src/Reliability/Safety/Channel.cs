namespace Reliability.Safety;

/// <summary>The failure rates of one channel of a voted group, or of one element in such a channel. The default never fails.</summary>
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

    /// <summary>What a report calls it; null for no name.</summary>
    public string? Name { get; init; }

    /// <summary>The share of its undetected failures that a proof test finds; null for the group's.</summary>
    public Probability? ProofTestCoverage { get; init; }

    /// <summary>The share of its undetected failures that a partial stroke finds; null for the group's.</summary>
    public Probability? PartialStrokeCoverage { get; init; }

    /// <summary>Those that <see cref="InSeries"/> joined; null for a channel of one element.</summary>
    public IReadOnlyList<Channel>? Elements { get; init => field = value is null ? null : new ValueList<Channel>(Guard.NotEmpty(value, nameof(Elements))); }

    /// <summary>(λS + λDD)/(λS + λDD + λDU); zero if all the rates are.</summary>
    public Probability SafeFailureFraction =>
        Safe.PerHour + DangerousDetected.PerHour is double benign and > 0 ? Probability.FromOdds(benign, DangerousUndetected.PerHour) : Probability.Zero;

    internal bool AgreesWithElements => Elements is null
        || (Elements.All(element => element.Elements is null) && InSeries(Elements) is var whole
            && (whole.DangerousUndetected, whole.DangerousDetected, whole.Safe, whole.Type) == (DangerousUndetected, DangerousDetected, Safe, Type));

    /// <summary>A channel that fails if any of its elements does, such as a transmitter, a barrier and an input card.</summary>
    /// <remarks>Its rates are their sums. Each keeps its own type and coverage, and the weakest sets the architectural limit.</remarks>
    /// <param name="elements">At least one.</param>
    public static Channel InSeries(params IEnumerable<Channel> elements)
    {
        Channel[] all = [.. Guard.NotEmpty(elements).SelectMany(element => element.Flattened())];
        Rate Sum(Func<Channel, Rate> rate) => Plausible(all.Sum(rate), nameof(elements));
        return new()
        {
            DangerousUndetected = Sum(element => element.DangerousUndetected),
            DangerousDetected = Sum(element => element.DangerousDetected),
            Safe = Sum(element => element.Safe),
            Type = all.All(element => element.Type == ElementType.A) ? ElementType.A : ElementType.B,
            Elements = all,
        };
    }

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

    /// <summary>Its elements, each with any coverage that it takes from the channel; or itself.</summary>
    internal IEnumerable<Channel> Flattened()
    {
        Channel whole = this;
        return Elements?.SelectMany(element => element.Flattened()).Select(element => element with
        {
            ProofTestCoverage = element.ProofTestCoverage ?? whole.ProofTestCoverage,
            PartialStrokeCoverage = element.PartialStrokeCoverage ?? whole.PartialStrokeCoverage,
        }) ?? [this];
    }

    // A rate this high is a FIT figure given as per hour.
    private static Rate Plausible(Rate rate, string name) =>
        rate.PerHour <= 1 ? rate : throw Guard.OutOfRange(name, rate, "at most 1 per hour", "For failures per 10⁹ hours, use Rate.FromFit.");
}

namespace Reliability.Safety;

/// <summary>N channels under an M-out-of-N vote, with how they are tested and repaired. Settings left alone are ideal.</summary>
public sealed partial record VotedGroup : SafetyPart
{
    private readonly ValueList<Channel> channels;

    /// <summary>A group of identical channels, named after its vote until you set <see cref="SafetyPart.Name"/>.</summary>
    /// <param name="voting">How many of how many must work.</param>
    /// <param name="channel">Each channel.</param>
    /// <param name="proofTestInterval">T1; above zero.</param>
    public VotedGroup(Voting voting, Channel channel, Duration proofTestInterval)
        : this(voting, Enumerable.Repeat(channel, voting.Channels), proofTestInterval)
    {
    }

    /// <summary>A group of channels that may differ. Only the exact method takes unlike channels.</summary>
    /// <param name="voting">How many of how many must work.</param>
    /// <param name="channels">As many as the vote has.</param>
    /// <param name="proofTestInterval">T1; above zero.</param>
    public VotedGroup(Voting voting, IEnumerable<Channel> channels, Duration proofTestInterval)
        : base(voting.ToString())
    {
        this.channels = new(Guard.NotEmpty(channels));
        Voting = this.channels.Count == voting.Channels
            ? voting
            : throw Guard.OutOfRange(nameof(channels), this.channels.Count, Guard.Invariant($"{voting.Channels} in number for {voting}"));
        ProofTestInterval = new(Guard.Positive(proofTestInterval));
    }

    /// <summary>How many of how many must work.</summary>
    public Voting Voting { get; }

    /// <summary>The channels.</summary>
    public IReadOnlyList<Channel> Channels => channels;

    /// <summary>T1, the time between proof tests; above zero.</summary>
    public Duration ProofTestInterval { get; init; }

    /// <summary>β: the share of undetected dangerous failures, and of safe ones, that strike all channels at once.</summary>
    public Probability Beta { get; init; }

    /// <summary>βD: the same share for detected dangerous failures.</summary>
    public Probability BetaDetected { get; init; }

    /// <summary>MTTR: the mean time to restore a channel after a failure that shows at once; finite.</summary>
    public Duration MeanTimeToRestore { get; init; }

    /// <summary>MRT: the time to repair a failure that a test found; finite.</summary>
    public Duration MeanRepairTime { get; init; }

    /// <summary>PTC: the share of undetected dangerous failures that a proof test finds; 100% by default.</summary>
    public Probability ProofTestCoverage { get; init; } = Probability.One;

    /// <summary>T2, at which the failures that proof tests miss are found; no shorter than T1. Zero, the default, means not given.</summary>
    public Duration OverhaulInterval { get; init; }

    /// <summary>The share of undetected dangerous failures that a partial-stroke test finds; at most <see cref="ProofTestCoverage"/>.</summary>
    public Probability PartialStrokeCoverage { get; init; }

    /// <summary>The time between partial-stroke tests. Zero, the default, means not given.</summary>
    public Duration PartialStrokeInterval { get; init; }

    /// <summary>Whether the channels are tested in turn, evenly spread over each interval, rather than together.</summary>
    public bool StaggeredTests { get; init; }

    /// <summary>Who finds a common cause, which matters where tests are staggered. Null is taken as the first test, with a caution.</summary>
    public CommonCauseDiscovery? CommonCauseDiscovery
    {
        get;
        init => field = value is { } chosen ? Guard.Defined(chosen, nameof(CommonCauseDiscovery)) : null;
    }

    /// <summary>The highest SIL that route 1H allows. For unlike channels, that of the weakest.</summary>
    public override Sil ArchitecturalLimit => channels.Min(channel => SilBands.ForArchitecture(channel.Type, channel.SafeFailureFraction, Voting.FaultTolerance));

    internal ReadOnlySpan<Channel> ChannelSpan => channels.AsSpan();

    /// <summary>As in the standard, a group that needs every channel gets no credit for their failing together.</summary>
    internal bool IsRedundant => Voting.FaultTolerance > 0;

    internal bool HasLikeChannels
    {
        get
        {
            foreach (Channel channel in ChannelSpan)
            {
                if (channel.DangerousUndetected != channels[0].DangerousUndetected || channel.DangerousDetected != channels[0].DangerousDetected)
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>The settings that were left at their ideal and flatter the group.</summary>
    internal Cautions Omissions
    {
        get
        {
            Cautions cautions = Cautions.None;
            foreach (Channel channel in ChannelSpan)
            {
                if (IsRedundant && LacksCommonCause(channel))
                {
                    cautions |= Cautions.NoCommonCause;
                }

                if (MeanTimeToRestore == Duration.Zero && (channel.DangerousDetected > Rate.Zero || channel.Safe > Rate.Zero))
                {
                    cautions |= Cautions.NoRestorationTime;
                }
            }

            return cautions;
        }
    }

    /// <summary>The share of undetected failures that waits for a proof test.</summary>
    internal double ProofTestShare => Math.Max(0, ProofTestCoverage.Value - PartialStrokeCoverage.Value);

    internal double LongestProofTestHours => OverhaulInterval > Duration.Zero ? OverhaulInterval.TotalHours : double.PositiveInfinity;

    /// <summary>Two groups built apart are two groups, even if they are equal. A copy made by <c>with</c> that changes nothing is the same one.</summary>
    internal override bool IsSameAs(SafetyPart other) => Equals(other) && ReferenceEquals(channels, ((VotedGroup)other).channels);

    internal override void Validate(string parameter)
    {
        string? problem =
            ProofTestInterval == Duration.Zero ? "ProofTestInterval must be longer than zero"
            : MeanTimeToRestore.IsInfinite ? "MeanTimeToRestore must be finite"
            : MeanRepairTime.IsInfinite ? "MeanRepairTime must be finite"
            : ProofTestCoverage.ComplementValue > 0 && OverhaulInterval == Duration.Zero ? $"a ProofTestCoverage of {ProofTestCoverage} needs an OverhaulInterval"
            : ProofTestInterval.TotalHours > LongestProofTestHours ? $"OverhaulInterval ({OverhaulInterval}) must be no shorter than ProofTestInterval ({ProofTestInterval})"
            : PartialStrokeCoverage.Value > 0 && PartialStrokeInterval == Duration.Zero ? $"a PartialStrokeCoverage of {PartialStrokeCoverage} needs a PartialStrokeInterval"
            : PartialStrokeCoverage.Value > ProofTestCoverage.Value ? $"PartialStrokeCoverage ({PartialStrokeCoverage}) must be no more than ProofTestCoverage ({ProofTestCoverage})"
            : null;
        if (problem is not null)
        {
            throw new ArgumentException($"Group '{Name}': {problem}.", parameter);
        }
    }

    // βD is usually half of β, and can be left out where detected failures would then add under a twentieth.
    private bool LacksCommonCause(Channel channel)
    {
        double undetectedDown = channel.DangerousUndetected == Rate.Zero ? 0 : channel.DangerousUndetected.PerHour * ProofTestInterval.TotalHours / 2;
        double detectedDown = channel.DangerousDetected.PerHour * MeanTimeToRestore.TotalHours;
        return (Beta.Value == 0 && undetectedDown > 0) || (BetaDetected.Value == 0 && detectedDown / 2 > undetectedDown / 20);
    }
}

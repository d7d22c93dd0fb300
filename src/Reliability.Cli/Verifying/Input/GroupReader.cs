using Reliability.Safety;
using static Reliability.Cli.VerifyFields;

namespace Reliability.Cli;

/// <summary>Reads a voted group from its rows. Where they are silent, it takes what is cautious and says so.</summary>
/// <param name="part">The rows.</param>
/// <param name="mode">The function's.</param>
/// <param name="mission">The mission time, if the user has given one.</param>
/// <param name="confidence">Of a rate that is taken from records.</param>
/// <param name="remarks">Takes the assumptions.</param>
internal sealed class GroupReader(PartRows part, DemandMode mode, Duration? mission, Probability confidence, Remarks remarks)
{
    private const string OneForThePart = "The elements of a part share it. Give one value, or make them separate parts.";

    private readonly List<RowReader> rows = part.Rows;

    private bool HasProblems => rows.Exists(row => row.Problems.Count > 0);

    /// <summary>Null if its rows have a problem.</summary>
    public SheetPart? Read()
    {
        Voting voting = Vote();
        var elements = new ElementsReader(part, confidence, remarks);
        Channel channel = elements.Read(voting);
        Duration? interval = rows.Agreed(Interval, row => row.IntervalOrFrequency(Interval), OneForThePart, Fields.TestFrequency);
        if (!rows.Exists(row => row.HasEither(Interval, Fields.TestFrequency)))
        {
            rows[0].Reject(Interval, "the proof test interval is missing.");
        }

        var group = new VotedGroup(voting, channel, interval ?? Duration.Infinite)
        {
            Name = part.Name,
            SystematicCapability = SheetPart.CapabilityOf(part),
            ArchitecturalRoute = RouteOf(),
        };
        group = WithTests(WithRepairs(WithCommonCause(group, channel), channel), channel);

        OnDetectedFault? stated = rows.Agreed(OnDetection, row => row.Choice(OnDetection, Choices.OnDetection), OneForThePart);
        if (stated is null && channel.DangerousDetected > Rate.Zero)
        {
            remarks.Assume(part.Name, "a detected fault leaves its channel failed until it is restored."
                + (mode == DemandMode.High ? " The standard's figure alone takes it to shut the process down." : ""));
        }

        VotedGroup Acting(OnDetectedFault action) => group with
        {
            DetectedFaultAction = action switch
            {
                OnDetectedFault.StaysFailed => DetectedFaultAction.StaysFailed,
                OnDetectedFault.Trips => DetectedFaultAction.TripsChannel,
                _ => null
            },
        };

        var read = new SheetPart(part, Acting(stated ?? OnDetectedFault.StaysFailed), Acting(stated ?? OnDetectedFault.AsInTheStandard))
        {
            Voting = voting,
            TestCost = Cost(),
            Shutdowns = rows.Agreed(TestFields.Shutdowns, row => row.Time(TestFields.Shutdowns), OneForThePart),
            FixedInterval = rows.Agreed(TestFields.Fixed, row => FixedInterval(row, group.ProofTestInterval), OneForThePart),
            Doubts = [.. elements.Doubts],
            KnowsSafeRates = elements.KnowsSafeRates,
            PrintedPfd = mode == DemandMode.Low ? rows.Greatest(CertifiedPfd, row => row.Share(CertifiedPfd)) : null,
        };
        CheckCertifiedSil(read.Exact);
        return HasProblems ? null : read;
    }

    /// <summary>A time; or "yes", for the interval that it has now.</summary>
    private static Duration? FixedInterval(RowReader row, Duration now) => row.Text(TestFields.Fixed).ToUpperInvariant() switch
    {
        "YES" or "Y" or "TRUE" or "X" => now,
        "NO" or "N" or "FALSE" => null,
        _ => row.Time(TestFields.Fixed),
    };

    private Voting Vote()
    {
        Voting? voting = SheetPart.VoteOf(part);
        if (!rows.Exists(row => row.Has(Fields.Voting)))
        {
            remarks.Assume(part.Name, "no vote is given, so it is 1oo1.");
        }

        // A datasheet's fault tolerance is that of one device, and so may be lower than the vote's.
        foreach ((RowReader row, int tolerance) in rows.Given(FaultTolerance, row => row.Count(FaultTolerance)))
        {
            if (tolerance > voting.GetValueOrDefault().FaultTolerance && !HasProblems)
            {
                row.Fail<int>(FaultTolerance,
                    $"is more than a {voting.GetValueOrDefault()} vote has. Give the vote, such as 1oo2, or take the part at its certified figure.");
            }
        }

        return voting.GetValueOrDefault();
    }

    private ArchitecturalRoute RouteOf() => rows.Agreed(Route, row => row.Choice(Route, Choices.Routes), OneForThePart) ?? ArchitecturalRoute.Route1H;

    private VotedGroup WithCommonCause(VotedGroup group, Channel channel)
    {
        Probability? beta = rows.Greatest(Fields.CommonCause, row => row.Share(Fields.CommonCause));
        Probability? betaDetected = rows.Greatest(DetectedCommonCause, row => row.Share(DetectedCommonCause));
        CommonCauseDiscovery? discovery = rows.Agreed(Discovery, row => row.Choice(Discovery, Choices.Discoveries), OneForThePart);
        bool isStaggered = rows.Agreed(Staggered, row => row.YesOrNo(Staggered), OneForThePart) ?? false;
        if (group.Voting.FaultTolerance > 0)
        {
            if (!rows.Exists(row => row.Has(Fields.CommonCause)))
            {
                rows[0].Reject(
                    Fields.CommonCause, $"a {group.Voting} vote needs its β, since common causes usually outweigh all else. Typical values are 2% to 10%.");
            }

            if (betaDetected is null && channel.DangerousDetected > Rate.Zero)
            {
                remarks.Assume(part.Name, "no βD is given, so it is taken as β.");
            }

            if (discovery is null && isStaggered)
            {
                remarks.Assume(part.Name, "a common cause is cleared from each channel only by that channel's own test.");
            }
        }

        return group with
        {
            Beta = beta.GetValueOrDefault(),
            BetaDetected = betaDetected ?? beta.GetValueOrDefault(),
            StaggeredTests = isStaggered,
            CommonCauseDiscovery = discovery ?? CommonCauseDiscovery.EachChannel,
        };
    }

    private VotedGroup WithRepairs(VotedGroup group, Channel channel)
    {
        Duration? restoration = rows.Greatest(Restoration, row => row.TimeOrZero(Restoration)), repair = rows.Greatest(Repair, row => row.TimeOrZero(Repair));
        if (repair is null)
        {
            remarks.Assume(part.Name, restoration is null ? "no repair time is given, so a repair takes none." : "a repair after a test (MRT) takes the MTTR.");
        }
        else if (restoration is null && channel.DangerousDetected + channel.Safe > Rate.Zero)
        {
            remarks.Assume(part.Name, "no MTTR is given, so it is taken as the MRT.");
        }

        return group with { MeanTimeToRestore = restoration ?? repair.GetValueOrDefault(), MeanRepairTime = repair ?? restoration.GetValueOrDefault() };
    }

    private VotedGroup WithTests(VotedGroup group, Channel channel)
    {
        Duration interval = group.ProofTestInterval;
        Duration? stroke = rows.Agreed(StrokeInterval, row => row.Time(StrokeInterval), OneForThePart);
        Duration? bypass = rows.Greatest(Fields.TestDuration, row => row.TimeOrZero(Fields.TestDuration));
        bool isStroked = channel.Elements!.Any(element => element.PartialStrokeCoverage > Probability.Zero);
        if (isStroked && stroke is null && !HasProblems)
        {
            rows[0].Reject(StrokeInterval, "a partial stroke coverage needs the interval of those strokes.");
        }
        else if (!isStroked && stroke is not null)
        {
            remarks.Assume(part.Name, "partial strokes have no coverage, so they earn no credit.");
        }

        if (bypass >= interval)
        {
            rows[0].Reject(Fields.TestDuration, $"a test of {Words.Time(bypass)} does not fit in its interval of {Words.Time(interval)}.");
        }

        return group with
        {
            OverhaulInterval = Overhaul(interval, channel),
            PartialStrokeInterval = isStroked ? stroke.GetValueOrDefault() : default,
            TestDuration = bypass.GetValueOrDefault(),
            LeftDisabled = rows.Greatest(LeftDisabled, row => row.Share(LeftDisabled)).GetValueOrDefault(),
        };
    }

    private Duration Overhaul(Duration interval, Channel channel)
    {
        Duration? overhaul = rows.Agreed(Fields.Overhaul, row => row.Interval(Fields.Overhaul), OneForThePart);
        bool missesSome = channel.Elements!.Any(element => element.ProofTestCoverage < Probability.One);
        if (missesSome && overhaul is null or { IsInfinite: true })
        {
            if (mission is { } life)
            {
                remarks.Assume(part.Name, "what proof tests miss stays until the mission ends.");
                return life > interval ? life : interval;
            }

            if (!HasProblems)
            {
                rows[0].Reject(Fields.Overhaul, "a proof test that misses some failures needs an overhaul interval, or a mission time (--mission).");
            }
        }
        else if (overhaul < interval && !HasProblems)
        {
            rows[0].Reject(
                Fields.Overhaul, $"an overhaul every {Words.Time(overhaul)} comes sooner than the proof test, whose interval is {Words.Time(interval)}.");
        }

        return overhaul is { IsInfinite: false } given ? given : default;
    }

    private (double Amount, string Currency)? Cost()
    {
        (double Amount, string Currency)[] costs = [.. rows.Given(Fields.TestCost, row => row.Money(Fields.TestCost)).Select(entry => entry.Value)];
        if (costs.Length > 1)
        {
            remarks.Assume(part.Name, "the test costs of its elements add.");
        }

        return costs.Length == 0 ? null : (costs.Sum(cost => cost.Amount), costs.Max(cost => cost.Currency)!);
    }

    private void CheckCertifiedSil(SafetyPart group)
    {
        if (rows.Least(CertifiedSil, row => row.Claim(CertifiedSil)) is { } certified && certified != group.ArchitecturalLimitIn(mode))
        {
            remarks.Caution(part.Name,
                $"its rates, type and vote set its architectural limit, and its '{CertifiedSil.Name}' is not used. "
                    + "If that is a systematic capability, give it as one.");
        }
    }
}

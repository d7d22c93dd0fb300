using Reliability.Systems;

namespace Reliability.Safety;

/// <summary>A safety function as a block diagram. Each channel is a series of failure modes, and each kind of mode has its common cause.</summary>
internal sealed class SafetyDiagram
{
    private readonly DemandMode mode;
    private readonly Stage stage;
    private readonly VotedGroup[] alwaysUnderTest;
    private readonly List<(VotedGroup Group, Component Mode)> proofTested = [];

    // A probe is a twin of a detected failure that never fails, wired only into the vote of detected failures. The
    // chance that the probe is critical is the chance that the failure would trip the process.
    private readonly List<(Component Detected, Component Probe)> probes = [];

    // Detected failures that trip nothing, and so count towards the PFH in full.
    private readonly List<Component> unanswered = [];

    /// <param name="parts">The function.</param>
    /// <param name="mode">High demand leaves out the certified parts, and adds the trip probes.</param>
    /// <param name="stage">The last kind of failure to include.</param>
    /// <param name="alwaysUnderTest">Groups whose failures that a proof test would find are left out.</param>
    public SafetyDiagram(SafetyPart[] parts, DemandMode mode = DemandMode.Low, Stage stage = Stage.CommonCause, VotedGroup[]? alwaysUnderTest = null)
    {
        this.mode = mode;
        this.stage = stage;
        this.alwaysUnderTest = alwaysUnderTest ?? [];

        // The number keeps names apart where two parts have the same one.
        Block whole = Block.Series(parts.Select((part, index) => Translate(part, Guard.Invariant($"{index + 1}. {part.Name}"))));
        Model = new(whole, parts.OfType<VotedGroup>().Aggregate(Cautions.None, (all, group) => all | GroupChecks.Omissions(group, mode)), default);
    }

    public SystemModel Model { get; }

    /// <summary>How often M channels come to vote for a trip together: by safe failures, and by detected ones that trip their channel.</summary>
    public static Rate SpuriousTripRate(VotedGroup group)
    {
        Component[] Faults(string kind, Func<Channel, Rate> rateOf) =>
            [.. group.Channels.Select((channel, i) => Component.Revealed(Guard.Invariant($"{kind} {i}"), rateOf(channel), group.MeanTimeToRestore))];

        bool detectedTrip = group.DetectedFaultAction == DetectedFaultAction.TripsChannel;
        Component[] safe = Faults("Safe", channel => channel.Safe), detected = Faults("Detected", channel => detectedTrip ? channel.DangerousDetected : Rate.Zero);
        Block stillRunning = Block.AtLeast(group.Voting.FaultTolerance + 1, safe.Zip(detected, (one, other) => Block.Series(one, other)));

        // Where one channel trips the process, a common cause would only lower the figure, and is given no credit.
        if (group.Voting.Required > 1)
        {
            stillRunning = stillRunning.With(new("Common safe", group.Beta, safe, null)).With(new("Common detected", group.BetaDetected, detected, null));
        }

        return new SystemModel(stillRunning).FailureFrequency(Duration.Infinite);
    }

    /// <summary>
    /// The weights, by leaf, that turn criticalities into frequencies: of all the failures that take the function down,
    /// and of those among them that trip the process instead. Any other detected failure always trips it.
    /// </summary>
    public (double[] Failures, double[] Trips) FrequencyWeights()
    {
        double[] failures = Array.ConvertAll(Model.Lives, life => life is RevealedLife ? 0 : life.FailureRate);
        double[] trips = new double[failures.Length];
        foreach ((Component detected, Component probe) in probes)
        {
            failures[Model.Diagram.LeafOf(detected)] = detected.Life.FailureRate;
            trips[Model.Diagram.LeafOf(probe)] = detected.Life.FailureRate;
        }

        foreach (Component detected in unanswered)
        {
            failures[Model.Diagram.LeafOf(detected)] = detected.Life.FailureRate;
        }

        return (failures, trips);
    }

    public TestedSet Tested(params VotedGroup[] groups) =>
        new(Model, proofTested.Where(entry => groups.Any(entry.Group.IsSameAs)).Select(entry => entry.Mode), groups.Min(group => group.LongestProofTestHours));

    private static Inspection TestOf(VotedGroup group, int channel, Duration interval, bool isProofTest)
    {
        double firstShare = group.StaggeredTests ? (channel + 1.0) / group.Voting.Channels : 1;
        return new(interval.TotalHours * firstShare, interval.TotalHours, 0, group.MeanRepairTime.TotalHours, isProofTest);
    }

    private Block Translate(SafetyPart part, string name) => part is VotedGroup group
        ? Translate(group, name)
        : Component.Fixed(name, Probability.FromFraction(mode == DemandMode.Low ? ((CertifiedPart)part).Figure(mode) : 0));

    private Block Translate(VotedGroup group, string name)
    {
        List<Block>[] modesOf = [.. group.Channels.Select(_ => new List<Block>())];
        List<Block.SharedCause> causes = AddUndetected(group, name, modesOf);
        List<Block> inSeries = stage >= Stage.Detected ? AddDetected(group, name, modesOf) : [];
        Block vote = Block.AtLeast(group.Voting.Required, modesOf.Select(Block.Series));
        return Block.Series([causes.Aggregate(vote, (block, cause) => block.With(cause)), .. inSeries, .. HarmOfTests(group, name)]);
    }

    /// <summary>The bypass, and the chance of being left disabled. Commissioning counts as a test, so that a short mission cannot escape them.</summary>
    private IEnumerable<Block> HarmOfTests(VotedGroup group, string name)
    {
        Duration bypass = alwaysUnderTest.Any(group.IsSameAs) ? Duration.Zero : group.TestDuration, interval = group.ProofTestInterval;
        bool doesHarm = mode == DemandMode.Low && (bypass > Duration.Zero || group.LeftDisabled.Value > 0);
        foreach (int test in Enumerable.Range(0, doesHarm ? group.TestsInInterval : 0))
        {
            Component harm = Component.Hidden(Guard.Invariant($"{name}, bypassed or left disabled by test {test + 1}"), Rate.Zero, interval, new()
            {
                FirstTest = interval.IsInfinite ? null : interval * ((double)test / group.TestsInInterval),
                TestDuration = bypass,
                LeftDisabled = group.LeftDisabled,
            });
            proofTested.Add((group, harm));
            yield return harm;
        }
    }

    /// <summary>Splits each channel's undetected rate by the test that finds it, and returns the common cause of each share.</summary>
    private List<Block.SharedCause> AddUndetected(VotedGroup group, string name, List<Block>[] modesOf)
    {
        var causes = new List<Block.SharedCause>();
        bool hasCause = group.IsRedundant && stage >= Stage.CommonCause;
        UndetectedShares[] shares = [.. group.Channels.Select(channel => UndetectedShares.Of(channel, group))];
        UndetectedShares commonShares = UndetectedShares.Worst(shares);
        void Add(string finder, Func<UndetectedShares, double> shareOf, bool isProofTested, Func<int, Inspection[]> foundBy)
        {
            // A common cause takes its share itself. The stages before it hold only the rest.
            double kept = group.IsRedundant && !hasCause ? group.Beta.ComplementValue : 1;
            kept = isProofTested && alwaysUnderTest.Any(group.IsSameAs) ? 0 : kept;
            double RateOf(int channel, UndetectedShares by) => group.Channels[channel].DangerousUndetected.PerHour * shareOf(by) * kept;
            Component[] members =
            [
                .. shares.Select((own, i) => new Component(Guard.Invariant($"{name}, channel {i + 1}, {finder}"), new ShockLife(RateOf(i, own), foundBy(i)))),
            ];
            foreach ((int channel, Component member) in members.Index())
            {
                modesOf[channel].Add(member);
                if (isProofTested)
                {
                    proofTested.Add((group, member));
                }
            }

            if (hasCause)
            {
                causes.Add(new($"{name}, common cause, {finder}", group.Beta, members, group.CommonCauseDiscovery)
                {
                    Rates = [.. shares.Select((_, i) => RateOf(i, commonShares))],
                });
            }
        }

        Inspection ProofTest(int channel) => TestOf(group, channel, group.ProofTestInterval, isProofTest: true);
        Inspection Stroke(int channel) => TestOf(group, channel, group.PartialStrokeInterval, isProofTest: false);
        Add("found by proof test", by => by.ProofTest, isProofTested: true, channel => [ProofTest(channel)]);
        if (shares.Any(own => own.Stroke > 0))
        {
            Add("found by partial stroke", by => by.Stroke, isProofTested: true, channel => [ProofTest(channel), Stroke(channel)]);
        }

        if (stage >= Stage.Untested && commonShares.Overhaul > 0)
        {
            var overhaul = Inspection.Overhaul(group.OverhaulInterval.TotalHours, group.MeanRepairTime.TotalHours);
            Add("found by overhaul", by => by.Overhaul, isProofTested: false, _ => [overhaul]);
        }

        return causes;
    }

    /// <summary>Adds the detected failures to the channels, and returns the blocks that go in series with the vote.</summary>
    private List<Block> AddDetected(VotedGroup group, string name, List<Block>[] modesOf)
    {
        bool tripsProcess = group.DetectedFaultAction is null;
        bool needsProbes = tripsProcess && mode == DemandMode.High && group.IsRedundant && group.Channels.Any(channel => channel.DangerousUndetected > Rate.Zero);
        Component Detected(string modeName, double rate)
        {
            Component detected = Component.Revealed(modeName, new(rate), group.MeanTimeToRestore);
            unanswered.AddRange(tripsProcess ? [] : [detected]);
            return detected;
        }

        List<Block>[] detectedOf = [.. group.Channels.Select(_ => new List<Block>())];
        void Add(string modeName, double rate, params int[] channels)
        {
            Component detected = Detected(modeName, rate);
            Component probe = Component.Fixed($"{modeName}, probe", Probability.Zero);
            foreach (int channel in channels)
            {
                modesOf[channel].Add(detected);
                detectedOf[channel].AddRange([detected, probe]);
            }

            if (needsProbes)
            {
                probes.Add((detected, probe));
            }
        }

        Probability beta = group.IsRedundant ? group.BetaDetected : Probability.Zero;
        foreach ((int index, Channel channel) in group.Channels.Index())
        {
            Add(Guard.Invariant($"{name}, channel {index + 1}, detected"), group.DetectedDangerRate(channel) * beta.ComplementValue, index);
        }

        var inSeries = new List<Block>();
        if (group.IsRedundant && stage >= Stage.CommonCause)
        {
            // The widest shock defeats the vote by itself, and so needs no probe.
            Shock[] shocks = new NestedShocks([.. group.Channels.Select(channel => group.DetectedDangerRate(channel))]).Shocks;
            inSeries.Add(Detected($"{name}, common cause, detected", CommonCause.RateOf(shocks[0], beta)));
            foreach (Shock shock in shocks.Skip(1).Where(_ => beta.Value > 0))
            {
                string channels = string.Join(", ", shock.Members.Select(channel => channel + 1));
                Add($"{name}, common cause, detected (channels {channels})", CommonCause.RateOf(shock, beta), shock.Members);
            }
        }

        if (needsProbes)
        {
            inSeries.Add(Block.AtLeast(group.Voting.Required, detectedOf.Select(Block.Series)));
        }

        return inSeries;
    }
}

namespace Reliability.Safety;

/// <summary>The shares of a channel's undetected failures, by what finds them first. They add to one.</summary>
internal readonly record struct UndetectedShares(double Stroke, double ProofTest, double Overhaul)
{
    /// <summary>Each element counts by its rate. A coverage is the element's own, or else its channel's, or else the group's.</summary>
    public static UndetectedShares Of(in Channel channel, VotedGroup group)
    {
        Probability proofTest = channel.ProofTestCoverage ?? group.ProofTestCoverage, stroke = channel.PartialStrokeCoverage ?? group.PartialStrokeCoverage;
        if (channel.Elements is null || channel.DangerousUndetected == Rate.Zero)
        {
            return Of(proofTest, stroke);
        }

        UndetectedShares sum = default;
        foreach (Channel element in channel.Elements)
        {
            UndetectedShares own = Of(element.ProofTestCoverage ?? proofTest, element.PartialStrokeCoverage ?? stroke);
            double weight = element.DangerousUndetected / channel.DangerousUndetected;
            sum = new(sum.Stroke + (weight * own.Stroke), sum.ProofTest + (weight * own.ProofTest), sum.Overhaul + (weight * own.Overhaul));
        }

        return sum;
    }

    /// <summary>For a failure that the channels share, the cautious choice is the latest finding among them.</summary>
    public static UndetectedShares Worst(UndetectedShares[] channels)
    {
        double stroke = channels.Min(shares => shares.Stroke), overhaul = channels.Max(shares => shares.Overhaul);
        return channels.All(shares => shares == channels[0]) ? channels[0] : new(stroke, Math.Max(0, 1 - stroke - overhaul), overhaul);
    }

    private static UndetectedShares Of(Probability proofTest, Probability stroke) =>
        new(stroke.Value, Math.Max(0, proofTest.Value - stroke.Value), proofTest.ComplementValue);
}

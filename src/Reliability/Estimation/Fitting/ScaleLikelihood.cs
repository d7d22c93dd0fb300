using Reliability.Numerics;

namespace Reliability.Estimation;

/// <summary>Which bound on a life is wanted.</summary>
internal enum Side
{
    Lower = -1,
    Upper = 1,
}

/// <summary>The likelihood of records at one shape, as a function of the offset, in which it is log-concave. A higher offset is a longer life.</summary>
internal sealed class ScaleLikelihood
{
    private readonly WeibullLikelihood records;
    private readonly Gathered[] intervals;

    // The hazard that working devices gathered at an offset of zero, and its two derivatives by the shape.
    private readonly double exposure, exposureSlope, exposureBend;

    private double? log;

    /// <param name="records">The terms.</param>
    /// <param name="shape">Above zero.</param>
    /// <param name="near">One at a shape nearby, from which to start.</param>
    public ScaleLikelihood(WeibullLikelihood records, double shape, ScaleLikelihood? near = null)
    {
        this.records = records;
        Shape = shape;
        foreach (AgeSpan span in records.Working)
        {
            Gathered hazard = Over(span);
            double amount = span.Count * Math.Exp(hazard.Log);
            exposure += amount;
            exposureSlope += amount * hazard.Slope;
            exposureBend += amount * ((hazard.Slope * hazard.Slope) + hazard.Bend);
        }

        intervals = Array.ConvertAll(records.FailedWithin, Over);
        Offset = records.Failures > 0 ? BestOffset(near) : double.PositiveInfinity;
    }

    public double Shape { get; }

    /// <summary>The likeliest offset; infinite if nothing failed.</summary>
    public double Offset { get; }

    /// <summary>The log-likelihood there, up to a constant: the profile likelihood of the shape.</summary>
    public double Log => log ??= LogAt(Offset);

    /// <summary>The slope of <see cref="Log"/> by the shape, and its second derivative with the sign reversed.</summary>
    public (double Slope, double Bend) ByShape()
    {
        double scale = Math.Exp(-Offset), exact = records.ExactFailures;
        double slope = (exact / Shape) + records.SumOfExactEnds - (scale * exposureSlope);
        double shapeBend = (exact / (Shape * Shape)) + (scale * exposureBend), crossBend = -scale * exposureSlope, offsetBend = scale * exposure;
        foreach (Gathered interval in intervals)
        {
            (double pull, double bend) = PullOf(interval, Offset);
            slope += pull * interval.Slope;
            shapeBend += (bend * interval.Slope * interval.Slope) - (pull * interval.Bend);
            crossBend -= bend * interval.Slope;
            offsetBend += bend;
        }

        return (slope, shapeBend - (crossBend * crossBend / offsetBend));
    }

    /// <summary>The offset, on one side of the best, at which the log-likelihood has fallen by an amount.</summary>
    public double OffsetAfter(double fall, Side side) => fall <= 0
        ? Offset
        : Offset + ((int)side * Search.RootOfIncreasing(distance => ((Log - LogAt(Offset + ((int)side * distance))) / fall) - 1, 0.5));

    /// <summary>A bound on the offset if the shape is known. It is the bound of <see cref="RateEstimate"/>, on ages raised to the shape.</summary>
    public double ExactOffset(Probability confidence, Side side)
    {
        if (side == Side.Upper && records.Failures == 0)
        {
            return double.PositiveInfinity;
        }

        // In terms of the number of failures to be expected among the working devices.
        double OffsetOf(double expected) => Math.Log(exposure / expected);
        double Weight(double expected) => side == Side.Lower ? expected : Pulls(OffsetOf(expected)).Pull;
        double likeliest = (exposure * Math.Exp(-Offset)) + (side == Side.Lower ? 1 : 0);
        var density = new PeakedDensity(
            expected => LogAt(OffsetOf(expected)) + Math.Log(Weight(expected)), likeliest, 1 / Math.Sqrt(records.Failures + 2));
        Probability below = side == Side.Lower ? confidence : confidence.Complement;
        return OffsetOf(density.Quantile(below.Value, below.ComplementValue));
    }

    /// <summary>How hard an interval's failures pull the offset down, and how fast that grows with it.</summary>
    private static (double Pull, double Bend) PullOf(Gathered interval, double offset)
    {
        double hazard = Math.Exp(Math.Min(interval.Log - offset, 700)), pull = Elementary.OverExpM1(hazard);
        return (interval.Count * pull, interval.Count * pull * (pull + hazard - 1));
    }

    private (double Pull, double Bend) Pulls(double offset)
    {
        (double Pull, double Bend) all = (records.ExactFailures, 0);
        foreach (Gathered interval in intervals)
        {
            (double pull, double bend) = PullOf(interval, offset);
            all = (all.Pull + pull, all.Bend + bend);
        }

        return all;
    }

    private double LogAt(double offset)
    {
        double sum = (Shape * records.SumOfExactEnds) - (exposure * Math.Exp(-offset));
        sum += records.ExactFailures > 0 ? records.ExactFailures * (Math.Log(Shape) - offset) : 0;
        foreach (Gathered interval in intervals)
        {
            // ln(1 − e^−D) is ln D where the hazard D is tiny, and that cannot underflow.
            double logHazard = interval.Log - offset;
            sum += interval.Count * (logHazard < -40 ? logHazard : Math.Log(Elementary.Rise(Math.Exp(Math.Min(logHazard, 700)))));
        }

        return sum;
    }

    /// <summary>By Newton's method within a bracket. At the best offset, working devices expect no more failures than there were.</summary>
    private double BestOffset(ScaleLikelihood? near)
    {
        const int MostSteps = 100;
        double tooLow = Math.Log(exposure / records.Failures), tooHigh = double.PositiveInfinity;
        if (intervals.Length == 0)
        {
            return tooLow;
        }

        double offset = near is null ? tooLow : Math.Max(tooLow, near.Offset + Math.Log(exposure / near.exposure));
        for (int step = 0; step < MostSteps; step++)
        {
            (double pull, double bend) = Pulls(offset);
            double expected = exposure * Math.Exp(-offset), move = (expected - pull) / (expected + bend);

            // Convergence is quadratic, so after a step this small the error is below rounding.
            if (!(Math.Abs(move) > 1e-8))
            {
                return double.IsFinite(move) ? offset + move : offset;
            }

            (tooLow, tooHigh) = move > 0 ? (offset, tooHigh) : (tooLow, offset);
            offset = offset + move >= tooLow && offset + move < tooHigh ? offset + move : (tooLow + tooHigh) / 2;
        }

        return offset;
    }

    // Worked out as a growth, so that a narrow span keeps its digits.
    private Gathered Over(AgeSpan span)
    {
        if (double.IsInfinity(span.Width))
        {
            return new(Shape * span.End, span.End, 0, span.Count);
        }

        double share = Elementary.Rise(Shape * span.Width), stretch = span.Width * (1 - share) / share;
        return new((Shape * span.End) + Math.Log(share), span.End + stretch, -stretch * (stretch + span.Width), span.Count);
    }

    /// <summary>The logarithm of the hazard that one device gathers over a span at an offset of zero, and its two derivatives by the shape.</summary>
    private readonly record struct Gathered(double Log, double Slope, double Bend, double Count);
}

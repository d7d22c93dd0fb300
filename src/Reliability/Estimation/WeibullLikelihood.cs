using Reliability.Numerics;

namespace Reliability.Estimation;

/// <summary>
/// The likelihood of censored lives, with ln H(t) = shape·y − offset and y = ln(t/centre). In those two parameters it is
/// log-concave for every kind of censoring, so Newton's method with step halving finds the one maximum.
/// </summary>
internal sealed class WeibullLikelihood
{
    // Each device adds −H at the last age at which it worked. Each failure then adds a density or an interval's chance.
    private readonly List<(double Y, double Count)> working = [];
    private readonly List<(double Y, double Width, double Count)> intervals = [];
    private readonly double exactCount, exactSumY, failures, centre;

    public WeibullLikelihood(LifeRecord[] lives)
    {
        double latestWorking = 0, earliestFailed = double.PositiveInfinity;
        foreach (LifeRecord life in lives.Where(life => life.Count > 0))
        {
            latestWorking = Math.Max(latestWorking, life.LastKnownWorking.TotalHours);
            earliestFailed = Math.Min(earliestFailed, life.FirstKnownFailed.TotalHours);
        }

        if (latestWorking <= earliestFailed)
        {
            throw NoFit(
                double.IsPositiveInfinity(earliestFailed) ? "they hold no failures"
                : latestWorking == 0 ? "every device was found failed at its first test"
                : "no device is known to have outlived a failure, so all the lives could be equal");
        }

        centre = latestWorking;
        foreach (LifeRecord life in lives.Where(life => life.Count > 0))
        {
            double from = life.LastKnownWorking.TotalHours, to = life.FirstKnownFailed.TotalHours, y = Math.Log(from / centre);
            if (from > 0)
            {
                working.Add((y, life.Count));
            }

            if (from == to)
            {
                exactCount += life.Count;
                exactSumY += life.Count * y;
            }
            else if (double.IsFinite(to))
            {
                intervals.Add((Math.Log(to / centre), from > 0 ? Elementary.Log1P((to - from) / from) : double.PositiveInfinity, life.Count));
            }
        }

        failures = exactCount + intervals.Sum(interval => interval.Count);
    }

    public static ArgumentException NoFit(string reason, string name = "lives") =>
        new($"The lives cannot fix a Weibull shape: {reason}. RateEstimate gives the bound on a constant rate that such records do allow.", name);

    public double ScaleHours(Point point) => centre * Math.Exp(point.Offset / point.Shape);

    /// <summary>The best point of a given shape.</summary>
    public Point Profile(double shape)
    {
        // Exact where no life is an interval. No y of a working device is above zero, so the sum cannot overflow.
        double exposure = working.Sum(term => term.Count * Math.Exp(shape * term.Y))
            + intervals.Sum(term => term.Count * Math.Exp(shape * Math.Min(term.Y, 0)) / 2);
        return Climb(At(shape, Math.Log(exposure / failures)), shapeIsFree: false);
    }

    /// <summary>Stops early if the shape leaves the range of a <see cref="Weibull"/>, as it does where there is no maximum.</summary>
    public Point Climb(Point point, bool shapeIsFree)
    {
        for (int iteration = 0; iteration < 500; iteration++)
        {
            double shapeStep = shapeIsFree
                ? (point.ByShape - (point.Cross * point.ByOffset / point.OffsetCurve)) / (point.ShapeCurve - (point.Cross * point.Cross / point.OffsetCurve))
                : 0;
            double offsetStep = (point.ByOffset - (point.Cross * shapeStep)) / point.OffsetCurve;
            Point next = point;
            for (double share = 1; share > 1e-30; share /= 2)
            {
                if (point.Shape + (share * shapeStep) > 0
                    && At(point.Shape + (share * shapeStep), point.Offset + (share * offsetStep)) is var trial
                    && trial.Log >= point.Log - (1e-11 * (1 + Math.Abs(point.Log))))
                {
                    next = trial;
                    break;
                }
            }

            // Convergence is quadratic, so after a step this small the error is below rounding.
            bool converged = Math.Abs(shapeStep) <= 1e-8 * point.Shape && Math.Abs(offsetStep) <= 1e-8 * (1 + Math.Abs(point.Offset));
            point = next;
            if (converged || (shapeIsFree && point.Shape is < Weibull.LeastShape / 1e4 or > Weibull.GreatestShape * 10))
            {
                return point;
            }
        }

        throw NoFit("the likelihood has no clear maximum");
    }

    private Point At(double shape, double offset)
    {
        double sum = 0, sumY = 0, sumYY = 0;
        foreach ((double y, double count) in working)
        {
            double hazard = count * Math.Exp((shape * y) - offset);
            sum += hazard;
            sumY += hazard * y;
            sumYY += hazard * y * y;
        }

        double log = (exactCount * (Math.Log(shape) - offset)) + (shape * exactSumY) - sum;
        double byShape = (exactCount / shape) + exactSumY - sumY, byOffset = sum - exactCount;
        double shapeCurve = (exactCount / (shape * shape)) + sumYY, cross = -sumY, offsetCurve = sum;
        foreach ((double y, double width, double count) in intervals)
        {
            // ln(1 − e^−D), where D is the hazard gathered within the interval. Working with ln D keeps a narrow one's digits.
            double logGathered = (shape * y) - offset + Math.Log(Elementary.Rise(shape * width));
            double gathered = Math.Exp(Math.Min(logGathered, 700));
            double slope = Elementary.OverExpM1(gathered), bend = slope * (slope + gathered - 1);
            double stretch = Elementary.OverExpM1(shape * width) / shape, lever = y + stretch;
            log += count * (logGathered < -40 ? logGathered : Math.Log(Elementary.Rise(gathered)));
            byShape += count * slope * lever;
            byOffset -= count * slope;
            shapeCurve += count * ((bend * lever * lever) + (stretch > 0 ? slope * stretch * (stretch + width) : 0));
            cross -= count * bend * lever;
            offsetCurve += count * bend;
        }

        return new(shape, offset, log, byShape, byOffset, shapeCurve, cross, offsetCurve);
    }

    /// <summary>The log-likelihood up to a constant, its two slopes, and its second derivatives with their signs reversed.</summary>
    public readonly record struct Point(
        double Shape, double Offset, double Log, double ByShape, double ByOffset, double ShapeCurve, double Cross, double OffsetCurve);
}

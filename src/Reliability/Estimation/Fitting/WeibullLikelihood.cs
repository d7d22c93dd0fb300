using Reliability.Numerics;

namespace Reliability.Estimation;

/// <summary>A stretch of age, for some devices.</summary>
/// <param name="End">The logarithm of its last age, over the oldest age of the records.</param>
/// <param name="Width">The logarithm of its last age over its first; infinite if it begins at new.</param>
/// <param name="Count">The devices.</param>
internal readonly record struct AgeSpan(double End, double Width, double Count);

/// <summary>Records as the terms of a likelihood, with the cumulative hazard H written as ln H(t) = shape·ln(t/oldest) − offset.</summary>
/// <remarks>
/// Each device adds the chance of working for as long as it was seen to. Each failure then adds its hazard rate, or the chance
/// of failing within its interval.
/// </remarks>
internal sealed class WeibullLikelihood
{
    /// <summary>A search for a shape goes no further. A bound beyond these counts as open.</summary>
    public const double LeastShape = 1e-6, GreatestShape = 1e6;

    // Ages this close are one age, rounded in two ways.
    private const double SameAge = 1e-6;

    public WeibullLikelihood(IEnumerable<LifeRecord> lives, Observation observation = Observation.FixedTime)
    {
        Lives = Array.FindAll(Guard.NotEmpty(lives), life => life.Checked(nameof(lives)).Count > 0);
        double earliestFailed = double.PositiveInfinity, latestExact = 0;
        foreach (LifeRecord life in Lives)
        {
            Oldest = life.LastKnownWorking > life.EntryAge ? Math.Max(Oldest, life.LastKnownWorking.TotalHours) : Oldest;
            earliestFailed = Math.Min(earliestFailed, life.FirstKnownFailed.TotalHours);
        }

        if (Oldest == 0)
        {
            throw NoFit(double.IsFinite(earliestFailed) ? "every device was found failed at its first test" : "they hold no failures and no time in service");
        }

        List<AgeSpan> failedWithin = [];
        foreach (LifeRecord life in Lives)
        {
            double entry = life.EntryAge.TotalHours, working = life.LastKnownWorking.TotalHours, failed = life.FirstKnownFailed.TotalHours;
            if (working > entry)
            {
                Working.Add(Between(entry, working, life.Count));
            }

            if (working == failed)
            {
                ExactFailures += life.Count;
                SumOfExactEnds += life.Count * Working[^1].End;
                latestExact = Math.Max(latestExact, failed);
            }
            else if (double.IsFinite(failed))
            {
                failedWithin.Add(Between(working, failed, life.Count));
            }
        }

        FailedWithin = [.. failedWithin];
        Failures = ExactFailures + FailedWithin.Sum(span => span.Count);
        bool hasLateEntry = Array.Exists(Lives, life => life.EntryAge > Duration.Zero);
        EndsAtFailure = Failures > 1
            && (observation == Observation.FixedCount || latestExact >= Oldest * (1 - SameAge) || (hasLateEntry && StopsWatchingAtFailure()));
        IsUnbounded = ExactFailures > 0 && Oldest <= earliestFailed;
    }

    public LifeRecord[] Lives { get; }

    /// <summary>The greatest age, in hours, up to which a device was seen to work.</summary>
    public double Oldest { get; }

    public List<AgeSpan> Working { get; } = [];

    public AgeSpan[] FailedWithin { get; }

    public double ExactFailures { get; }

    public double SumOfExactEnds { get; }

    public double Failures { get; }

    /// <summary>Whether a failure ended the records, as it is said to have or as they show.</summary>
    public bool EndsAtFailure { get; }

    /// <summary>Whether a life with no spread at all would explain the records infinitely well.</summary>
    public bool IsUnbounded { get; }

    public static ArgumentException NoFit(string reason, string name = "lives") =>
        new($"The lives cannot fix a Weibull life: {reason}. If the shape is known, use Weibull.FitWithShape; for a constant rate, RateEstimate.", name);

    public ScaleLikelihood At(double shape) => new(this, shape);

    /// <summary>The shape that is likeliest, by Newton's method within a shrinking bracket. Where there is none, one as likely as any.</summary>
    public ScaleLikelihood Climb(ScaleLikelihood start)
    {
        const int MostSteps = 200;
        const double LongestStep = 10, CloseEnough = 1e-10;
        double low = LeastShape, high = GreatestShape;
        ScaleLikelihood here = start;
        for (int step = 0; step < MostSteps; step++)
        {
            (double slope, double bend) = here.ByShape();
            (low, high) = slope > 0 ? (here.Shape, high) : (low, here.Shape);
            double next = here.Shape + (slope / bend);
            bool isInBracket = bend > 0 && next >= low && next <= high;
            next = Math.Clamp(isInBracket ? next : Math.Sqrt(low * high), here.Shape / LongestStep, here.Shape * LongestStep);
            if (Math.Abs(next - here.Shape) <= CloseEnough * here.Shape)
            {
                break;
            }

            here = new(this, next, here);
        }

        return here;
    }

    /// <summary>Whether devices that entered at different ages were all watched for just as long as the last failure took.</summary>
    private bool StopsWatchingAtFailure()
    {
        double LongestWatch(Func<LifeRecord, bool> isOfKind) =>
            Lives.Where(isOfKind).Select(life => life.LastKnownWorking.TotalHours - life.EntryAge.TotalHours).DefaultIfEmpty().Max();
        double ofFailure = LongestWatch(life => life.LastKnownWorking == life.FirstKnownFailed);
        return Math.Abs(LongestWatch(life => life.FirstKnownFailed.IsInfinite) - ofFailure) < SameAge * ofFailure;
    }

    private AgeSpan Between(double from, double to, int count) =>
        new(Math.Log(to / Oldest), from > 0 ? Elementary.Log1P((to - from) / from) : double.PositiveInfinity, count);
}

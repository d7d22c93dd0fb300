namespace Reliability.Systems;

/// <summary>The stretch of time that an average covers: a mission from new, or one common period of the long run.</summary>
internal readonly record struct Horizon(double Hours, bool LongRun)
{
    public const int MostDates = 2_000_000;

    public static Horizon Of(Duration missionTime, IEnumerable<Life> lives)
    {
        Inspection[] dates = DatesOf(lives);
        double hours = missionTime.IsInfinite ? CommonPeriod(dates) : Guard.Positive(missionTime);
        if (double.IsFinite(hours) && dates.Sum(inspection => hours / inspection.Interval) <= MostDates)
        {
            return new(hours, missionTime.IsInfinite);
        }

        throw new ArgumentOutOfRangeException(nameof(missionTime), missionTime.IsInfinite
            ? Guard.Invariant($"missionTime is infinite, but the test intervals do not repeat together within {MostDates:N0} test dates, which is the limit. Give a finite missionTime.")
            : Guard.Invariant($"missionTime ({missionTime}) holds more than {MostDates:N0} test dates, which is the limit. Give a shorter one, or Duration.Infinite for the long run."));
    }

    /// <summary>Whether the long run of some lives repeats within a number of dates.</summary>
    public static bool RepeatsWithin(int mostDates, IEnumerable<Life> lives)
    {
        Inspection[] dates = DatesOf(lives);
        double period = CommonPeriod(dates);
        return dates.Sum(inspection => period / inspection.Interval) <= mostDates;
    }

    public static Inspection[] DatesOf(IEnumerable<Life> lives) => [.. lives.SelectMany(life => life.Inspections).Where(inspection => inspection.Happens).Distinct()];

    // Infinite if there is none within the limit.
    private static double CommonPeriod(Inspection[] dates)
    {
        double period = dates.Length == 0 ? 1 : dates.Max(inspection => inspection.Interval);
        foreach (double interval in dates.Select(inspection => inspection.Interval).Distinct())
        {
            double ratio = period / interval;
            int repeats = 1;
            while (!(Math.Abs(Math.Round(repeats * ratio) - (repeats * ratio)) <= TestDates.Rounding * repeats * ratio))
            {
                if (!(++repeats * ratio <= MostDates))
                {
                    return double.PositiveInfinity;
                }
            }

            period *= repeats;
        }

        return period;
    }
}

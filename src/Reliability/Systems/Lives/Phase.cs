using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability.Systems.Lives;

/// <summary>A leaf between two of its dates, over which its unavailability is smooth.</summary>
/// <remarks>
/// At Start it is failed, working and at risk, or working for good, with these three chances. The part at risk then decays
/// at Rate. A leaf that is no such exponential has a <see cref="Curve"/> instead, and Rate is only the fastest that it changes.
/// A time is an origin and an offset, which are kept apart so that a late date does not cost the offset its digits.
/// </remarks>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly record struct Phase(double Start, double End, double Failed, double AtRisk, double Rate, double Safe = 0, Curve? Curve = null)
{
    // Wide enough for any vector.
    private const int MostLanes = 32;

    public static Phase Constant(Probability failure) => new(0, double.PositiveInfinity, failure.Value, 0, 0, failure.ComplementValue);

    /// <summary>Unchanged until a date, and with no safe part.</summary>
    public static Phase Steady(Probability failure, double end) => new(0, end, failure.Value, failure.ComplementValue, 0);

    /// <summary>Working since a date, and failing at a rate. In the long run the date may be −∞.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Phase Since(double date, double end, double rate)
    {
        double failed = double.IsFinite(date) || rate == 0 ? 0 : 1;
        return double.IsFinite(date) ? new(date, end, 0, 1, rate) : new(0, end, failed, 1 - failed, 0);
    }

    public static Phase Of(Curve curve, double start, double end, double fastestRate = 0) => new(start, end, 0, 0, fastestRate, 0, curve);

    /// <summary>Two independent failure modes of one component. Neither has a safe part or a curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Phase Either(in Phase first, in Phase second)
    {
        double start = Math.Max(first.Start, second.Start);
        (double firstFails, double firstWorks) = first.StateAt(start);
        (double secondFails, double secondWorks) = second.StateAt(start);
        return new(start, Math.Min(first.End, second.End), firstFails + (firstWorks * secondFails), firstWorks * secondWorks, first.Rate + second.Rate);
    }

    /// <summary>Whether a time is its start, to rounding.</summary>
    public bool StartsAt(double time) => time - Start <= 4 * TestDates.Rounding * time;

    [MethodImpl(Jit.HotLoop)]
    public double FailsAt(double origin, double offset = 0) => Math.Min(1, Fails(origin, new OneLane(offset)).Value);

    /// <summary>The rate times the hours since the start.</summary>
    public double ExposureAt(double time) => time > Start ? Rate * (time - Start) : 0;

    public double WorksAt(double origin, double offset = 0) => Works(origin, new OneLane(offset)).Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Fails<T>(double origin, T offset)
        where T : struct, ILanes<T>
    {
        if (Curve is not null)
        {
            return InEachLane(static (curve, hours) => curve.Fails(hours), origin, offset);
        }

        return Rate == 0 ? T.Of(Failed) : T.MultiplyAdd(T.Of(AtRisk), Elementary.Rise(Exposure(origin, offset)), Failed);
    }

    /// <summary>At a few vectors of equally spaced times. Each loses the same share of what was left at the one before, which spares an exponential.</summary>
    /// <param name="origin">The start of the offsets.</param>
    /// <param name="offsets">Each is the one before plus a gap.</param>
    /// <param name="lostInGap">1 − e^(−Rate·gap).</param>
    /// <param name="chances">Receives the chances of failure.</param>
    [MethodImpl(Jit.HotLoop)]
    public void FailsInSteps<T>(double origin, ReadOnlySpan<T> offsets, double lostInGap, Span<T> chances)
        where T : struct, ILanes<T>
    {
        if (Curve is not null)
        {
            for (int i = 0; i < offsets.Length; i++)
            {
                chances[i] = InEachLane(static (curve, hours) => curve.Fails(hours), origin, offsets[i]);
            }

            return;
        }

        T lost = Elementary.Rise(Exposure(origin, offsets[0])), keptInGap = T.Of(1 - lostInGap), atRisk = T.Of(AtRisk);
        for (int i = 0; i < chances.Length; i++)
        {
            chances[i] = T.MultiplyAdd(atRisk, lost, Failed);
            lost = T.MultiplyAdd(lost, keptInGap, lostInGap);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Works<T>(double origin, T offset)
        where T : struct, ILanes<T>
    {
        if (Curve is not null)
        {
            return InEachLane(static (curve, hours) => curve.Works(hours), origin, offset);
        }

        return Rate == 0 ? T.Of(AtRisk + Safe) : T.MultiplyAdd(T.Of(AtRisk), T.Exp(T.Of(0) - Exposure(origin, offset)), Safe);
    }

    /// <summary>One of the curve's functions, at a time in each lane.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public T InEachLane<T>(Func<Curve, double, double> function, double origin, T offset)
        where T : struct, ILanes<T>
    {
        Span<double> lanes = stackalloc double[MostLanes];
        offset.Store(ref lanes[0], 0);
        double before = StartsAt(origin) ? 0 : origin - Start;
        for (int lane = 0; lane < T.Count; lane++)
        {
            lanes[lane] = function(Curve!, before + lanes[lane]);
        }

        return T.Load(in lanes[0], 0);
    }

    /// <summary>A phase has often not changed since its start, which spares two exponentials.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Fails, double Works) StateAt(double time) =>
        Curve is null && (Rate == 0 || time <= Start) ? (Math.Min(1, Failed), AtRisk + Safe) : (FailsAt(time), WorksAt(time));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Exposure<T>(double origin, T offset)
        where T : struct, ILanes<T> => T.Of(Rate) * (T.Of(origin > Start ? origin - Start : 0) + offset);
}

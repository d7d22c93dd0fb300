using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability.Systems.Lives;

/// <summary>A leaf between two of its dates, over which its unavailability is smooth and only rises.</summary>
/// <remarks>
/// At Start it is failed, working and at risk, or working for good, with these three chances. The part at risk then decays
/// at Rate. A leaf that is no such exponential has a <see cref="Curve"/> instead, and Rate is only the fastest that it changes.
/// A time is an origin and an offset, which are kept apart so that a late date does not cost the offset its digits.
/// </remarks>
internal readonly record struct Phase(double Start, double End, double Failed, double AtRisk, double Rate, double Safe = 0, Curve? Curve = null)
{
    // Wide enough for any vector.
    private const int MostLanes = 32;

    public static Phase Constant(Probability failure) => new(0, double.PositiveInfinity, failure.Value, 0, 0, failure.ComplementValue);

    /// <summary>Unchanged until a date, and with no safe part.</summary>
    public static Phase Steady(Probability failure, double end) => new(0, end, failure.Value, failure.ComplementValue, 0);

    /// <summary>Working since a date, and failing at a rate. In the long run the date may be −∞.</summary>
    public static Phase Since(double date, double end, double rate) =>
        double.IsFinite(date) ? new(date, end, 0, 1, rate) : Steady(rate > 0 ? Probability.One : Probability.Zero, end);

    public static Phase Of(Curve curve, double start, double end, double fastestRate = 0) => new(start, end, 0, 0, fastestRate, 0, curve);

    /// <summary>Two independent failure modes of one component. Neither has a safe part or a curve.</summary>
    public static Phase Either(Phase first, Phase second)
    {
        double start = Math.Max(first.Start, second.Start);
        double works = first.WorksAt(start);
        return new(
            start,
            Math.Min(first.End, second.End),
            first.FailsAt(start) + (works * second.FailsAt(start)),
            works * second.WorksAt(start),
            first.Rate + second.Rate);
    }

    /// <summary>Whether a time is its start, to rounding.</summary>
    public bool StartsAt(double time) => time - Start <= 4 * TestDates.Rounding * time;

    [MethodImpl(Jit.HotLoop)]
    public double FailsAt(double origin, double offset = 0) => Math.Min(1, Fails(origin, new OneLane(offset)).Value);

    public double WorksAt(double time) => Works(time, default(OneLane)).Value;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Exposure<T>(double origin, T offset)
        where T : struct, ILanes<T> => T.Of(Rate) * (T.Of(origin > Start ? origin - Start : 0) + offset);
}

using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability.Systems;

/// <summary>
/// A component between two of its dates. At Start it is failed, working and at risk, or working for good, with these
/// three chances; the part at risk then decays at Rate. So between dates, unavailability only rises.
/// </summary>
internal readonly record struct Phase(double Start, double End, double Failed, double AtRisk, double Rate, double Safe = 0)
{
    public static Phase Constant(Probability failure) => new(0, double.PositiveInfinity, failure.Value, 0, 0, failure.ComplementValue);

    /// <summary>Unchanged until a date, and with no safe part.</summary>
    public static Phase Steady(Probability failure, double end) => new(0, end, failure.Value, failure.ComplementValue, 0);

    /// <summary>Working since a date, and failing at a rate. In the long run the date may be −∞.</summary>
    public static Phase Ageing(double since, double end, double rate) =>
        double.IsFinite(since) ? new(since, end, 0, 1, rate) : Steady(rate > 0 ? Probability.One : Probability.Zero, end);

    /// <summary>Two independent failure modes of one component. Neither has a safe part.</summary>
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

    [MethodImpl(Jit.HotLoop)]
    public double FailsAt(double origin, double offset = 0) => Math.Min(1, Fails(origin, new OneLane(offset)).Value);

    public double WorksAt(double time) => Works(time, default(OneLane)).Value;

    /// <summary>The unavailability at origin + offset. The two are kept apart so that a late date does not cost the offset its digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Fails<T>(double origin, T offset)
        where T : struct, ILanes<T> => Rate == 0 ? T.Of(Failed) : T.MultiplyAdd(T.Of(AtRisk), Elementary.Rise(Exposure(origin, offset)), Failed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Works<T>(double origin, T offset)
        where T : struct, ILanes<T> => Rate == 0 ? T.Of(AtRisk + Safe) : T.MultiplyAdd(T.Of(AtRisk), T.Exp(T.Of(0) - Exposure(origin, offset)), Safe);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Exposure<T>(double origin, T offset)
        where T : struct, ILanes<T> => T.Of(Rate) * (T.Of(Math.Max(0, origin - Start)) + offset);
}

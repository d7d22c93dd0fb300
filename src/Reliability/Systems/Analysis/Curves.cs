using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Reliability.Numerics;
using Reliability.Systems.Lives;
using Reliability.Systems.Logic;

namespace Reliability.Systems.Analysis;

/// <summary>Traces the unavailability over a horizon, a vector of points at a time. Each segment has both of its ends.</summary>
internal static class Curves
{
    /// <param name="structure">The logic.</param>
    /// <param name="lives">By leaf.</param>
    /// <param name="horizon">The time to cover.</param>
    /// <param name="steps">Points are no further apart than the horizon over this number.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static List<CurvePoint> Trace(Structure structure, Life[] lives, Horizon horizon, int steps, CancellationToken cancellation)
    {
        var timeline = Timeline.Whole(lives, horizon, cancellation);
        var points = new List<CurvePoint>(steps + (2 * (int)Horizon.DatesOf(lives).Sum(dates => 1 + (horizon.Hours / dates.Interval))) + 2);
        Action<int> addSegment = Vector512.IsHardwareAccelerated ? Tracer<WideLanes>() : Tracer<NativeLanes>();
        var shape = new SawTooth(structure, lives, cancellation);
        while (timeline.MoveNext())
        {
            addSegment(Math.Max(1, (int)Math.Ceiling(timeline.Length / horizon.Hours * steps)));

            // Worked out as the peak is, so that the two agree to the last bit.
            points.Add(new(new(timeline.End), shape.At(timeline.Phases, timeline.Start, timeline.Length)));
        }

        return points;

        Action<int> Tracer<T>()
            where T : struct, ILanes<T>
        {
            var evaluator = new Evaluator<T>(structure);
            return pieces => AddSegment(evaluator, timeline, pieces, points, cancellation);
        }
    }

    /// <summary>Adds the start of each of some equal pieces.</summary>
    [MethodImpl(Jit.HotLoop)]
    private static void AddSegment<T>(Evaluator<T> evaluator, Timeline segment, int pieces, List<CurvePoint> points, CancellationToken cancellation)
        where T : struct, ILanes<T>
    {
        Span<double> downs = stackalloc double[T.Count], ups = stackalloc double[T.Count], offsets = stackalloc double[T.Count];
        for (int lane = 0; lane < T.Count; lane++)
        {
            offsets[lane] = lane;
        }

        T laneNumbers = T.Load(in offsets[0], 0);
        for (int first = 0; first < pieces; first += T.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            T offset = T.Of(segment.Length) * T.Min((laneNumbers + T.Of(first)) / T.Of(pieces), T.Of(1));
            T down = evaluator.Fails(segment.Phases, segment.Start, offset);
            T up = T.AllAtMost(down, 0.5) ? T.Of(1) - down : evaluator.Both(segment.Phases, segment.Start, offset).Works;
            offset.Store(ref offsets[0], 0);
            down.Store(ref downs[0], 0);
            up.Store(ref ups[0], 0);
            for (int lane = 0; lane < Math.Min(T.Count, pieces - first); lane++)
            {
                points.Add(new(new(segment.Start + offsets[lane]), Probability.FromSides(downs[lane], ups[lane])));
            }
        }
    }
}

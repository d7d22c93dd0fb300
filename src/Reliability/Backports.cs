// What .NET 10 has and .NET 8 lacks. This is the only file that differs between the two targets.
#if !NET9_0_OR_GREATER
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Reliability
{
    internal static class Backports
    {
        extension(double)
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static double MultiplyAddEstimate(double left, double right, double addend) =>
                Fma.IsSupported || AdvSimd.Arm64.IsSupported ? Math.FusedMultiplyAdd(left, right, addend) : (left * right) + addend;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static double MinNative(double left, double right) => left < right ? left : right;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static double MaxNative(double left, double right) => left > right ? left : right;
        }

        extension(Vector)
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static Vector<double> Create(double value) => new(value);

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static Vector<double> MultiplyAddEstimate(Vector<double> left, Vector<double> right, Vector<double> addend) =>
                Fma.IsSupported && Vector<double>.Count == Vector256<double>.Count
                    ? Fma.MultiplyAdd(left.AsVector256(), right.AsVector256(), addend.AsVector256()).AsVector()
                    : (left * right) + addend;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static Vector<double> MinNative(Vector<double> left, Vector<double> right) => Vector.Min(left, right);

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static Vector<double> MaxNative(Vector<double> left, Vector<double> right) => Vector.Max(left, right);

            public static Vector<double> Exp(Vector<double> value) => LaneByLane(value, Vector<double>.Count, Math.Exp);

            public static Vector<double> Log(Vector<double> value) => LaneByLane(value, Vector<double>.Count, Math.Log);
        }

        extension(Vector512)
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static Vector512<double> MultiplyAddEstimate(Vector512<double> left, Vector512<double> right, Vector512<double> addend) =>
                Avx512F.IsSupported ? Avx512F.FusedMultiplyAdd(left, right, addend) : (left * right) + addend;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static Vector512<double> MinNative(Vector512<double> left, Vector512<double> right) => Vector512.Min(left, right);

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static Vector512<double> MaxNative(Vector512<double> left, Vector512<double> right) => Vector512.Max(left, right);

            public static Vector512<double> Exp(Vector512<double> value) => LaneByLane(value, Vector512<double>.Count, Math.Exp);

            public static Vector512<double> Log(Vector512<double> value) => LaneByLane(value, Vector512<double>.Count, Math.Log);
        }

        public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> items) => items.Select((item, index) => (index, item));

        private static TVector LaneByLane<TVector>(TVector value, int lanes, Func<double, double> function)
        {
            for (int lane = 0; lane < lanes; lane++)
            {
                ref double number = ref Unsafe.Add(ref Unsafe.As<TVector, double>(ref value), lane);
                number = function(number);
            }

            return value;
        }
    }
}

namespace System.Runtime.CompilerServices
{
    [AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property, Inherited = false)]
    internal sealed class OverloadResolutionPriorityAttribute(int priority) : Attribute
    {
        public int Priority => priority;
    }
}
#endif

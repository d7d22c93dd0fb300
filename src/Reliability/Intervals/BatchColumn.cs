using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Reliability.Numerics;

namespace Reliability;

/// <summary>The values that a column may hold.</summary>
internal enum BatchRange
{
    Positive,
    NonNegative,
    Fraction,
}

/// <summary>An input span, with the name to blame for it.</summary>
internal readonly ref struct BatchColumn(ReadOnlySpan<double> values, [CallerArgumentExpression(nameof(values))] string name = "")
{
    private readonly ReadOnlySpan<double> values = values;

    public ref readonly double First => ref MemoryMarshal.GetReference(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllIn<T>(T value, BatchRange range)
        where T : struct, ILanes<T> =>
        T.AllWithin(value, range == BatchRange.Positive ? double.Epsilon : 0, range == BatchRange.Fraction ? 1 : double.MaxValue);

    /// <summary>Checks the shape against the destination, and says whether the two are the same memory.</summary>
    public bool IsInPlace(Span<double> destination, string destinationName)
    {
        if (values.Length != destination.Length)
        {
            throw new ArgumentException(
                Guard.Invariant($"{name} has {values.Length} elements and {destinationName} has {destination.Length}; all spans must have the same length."),
                    name);
        }

        bool overlaps = values.Overlaps(destination, out int offset);
        return overlaps && offset != 0
            ? throw new ArgumentException($"{destinationName} partly overlaps {name}; it must be the same span or a separate one.", destinationName)
            : overlaps;
    }

    public void Check(int index, BatchRange range)
    {
        if (!AllIn(new OneLane(values[index]), range))
        {
            string allowed = range switch
            {
                BatchRange.Positive => "a finite number above zero",
                BatchRange.NonNegative => "a finite number, zero or more",
                _ => "from 0 to 1",
            };
            throw new ArgumentOutOfRangeException(name, Guard.Invariant($"{name}[{index}] must be {allowed}, but was {values[index]}."));
        }
    }
}

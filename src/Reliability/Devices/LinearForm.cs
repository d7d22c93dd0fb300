using System.Runtime.CompilerServices;

namespace Reliability;

/// <summary>The rules that all linear forms share.</summary>
internal static class LinearForm
{
    /// <summary>The largest time/MTBF for which the books trust a linear form.</summary>
    public const double Range = 0.05;

    /// <summary>A linear form for a vote ignores that the other channels must still work, an error that grows with their number.</summary>
    private const int ChannelsWithinRange = 4;

    /// <summary>Whether a linear form for some channels is too far from the exact one at x = time/MTBF.</summary>
    public static bool IsOutOfRange(double x, int channels) => x * Math.Max(channels, ChannelsWithinRange) > Range * ChannelsWithinRange;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLinear(this Formula formula)
    {
        if (formula is not (Formula.Exact or Formula.Linear))
        {
            Guard.Throw(nameof(formula), formula, "Exact or Linear");
        }

        return formula == Formula.Linear;
    }

    /// <summary>A linear chance of failure, refused if it is no probability. <paramref name="name"/> is the argument to blame.</summary>
    public static Probability Failure(double chance, string name) => chance <= 1
        ? Probability.FromFraction(chance)
        : throw new ArgumentOutOfRangeException(
            name, Guard.Invariant($"With this {name}, the linear form gives a chance of failure of {chance:G4}, outside 0 to 1. Use Formula.Exact."));
}

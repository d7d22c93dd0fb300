using System.Runtime.CompilerServices;

namespace Reliability;

/// <summary>A failure-finding interval, with how it was found. The default is a zero interval.</summary>
public readonly record struct TestInterval : IFormattable
{
    private const double ShortestPracticalHours = 24;
    private const double FrequentDemandShare = 0.1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TestInterval(double hours, Formula formula = Formula.Exact, Cautions cautions = Cautions.None)
    {
        Interval = new(hours);
        Formula = formula;
        SolverCautions = cautions;
    }

    /// <summary>The time between tests: infinite if none is needed, and zero if only constant testing would do.</summary>
    public Duration Interval { get; init; }

    /// <summary>The form that gave the interval.</summary>
    public Formula Formula { get; init; }

    /// <summary>Reasons to look twice at the interval.</summary>
    public Cautions Cautions
    {
        get => SolverCautions
            | (Interval.IsInfinite ? Cautions.NoTestNeeded : Interval.TotalHours < ShortestPracticalHours ? Cautions.ImpracticallyShort : Cautions.None);
        init => SolverCautions = value & ~(Cautions.NoTestNeeded | Cautions.ImpracticallyShort);
    }

    // Those that the interval alone cannot tell. The rest are worked out on request, to keep them off the hot path.
    private Cautions SolverCautions { get; init; }

    /// <summary>The interval and its cautions, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The interval and its cautions, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        string figure = Interval.IsInfinite ? "No test needed" : $"Test every {text.Of(Interval)}";
        return ResultText.WithCautions(Formula == Formula.Linear ? $"{figure}, by the linear form" : figure, Cautions);
    }

    /// <summary>The interval x·MTBF.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TestInterval FromLifetimes(double x, double mtbfHours, Formula formula, int channels = 1)
    {
        // 0·∞ is a device that never fails, which meets even a target of 100% untested.
        double hours = x * mtbfHours;
        hours = double.IsNaN(hours) ? double.PositiveInfinity : hours;
        bool outOfRange = formula == Formula.Linear && LinearForm.IsOutOfRange(x, channels) && double.IsFinite(hours);
        return new(hours, formula, outOfRange ? Cautions.LinearOutOfRange : Cautions.None);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TestInterval With(Cautions more) => new(Interval.TotalHours, Formula, SolverCautions | more);

    internal TestInterval GivenDemands(Duration meanTimeBetweenDemands) =>
        !Interval.IsInfinite && Interval.TotalHours > FrequentDemandShare * meanTimeBetweenDemands.TotalHours ? With(Cautions.FrequentDemands) : this;
}

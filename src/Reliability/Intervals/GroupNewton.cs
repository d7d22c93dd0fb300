using System.Runtime.CompilerServices;
using Reliability.Numerics;

namespace Reliability;

/// <summary>The quick way to a group's interval, for the usual case: a small vote, and channels that seldom fail between tests.</summary>
/// <remarks>
/// With x = interval/MTBF, the average U and the chance of failure F at the end obey d ln U/d ln x = F/U − 1. So one
/// fixed quadrature gives a value and its slope, and Newton's method in logarithms needs three or four.
/// </remarks>
internal static class GroupNewton
{
    // Within these, F is so near a polynomial of low degree that the 15-point rule is exact to rounding.
    private const int MostChannels = 6;
    private const double MostFailuresInInterval = 4;

    // The error after a step is about the square of that step.
    private const double LastStep = 1e-8;
    private const int MostSteps = 8;

    /// <summary>The x at which the average unavailability is as allowed; null where this way does not apply.</summary>
    public static double? ForAverage(Voting voting, Probability commonCause, double allowed, double guess)
    {
        if (voting.Channels > MostChannels || allowed is < 1e-100 or > 0.5)
        {
            return null;
        }

        double x = guess;
        for (int steps = 0; steps < MostSteps && x * voting.Channels <= MostFailuresInInterval; steps++)
        {
            (double average, double atEnd) = Failure(voting, commonCause, x);
            double step = Math.Log(allowed / average) / ((atEnd / average) - 1);
            x *= Math.Exp(step);
            if (Math.Abs(step) < LastStep)
            {
                return x;
            }
        }

        return null;
    }

    [MethodImpl(Jit.HotLoop)]
    private static (double Average, double AtEnd) Failure(Voting voting, Probability commonCause, double x)
    {
        Span<double> failures = stackalloc double[Quadrature.Points];
        for (int point = 0; point < Quadrature.Points; point += NativeLanes.Count)
        {
            NativeLanes time = NativeLanes.Load(in Quadrature.Nodes[point], 0) * NativeLanes.Of(x);
            NativeLanes channel = Elementary.Rise(time * NativeLanes.Of(commonCause.ComplementValue));
            NativeLanes common = Elementary.Rise(time * NativeLanes.Of(commonCause.Value));
            (common + ((NativeLanes.Of(1) - common) * TooManyFail(voting, channel))).Store(ref failures[point], 0);
        }

        return (Sums.Dot(failures, Quadrature.KronrodWeights), failures[^1]);
    }

    /// <summary>The binomial tail, as qʳ·Σ C(r − 1 + j, j)·(1 − q)ʲ: the r-th failure is found after j channels that work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NativeLanes TooManyFail(Voting voting, NativeLanes fails)
    {
        NativeLanes term = fails, works = NativeLanes.Of(1) - fails;
        for (int failed = 0; failed < voting.FaultTolerance; failed++)
        {
            term *= fails;
        }

        NativeLanes sum = term;
        for (int working = 1; working < voting.Required; working++)
        {
            term *= works * NativeLanes.Of((double)(voting.FaultTolerance + working) / working);
            sum += term;
        }

        return sum;
    }
}

using MathNet.Numerics;

namespace Reliability.Numerics;

/// <summary>Inverts the gamma distribution's smaller tail. MathNet's own inverse throws on some valid inputs.</summary>
internal static class GammaQuantile
{
    /// <summary>The x with the given chances below and above it, for a scale of one. χ²(p, 2a) is twice this.</summary>
    public static double Of(double shape, double below, double above) => Search.RootOfIncreasing(
        x => below <= above ? LogLowerTail(shape, x) - Math.Log(below) : Math.Log(above / SpecialFunctions.GammaUpperRegularized(shape, x)), shape);

    // MathNet takes an x under about 1e-15 as zero; the series' first term is exact there.
    public static double LogLowerTail(double shape, double x) =>
        x < 1e-14 ? (shape * Math.Log(x)) - SpecialFunctions.GammaLn(shape + 1) : Math.Log(SpecialFunctions.GammaLowerRegularized(shape, x));
}

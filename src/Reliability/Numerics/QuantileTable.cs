using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace Reliability.Numerics;

/// <summary>A slow quantile function of a positive quantity, made quick. Its logarithm is nearly straight against the normal score.</summary>
internal sealed class QuantileTable
{
    // No sample lies further out than this.
    private const double FurthestScore = 8, Step = 0.125, Least = 1e-300, Most = 1e300;

    private readonly CubicSpline logByScore;

    /// <param name="quantile">From the chances below and above a value.</param>
    public QuantileTable(Func<double, double, double> quantile)
    {
        double[] scores = Generate.LinearRange(-FurthestScore, Step, FurthestScore);
        double LogAt(double score) => Math.Log(Math.Clamp(quantile(ChanceBelow(score), ChanceBelow(-score)), Least, Most));
        logByScore = CubicSpline.InterpolateNaturalSorted(scores, Array.ConvertAll(scores, LogAt));
    }

    public static double ScoreOf(double chanceBelow) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * chanceBelow);

    public static double ChanceBelow(double score) => SpecialFunctions.Erfc(-score / Constants.Sqrt2) / 2;

    public double At(double chanceBelow) => Math.Exp(logByScore.Interpolate(ScoreOf(chanceBelow)));
}

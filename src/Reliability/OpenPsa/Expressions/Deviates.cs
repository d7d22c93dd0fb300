using MathNet.Numerics;
using Reliability.Numerics;

namespace Reliability.OpenPsa;

/// <summary>The format's random deviates, each as the value that has a given chance below it.</summary>
internal static class Deviates
{
    public static bool Is(string tag) => tag == "histogram" || tag.EndsWith("-deviate", StringComparison.Ordinal);

    /// <summary>For arguments that have no <see cref="Operations.Problem"/>.</summary>
    public static double At(string tag, double[] x, double chance) => tag switch
    {
        "uniform-deviate" => x[0] + (chance * (x[1] - x[0])),
        "normal-deviate" => x[0] + (x[1] * QuantileTable.ScoreOf(chance)),
        "lognormal-deviate" => Lognormal(x)(chance),
        "gamma-deviate" => x[1] * GammaQuantile.Of(x[0], chance, 1 - chance),
        "beta-deviate" => FromOdds(BetaOdds(x, chance, 1 - chance)),
        _ => Histogram(x, chance),
    };

    /// <summary>The same, made quick for many draws with the same arguments.</summary>
    public static Func<double, double> Prepared(string tag, double[] x)
    {
        QuantileTable? table = tag switch
        {
            "gamma-deviate" => new((below, above) => GammaQuantile.Of(x[0], below, above)),
            "beta-deviate" => new((below, above) => BetaOdds(x, below, above)),
            _ => null,
        };
        return tag == "lognormal-deviate" ? Lognormal(x)
            : table is null ? chance => At(tag, x, chance)
            : tag == "gamma-deviate" ? chance => x[1] * table.At(chance)
            : chance => FromOdds(table.At(chance));
    }

    /// <summary>From the mean, the error factor and its level; or from the mean and the standard deviation of the logarithm.</summary>
    private static Func<double, double> Lognormal(double[] x)
    {
        double spread = x.Length == 2 ? x[1] : x[1] == 1 ? 0 : Math.Abs(Math.Log(x[1]) / QuantileTable.ScoreOf(x[2]));
        double centre = x.Length == 2 ? x[0] : Math.Log(x[0]) - (spread * spread / 2);
        return chance => Math.Exp(centre + (spread * QuantileTable.ScoreOf(chance)));
    }

    private static double FromOdds(double odds) => 1 / (1 + (1 / odds));

    // The smaller tail is inverted, so that both ends keep their digits.
    private static double BetaOdds(double[] x, double below, double above) => Search.RootOfIncreasing(
        odds => below <= above
            ? Math.Log(SpecialFunctions.BetaRegularized(x[0], x[1], FromOdds(odds)) / below)
            : Math.Log(above / SpecialFunctions.BetaRegularized(x[1], x[0], FromOdds(1 / odds))),
        x[0] / x[1]);

    /// <summary>The arguments are the lowest bound, and then the upper bound and the outcome of each bin.</summary>
    private static double Histogram(double[] x, double chance)
    {
        double place = x[0] + (chance * (x[^2] - x[0]));
        int bound = 1;
        while (bound < x.Length - 2 && x[bound] < place)
        {
            bound += 2;
        }

        return x[bound + 1];
    }
}

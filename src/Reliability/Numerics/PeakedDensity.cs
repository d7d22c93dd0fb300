using MathNet.Numerics.Integration;

namespace Reliability.Numerics;

/// <summary>A single-peaked density of ln x, known up to a constant, whose tails fall at least exponentially.</summary>
/// <param name="logDensity">The logarithm of the density of ln x, as a function of x.</param>
/// <param name="centre">An x near the peak.</param>
/// <param name="width">No more than the peak's width in ln x.</param>
internal sealed class PeakedDensity(Func<double, double> logDensity, double centre, double width)
{
    private readonly double level = logDensity(centre);

    public double Mean() => centre * Whole(x => x / centre) / Whole(_ => 1);

    public double Quantile(double below, double above)
    {
        double whole = Whole(_ => 1);

        // Each tail is summed outwards from x, never across the peak.
        double Tail(double x, int side) => (x - centre) * side >= 0 ? Outwards(x, side, _ => 1) : whole - Outwards(x, -side, _ => 1);
        return Search.RootOfIncreasing(x => below <= above ? Math.Log(Tail(x, -1) / (below * whole)) : Math.Log(above * whole / Tail(x, 1)), centre);
    }

    private double Whole(Func<double, double> weight) => Outwards(centre, -1, weight) + Outwards(centre, 1, weight);

    // Fixed panels: a log-likelihood of many records is too noisy for an adaptive rule to settle on.
    private double Outwards(double from, int side, Func<double, double> weight)
    {
        double Density(double distance) =>
            from * Math.Exp(side * distance) is var x and > 1e-306 and < 1e306 && Math.Exp(logDensity(x) - level) is var density and > 0
                ? density * weight(x)
                : 0;

        double sum = 0;
        for (double start = 0, panel = width; ; start += panel, panel *= 1.25)
        {
            double part = GaussLegendreRule.Integrate(Density, start, start + panel, 12);
            sum += part;
            if (!(part > 1e-15 * sum))
            {
                return sum;
            }
        }
    }
}

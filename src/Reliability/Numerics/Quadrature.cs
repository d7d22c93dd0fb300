namespace Reliability.Numerics;

/// <summary>Fills <paramref name="values"/> with each function in turn, at the nodes scaled to [start, start + width].</summary>
internal delegate void Integrand(double start, double width, Span<double> values);

/// <summary>
/// Adaptive 7/15-point Gauss-Kronrod integration of several functions at once, to relative accuracy. The first is never negative.
/// MathNet's takes one function and one point at a time, which rules out vector instructions.
/// </summary>
internal sealed class Quadrature(int functions, Integrand integrand, CancellationToken cancellation = default)
{
    /// <summary>Fifteen nodes, and then the end, which has no weight and fills the last vector.</summary>
    public const int Points = 16;

    // The gap between the two rules is the error of the worse one; the better is then good to rounding.
    private const double Gap = 1e-10;

    // Against the running total of the first function, so that neither rounding noise nor a negligible tail is chased.
    private const double Negligible = 1e-15;

    private const int DeepestSplit = 50;

    // A jump or a singularity takes about a hundred. Only an integrand that is itself noisy takes more, and no split can help that.
    private const int MostSplitsOfPiece = 2000;

    private readonly double[] values = new double[functions * Points];
    private readonly double[] estimates = new double[functions];
    private readonly double[] totals = new double[functions];
    private readonly double[] carries = new double[functions];
    private int splits;

    public static ReadOnlySpan<double> Nodes =>
    [
        0.00427231443959368, 0.025446043828620736, 0.06756778832011547, 0.12923440720030277,
        0.20695638226615443, 0.2970774243113014, 0.39610752249605075, 0.5,
        0.6038924775039493, 0.7029225756886985, 0.7930436177338456, 0.8707655927996972,
        0.9324322116798845, 0.9745539561713793, 0.9957276855604064, 1,
    ];

    public static ReadOnlySpan<double> KronrodWeights =>
    [
        0.011467661005264612, 0.03154604631498928, 0.052395005161125094, 0.07032662985776296,
        0.08450236331963396, 0.09517528903239271, 0.10221647003764944, 0.10474107054236391,
        0.10221647003764944, 0.09517528903239271, 0.08450236331963396, 0.07032662985776296,
        0.052395005161125094, 0.03154604631498928, 0.011467661005264612, 0,
    ];

    private static ReadOnlySpan<double> GaussWeights =>
    [
        0, 0.06474248308443485, 0, 0.13985269574463832,
        0, 0.19091502525255946, 0, 0.2089795918367347,
        0, 0.19091502525255946, 0, 0.13985269574463832,
        0, 0.06474248308443485, 0, 0,
    ];

    /// <summary>The integral of one function over [0, length].</summary>
    public static double Of(Func<double, double> function, double length, double fastestRate)
    {
        var quadrature = new Quadrature(1, (start, width, values) =>
        {
            for (int i = 0; i < Points - 1; i++)
            {
                values[i] = function(start + (width * Nodes[i]));
            }
        });
        quadrature.Add(length, fastestRate);
        return quadrature.Total(0);
    }

    /// <summary>Pieces of [0, length] that double in width, so that a fast change at the start cannot fall between nodes.</summary>
    public static double PieceWidth(double start, double length, double firstWidth) =>
        Math.Min(length - start, Math.Max(start, Math.Max(firstWidth, 1e-300)));

    public double Total(int function) => totals[function] + carries[function];

    /// <summary>Adds the integrals over [0, length], over a divisor, where nothing decays faster than e^(−fastestRate·t).</summary>
    public void Add(double length, double fastestRate, double divisor = 1)
    {
        for (double start = 0, width; start < length; start += width)
        {
            width = PieceWidth(start, length, 4 / fastestRate);
            splits = 0;
            AddPiece(start, width, divisor, 0, 0);
        }
    }

    private void AddPiece(double start, double width, double divisor, double parentEstimate, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        integrand(start, width, values);
        double scale = width / divisor;
        bool converged = true;
        for (int f = 0; f < functions; f++)
        {
            ReadOnlySpan<double> samples = values.AsSpan(f * Points, Points);
            estimates[f] = scale * Sums.Dot(samples, KronrodWeights);
            double gap = Math.Abs(estimates[f] - (scale * Sums.Dot(samples, GaussWeights)));
            converged &= !(gap > (Gap * Math.Abs(estimates[f])) + (Negligible * (totals[0] + parentEstimate + estimates[0])) + (1e-305 * (1 + scale)));
        }

        if (!converged && depth < DeepestSplit && splits < MostSplitsOfPiece)
        {
            splits++;
            double known = Math.Max(parentEstimate, estimates[0]);
            AddPiece(start, width / 2, divisor, known, depth + 1);
            AddPiece(start + (width / 2), width / 2, divisor, known, depth + 1);
            return;
        }

        // Compensated, because a mission can have a million pieces.
        for (int f = 0; f < functions; f++)
        {
            double sum = totals[f] + estimates[f];
            carries[f] += Math.MaxMagnitude(totals[f], estimates[f]) - sum + Math.MinMagnitude(totals[f], estimates[f]);
            totals[f] = sum;
        }
    }
}

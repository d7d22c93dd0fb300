namespace Reliability.Systems.Lives;

/// <summary>Devices that are many intervals old, taken together over one interval.</summary>
/// <remarks>
/// An interval is so small a part of their age that their failures are smooth across it. So their sum is known to rounding
/// from a few Chebyshev points, by the barycentric formula (Berrut and Trefethen, 2004), however many cohorts there are.
/// </remarks>
/// <param name="interval">In hours.</param>
/// <param name="share">The chance that the device in place is one of them.</param>
/// <param name="meanFrequencies">At each point: the chance of having failed, over the hours since the test, which keeps its digits near zero.</param>
/// <param name="frequencies">At each point: the failures per hour.</param>
internal sealed class OldCohorts(double interval, double share, double[] meanFrequencies, double[] frequencies)
{
    private const int Count = 12;

    private static readonly double[] Angles = [.. Enumerable.Range(0, Count).Select(i => Math.PI * (i + 0.5) / Count)];
    private static readonly double[] Weights = [.. Angles.Select((angle, i) => (i % 2 == 0 ? 1 : -1) * Math.Sin(angle))];

    /// <summary>As shares of the interval.</summary>
    public static double[] Points { get; } = Array.ConvertAll(Angles, angle => (1 - Math.Cos(angle)) / 2);

    public double Share => share;

    public double Fails(double hours) => hours * Between(meanFrequencies, hours / interval);

    public double FailureFrequency(double hours) => Between(frequencies, hours / interval);

    private static double Between(double[] values, double at)
    {
        double sum = 0, sumOfWeights = 0;
        for (int i = 0; i < Count; i++)
        {
            if (at == Points[i])
            {
                return values[i];
            }

            double weight = Weights[i] / (at - Points[i]);
            sum += weight * values[i];
            sumOfWeights += weight;
        }

        return Math.Max(0, sum / sumOfWeights);
    }
}

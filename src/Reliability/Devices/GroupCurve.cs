using Reliability.Numerics;

namespace Reliability;

/// <summary>Identical channels tested together, as functions of x = time/MTBF, with a beta-factor common cause.</summary>
internal readonly struct GroupCurve(Voting voting, Probability commonCause)
{
    private readonly double failedSets = Choose(voting.Channels, voting.FaultTolerance + 1);

    /// <summary>r, the channels that must fail.</summary>
    public int Order => voting.FaultTolerance + 1;

    public Cautions Cautions => voting.FaultTolerance > 0 && commonCause.Value == 0 ? Cautions.NoCommonCause : Cautions.None;

    public Probability Failure(double x)
    {
        if (double.IsPositiveInfinity(x))
        {
            return Probability.One;
        }

        Probability channel = Probability.Surviving(commonCause.ComplementValue * x);
        Span<double> works = stackalloc double[voting.Channels];
        Span<double> fails = stackalloc double[voting.Channels];
        works.Fill(channel.Value);
        fails.Fill(channel.ComplementValue);
        (double up, double down) = Tally.Tails(voting.Required, works, fails);
        Probability spared = commonCause.Value > 0 ? Probability.Surviving(commonCause.Value * x) : Probability.One;
        return Probability.FromSides(spared.ComplementValue + (spared.Value * down), spared.Value * up);
    }

    public Probability Average(double x)
    {
        if (x is 0 or double.PositiveInfinity)
        {
            return Failure(x);
        }

        // Over [0, 1], so that a tiny x cannot underflow the integral.
        GroupCurve curve = this;
        double down = x <= 100 ? Quadrature.Of(share => curve.Failure(share * x).Value, 1, voting.Channels * x) : 1;
        return Probability.FromSides(down, down <= 0.5 ? 1 - down : UpTime(x) / x);
    }

    /// <summary>The expected time up in [0, x]; at infinity, the mean life.</summary>
    public double UpTime(double x)
    {
        const double AllDead = 60;
        GroupCurve curve = this;
        return Quadrature.Of(time => curve.Failure(time).ComplementValue, Math.Min(x, AllDead), voting.Channels);
    }

    /// <summary>x²·dU/dx, which equals the cost ratio at the cheapest interval.</summary>
    public double MarginalRisk(double x)
    {
        Probability failure = Failure(x);
        return Math.Max(0, failure.Value <= 0.5 ? x * (failure.Value - Average(x).Value) : UpTime(x) - (x * failure.ComplementValue));
    }

    public double LinearFailure(double x) => Independent(x) + (commonCause.Value * x);

    public double LinearAverage(double x) => (Independent(x) / (Order + 1)) + (commonCause.Value * x / 2);

    public double LinearMarginalRisk(double x) => x * ((Independent(x) * Order / (Order + 1)) + (commonCause.Value * x / 2));

    /// <summary>A first guess for a solver: where the larger linear term of the chance of failure reaches a level.</summary>
    public double Reaches(double level) =>
        Math.Min(Math.Pow(level / failedSets, 1.0 / Order), commonCause.Value > 0 ? level / commonCause.Value : double.MaxValue);

    private static double Choose(int n, int k) => k == 0 ? 1 : Choose(n - 1, k - 1) * n / k;

    private double Independent(double x) => failedSets * Math.Pow(commonCause.ComplementValue * x, Order);
}

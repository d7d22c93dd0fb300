namespace Reliability.Tests;

/// <summary>
/// A voted group as a Markov chain, integrated by Runge-Kutta between instant tests. It uses nothing from the library.
/// Each channel has a flag for each way in which it can be failed unseen: one that a partial stroke, a proof test or an
/// overhaul finds. A shock sets the flags of all that it strikes. Each source of detected failures has a flag of its own.
/// </summary>
internal sealed record MarkovGroup(int Required, double[] Undetected, double[] Detected, double RestoreHours, int ProofHours)
{
    private const int Stroke = 0, Proof = 1, Overhaul = 2, Seen = 3;

    public double Beta { get; init; }

    public double BetaDetected { get; init; }

    public double StrokeShare { get; init; }

    public int StrokeHours { get; init; } = int.MaxValue;

    public double MissedShare { get; init; }

    public int OverhaulHours { get; init; } = int.MaxValue;

    public bool Staggered { get; init; }

    public bool EachChannel { get; init; }

    /// <summary>Whether the process runs on after detected failures have defeated the vote.</summary>
    public bool NeverTrips { get; init; }

    private int Channels => Undetected.Length;

    /// <summary>The common shocks as the manual words them, by trying every subset: each rate over β, and a mask of the members struck.</summary>
    public static (double Rate, int Struck)[] Shocks(double[] rates)
    {
        int[] Members(int set) => [.. Enumerable.Range(0, rates.Length).Where(i => (set >> i & 1) == 1)];
        double GeometricMean(int set) => Math.Pow(Members(set).Aggregate(1.0, (product, i) => product * rates[i]), 1.0 / Members(set).Length);
        double[] levels = [.. rates.Select((_, i) => Enumerable.Range(1, (1 << rates.Length) - 1).Where(set => (set >> i & 1) == 1).Max(GeometricMean))];
        double[] steps = [0, .. levels.Order()];
        return [.. steps.Zip(steps[1..], (low, high) => (high - low, levels.Select((level, i) => level > low * (1 + 1e-12) ? 1 << i : 0).Sum())).Where(shock => shock.Item2 != 0)];
    }

    public (double Pfd, double Pfh, double RateWhileWorking) Solve(int missionHours, int stepsPerHour)
    {
        // A flag fails some channels, and any of their tests clears it. A jump sets some flags.
        var flags = new List<(int Channels, int Kind)>();
        int Flag(int channels, int kind)
        {
            if (!flags.Contains((channels, kind)))
            {
                flags.Add((channels, kind));
            }

            return 1 << flags.IndexOf((channels, kind));
        }

        var jumps = new List<(double Rate, int Sets)>();
        foreach (int kind in new[] { Stroke, Proof, Overhaul, Seen })
        {
            (double[] rates, double beta) = kind == Seen ? (Detected, BetaDetected) : (Undetected, Beta);
            double share = kind switch { Stroke => StrokeShare, Proof => 1 - StrokeShare - MissedShare, Overhaul => MissedShare, _ => 1 };
            jumps.AddRange(rates.Index().Where(own => share * own.Item > 0).Select(own => (share * (1 - beta) * own.Item, Flag(1 << own.Index, kind))));
            foreach ((double rate, int struck) in Shocks(rates).Where(shock => share * beta * shock.Rate > 0))
            {
                // A detected shock that strikes one channel is still restored apart from that channel's own failures.
                jumps.Add((share * beta * rate, kind == Seen ? Flag(struck, Seen + 1)
                    : EachChannel ? Enumerable.Range(0, Channels).Where(i => (struck >> i & 1) == 1).Sum(i => Flag(1 << i, kind))
                    : Flag(struck, kind)));
            }
        }

        int states = 1 << flags.Count;
        bool Defeated(int state, bool seenOnly) =>
            Channels - int.PopCount(flags.Where((flag, bit) => (state >> bit & 1) == 1 && (!seenOnly || flag.Kind >= Seen)).Aggregate(0, (all, flag) => all | flag.Channels)) < Required;

        bool[] failed = [.. Enumerable.Range(0, states).Select(state => Defeated(state, false))];
        bool[] tripped = [.. Enumerable.Range(0, states).Select(state => !NeverTrips && Defeated(state, true))];

        // The three extra entries gather the time failed, the number of dangerous failures, and their rate while working.
        double[] Slope(double[] p)
        {
            double[] slope = new double[states + 3];
            void Flow(int from, int to, double rate)
            {
                slope[from] -= p[from] * rate;
                slope[to] += p[from] * rate;
                slope[states + 1] += !failed[from] && failed[to] && !tripped[to] ? p[from] * rate : 0;
            }

            for (int state = 0; state < states; state++)
            {
                slope[states] += failed[state] ? p[state] : 0;
                foreach ((double rate, int sets) in jumps)
                {
                    Flow(state, state | sets, rate);
                }

                for (int bit = 0; bit < flags.Count; bit++)
                {
                    Flow(state, state & ~(1 << bit), flags[bit].Kind >= Seen ? 1 / RestoreHours : 0);
                }
            }

            slope[states + 2] = slope[states + 1] / (1 - slope[states]);
            return slope;
        }

        static double[] Plus(double[] p, double h, double[] slope) => [.. p.Select((value, i) => value + (h * slope[i]))];
        double[] p = new double[states + 3];
        p[0] = 1;
        double step = 1.0 / stepsPerHour;
        for (int hour = 1; hour <= missionHours; hour++)
        {
            for (int i = 0; i < stepsPerHour; i++)
            {
                double[] a = Slope(p), b = Slope(Plus(p, step / 2, a)), c = Slope(Plus(p, step / 2, b)), d = Slope(Plus(p, step, c));
                p = Plus(Plus(Plus(Plus(p, step / 6, a), step / 3, b), step / 3, c), step / 6, d);
            }

            int found = flags.Select((flag, bit) => IsFound(flag.Channels, flag.Kind, hour) ? 1 << bit : 0).Sum();
            foreach (int state in Enumerable.Range(0, states).Where(state => (state & found) != 0))
            {
                (p[state & ~found], p[state]) = (p[state & ~found] + p[state], 0);
            }
        }

        return (p[states] / missionHours, p[states + 1] / missionHours, p[states + 2] / missionHours);
    }

    private bool IsFound(int channels, int kind, int hour)
    {
        bool Due(int every) => Enumerable.Range(0, Channels).Any(c => (channels >> c & 1) == 1 && (hour - (Staggered ? (c + 1L) * every / Channels : 0)) % every == 0);
        return kind switch { Stroke => Due(StrokeHours) || Due(ProofHours), Proof => Due(ProofHours), Overhaul => hour % OverhaulHours == 0, _ => false };
    }
}

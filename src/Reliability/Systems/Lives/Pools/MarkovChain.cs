namespace Reliability.Systems.Lives;

/// <summary>A move from one state of a chain to another, at a rate per hour.</summary>
internal readonly record struct Move(int From, int To, double Rate);

/// <summary>A small continuous-time Markov chain that starts in state zero. No chance is ever subtracted, so a tiny one keeps its digits.</summary>
/// <remarks>
/// A short time is covered by uniformisation (Jensen, 1953), a series of positive terms. A long one is covered by squaring
/// that step's matrix again and again, so a repair of hours and a mission of decades cost a few dozen products.
/// </remarks>
internal sealed class MarkovChain
{
    private const double Negligible = 1e-18, Unchanged = 1e-13, Underflow = 1e-300;

    private readonly int states;
    private readonly Move[] moves;
    private readonly double[] rateOut;
    private readonly double step;

    // The chances of each move over 1, 2, 4… steps, until they no longer change.
    private readonly Lazy<List<double[][]>> doublings;

    public MarkovChain(int states, IEnumerable<Move> moves)
    {
        this.states = states;
        this.moves = [.. moves.Where(move => move.Rate > 0 && move.From != move.To)];
        rateOut = new double[states];
        foreach (Move move in this.moves)
        {
            rateOut[move.From] += move.Rate;
        }

        // A power of two, so that a time splits into steps exactly.
        FastestRate = rateOut.Max();
        step = Math.ScaleB(1, Math.Min(1000, -2 - Math.ILogB(Math.Max(FastestRate, double.Epsilon))));
        doublings = new(Doublings);
    }

    public double FastestRate { get; }

    /// <summary>The hours after which the chances no longer change.</summary>
    public double SettlesAt => Math.ScaleB(step, doublings.Value.Count - 1);

    /// <summary>The chance of each state after some hours, which may be infinite.</summary>
    public double[] At(double hours)
    {
        List<double[][]> matrices = doublings.Value;
        if (hours >= SettlesAt)
        {
            return matrices[^1][0];
        }

        double[] chances = Certainly(0);
        for (int power = matrices.Count - 1; power >= 0; power--)
        {
            if (hours >= Math.ScaleB(step, power))
            {
                hours -= Math.ScaleB(step, power);
                chances = Times(chances, matrices[power]);
            }
        }

        return AfterShortTime(chances, hours);
    }

    /// <summary>How often, per hour, the chain makes the chosen moves.</summary>
    public double Frequency(double[] chances, Func<Move, bool> isChosen) => moves.Where(isChosen).Sum(move => chances[move.From] * move.Rate);

    /// <summary>The mean hours until the last state is first reached. States are taken out one by one, as Grassmann, Taksar and Heyman do (1985).</summary>
    public double MeanTimeToLastState()
    {
        double[][] rates = [.. Enumerable.Range(0, states).Select(_ => new double[states])];
        foreach (Move move in moves)
        {
            rates[move.From][move.To] += move.Rate;
        }

        // Each state's equation is: its rate out × its mean time = its load + Σ rate × the mean time of where that leads.
        double[] load = [.. Enumerable.Repeat(1.0, states)];
        int last = states - 1;
        for (int gone = last - 1; gone > 0; gone--)
        {
            double leaves = rates[gone][..gone].Sum() + rates[gone][last];
            for (int from = 0; from < gone; from++)
            {
                if (rates[from][gone] == 0)
                {
                    continue;
                }

                if (leaves == 0)
                {
                    load[from] = double.PositiveInfinity;
                    continue;
                }

                load[from] += rates[from][gone] / leaves * load[gone];
                foreach (int to in Enumerable.Range(0, gone).Append(last))
                {
                    rates[from][to] += rates[from][gone] * (rates[gone][to] / leaves);
                }
            }
        }

        return load[0] / rates[0][last];
    }

    // Dividing by the sum stops rounding from doubling with every squaring.
    private static double[] Normalised(double[] chances)
    {
        double sum = chances.Sum();
        return Array.ConvertAll(chances, chance => chance / sum);
    }

    private static bool AreAlike(double[][] one, double[][] other) =>
        one.Zip(other).All(rows => rows.First.Zip(rows.Second).All(pair => Math.Abs(pair.First - pair.Second) <= (Unchanged * pair.First) + Underflow));

    private double[] Certainly(int state)
    {
        double[] chances = new double[states];
        chances[state] = 1;
        return chances;
    }

    private List<double[][]> Doublings()
    {
        List<double[][]> matrices = [[.. Enumerable.Range(0, states).Select(state => AfterShortTime(Certainly(state), step))]];
        while ((matrices.Count < 2 || !AreAlike(matrices[^1], matrices[^2])) && double.IsFinite(Math.ScaleB(step, matrices.Count)))
        {
            double[][] last = matrices[^1];
            matrices.Add(Array.ConvertAll(last, row => Times(row, last)));
        }

        return matrices;
    }

    private double[] Times(double[] chances, double[][] matrix)
    {
        double[] product = new double[states];
        for (int from = 0; from < states; from++)
        {
            for (int to = 0; chances[from] > 0 && to < states; to++)
            {
                product[to] += chances[from] * matrix[from][to];
            }
        }

        return Normalised(product);
    }

    /// <summary>
    /// Every state is given the same rate of moving, by moves to itself. The nth term is then for n moves, and normalising
    /// supplies e^(−rate·hours).
    /// </summary>
    private double[] AfterShortTime(double[] chances, double hours)
    {
        double[] sum = [.. chances], term = chances;
        for (int count = 1; term.Where((part, state) => part > Negligible * sum[state]).Any(); count++)
        {
            double[] next = new double[states];
            for (int state = 0; state < states; state++)
            {
                next[state] = term[state] * ((FastestRate - rateOut[state]) * hours / count);
            }

            foreach (Move move in moves)
            {
                next[move.To] += term[move.From] * (move.Rate * hours / count);
            }

            for (int state = 0; state < states; state++)
            {
                sum[state] += next[state];
            }

            term = next;
        }

        return Normalised(sum);
    }
}

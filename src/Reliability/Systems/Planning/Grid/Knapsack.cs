namespace Reliability.Systems.Planning;

/// <summary>The relaxed problem of picking one option for each test, at least cost, with gains in risk that add and must fit an allowance.</summary>
/// <remarks>
/// Put a price on risk, and each test can be picked alone. Whatever the price, that pick's cost plus the price of its
/// excess risk is a floor under every pick that fits: the Lagrangian relaxation (Fisher, 1981).
/// </remarks>
/// <param name="open">By test. <see cref="Narrow"/> removes options from them.</param>
/// <param name="costs">By test and option.</param>
/// <param name="gains">By test and option.</param>
internal sealed class Knapsack(OptionSet[] open, double[][] costs, double[][] gains)
{
    private const int MostPrices = 50;

    /// <summary>After <see cref="Narrow"/>: the price of risk that gave the highest floor.</summary>
    public double Price { get; private set; }

    /// <summary>After <see cref="Narrow"/>: no pick that fits costs less.</summary>
    public double Floor { get; private set; }

    /// <summary>After <see cref="Narrow"/>: a pick that fits.</summary>
    public int[] Fitting { get; private set; } = [];

    /// <summary>Removes every option that cannot be part of a pick that fits and costs less than a ceiling. False if there is no such pick.</summary>
    public bool Narrow(double allowance, double ceiling)
    {
        Pick safest = Best(countsCost: false, price: 1);
        if (safest.Gain > allowance)
        {
            return false;
        }

        DropWorseThan(safest, countsCost: false, price: 1, margin: allowance - safest.Gain);
        Pick relaxed = AtBestPrice(safest, allowance);
        Floor = relaxed.Cost + (Price * (relaxed.Gain - allowance));
        double margin = ceiling - Floor;
        if (margin > 0)
        {
            DropWorseThan(relaxed, countsCost: true, Price, margin);
        }

        return margin > 0;
    }

    /// <summary>The floor is concave in the price. Each step goes to where the lines of a pick that fits and one that does not cross.</summary>
    private Pick AtBestPrice(Pick fitting, double allowance)
    {
        Pick loose = Best(countsCost: true, price: 0), latest = loose;
        fitting = loose.Gain <= allowance ? loose : fitting;
        for (int step = 0; step < MostPrices && loose.Gain > allowance; step++)
        {
            Price = Math.Clamp((fitting.Cost - loose.Cost) / (loose.Gain - fitting.Gain), 0, 1e300);
            latest = Best(countsCost: true, Price);
            if (!(latest.Cost + (Price * latest.Gain) < Incumbent.JustUnder(loose.Cost + (Price * loose.Gain))))
            {
                break;
            }

            if (latest.Gain <= allowance)
            {
                fitting = latest;
            }
            else
            {
                loose = latest;
            }
        }

        Fitting = fitting.Options;
        return latest;
    }

    /// <summary>For each test, the option with the least priced gain, with or without its cost; the longest, if several tie.</summary>
    private Pick Best(bool countsCost, double price)
    {
        int[] options = new int[open.Length];
        double cost = 0, gain = 0;
        for (int test = 0; test < open.Length; test++)
        {
            double least = double.PositiveInfinity;
            foreach (int option in open[test])
            {
                double value = Value(test, option, countsCost, price);
                if (value <= least)
                {
                    least = value;
                    options[test] = option;
                }
            }

            cost += costs[test][options[test]];
            gain += gains[test][options[test]];
        }

        return new(options, cost, gain);
    }

    private void DropWorseThan(Pick best, bool countsCost, double price, double margin)
    {
        for (int test = 0; test < open.Length; test++)
        {
            double least = Value(test, best.Options[test], countsCost, price);
            foreach (int option in open[test])
            {
                if (Value(test, option, countsCost, price) - least > margin)
                {
                    open[test] = open[test].Without(option);
                }
            }
        }
    }

    private double Value(int test, int option, bool countsCost, double price) => (countsCost ? costs[test][option] : 0) + (price * gains[test][option]);

    private readonly record struct Pick(int[] Options, double Cost, double Gain);
}

using Reliability.Systems.Analysis;

namespace Reliability.Systems.Planning;

/// <summary>A choice of one module, in a relaxed problem.</summary>
/// <param name="Cost">A year's.</param>
/// <param name="Risk">What it adds to a sum.</param>
/// <param name="Sketch">From which that was taken.</param>
/// <param name="Options">Null for a stand-in, which is no dearer and no worse than some choices that have not been measured.</param>
internal readonly record struct Entry(double Cost, double Risk, Sketch Sketch, int[]? Options)
{
    private static readonly Sketch Nothing = new(0);

    /// <summary>For a menu whose modules are single tests.</summary>
    public static Entry OfOption(int option, double cost, double risk) => new(cost, risk, Nothing, [option]);
}

/// <summary>The relaxed problem of picking one entry for each module, at least cost, with risks that add and must fit an allowance.</summary>
/// <remarks>
/// Put a price on risk, and each module can be picked alone. Whatever the price, that pick's cost plus the price of its
/// excess risk is a floor under every pick that fits: the Lagrangian relaxation (Fisher, 1981).
/// </remarks>
internal sealed class Menu
{
    private const int MostPrices = 60;

    public Menu(Entry[][] entries, double allowance)
    {
        Entries = entries;
        Allowance = allowance;
        CanFit = Array.TrueForAll(entries, some => some.Length > 0) && Best(costWeight: 0, price: 1).Risk <= allowance;
        if (CanFit)
        {
            FindPrice();
        }
    }

    /// <summary>By module.</summary>
    public Entry[][] Entries { get; }

    public double Allowance { get; }

    public bool CanFit { get; }

    /// <summary>The price of risk that gives the highest floor.</summary>
    public double Price { get; private set; }

    public double Floor { get; private set; } = double.PositiveInfinity;

    /// <summary>By module: the least priced value of its entries.</summary>
    public double[] LeastValues { get; private set; } = [];

    /// <summary>By module: a pick that fits, and is near the floor.</summary>
    public Entry[] Fitting { get; private set; } = [];

    /// <summary>How much picking an entry adds to the floor.</summary>
    public double Excess(int module, in Entry entry) => entry.Cost + (Price * entry.Risk) - LeastValues[module];

    /// <summary>The least priced value among a module's entries that are no stand-ins; infinite if there are none.</summary>
    public double LeastMeasuredValue(int module)
    {
        double least = double.PositiveInfinity;
        foreach (ref readonly Entry entry in Entries[module].AsSpan())
        {
            least = entry.Options is null ? least : Math.Min(least, entry.Cost + (Price * entry.Risk));
        }

        return least;
    }

    /// <summary>The floor is concave in the price. Each step goes to where the lines of a pick that fits and one that does not cross.</summary>
    private void FindPrice()
    {
        Pick loose = Best(costWeight: 1, price: 0), latest = loose;
        Pick fitting = loose.Risk <= Allowance ? loose : Best(costWeight: 0, price: 1);
        for (int step = 0; step < MostPrices && loose.Risk > Allowance; step++)
        {
            Price = Math.Clamp((fitting.Cost - loose.Cost) / (loose.Risk - fitting.Risk), 0, 1e300);
            latest = Best(costWeight: 1, Price);
            double crossing = loose.Cost + (Price * loose.Risk);
            if (!(latest.Cost + (Price * latest.Risk) < crossing - (1e-12 * Math.Abs(crossing))))
            {
                break;
            }

            (fitting, loose) = latest.Risk <= Allowance ? (latest, loose) : (fitting, latest);
        }

        Fitting = fitting.Entries;
        LeastValues = Array.ConvertAll(latest.Entries, entry => entry.Cost + (Price * entry.Risk));
        Floor = latest.Cost + (Price > 0 ? Price * (latest.Risk - Allowance) : 0);
    }

    /// <summary>For each module, the entry of least value. Of equals, the one that is better by the measure that was given no weight.</summary>
    private Pick Best(double costWeight, double price)
    {
        var picked = new Entry[Entries.Length];
        double cost = 0, risk = 0;
        for (int module = 0; module < picked.Length; module++)
        {
            Entry[] entries = Entries[module];
            int best = 0;
            double least = double.PositiveInfinity;
            for (int index = 0; index < entries.Length; index++)
            {
                ref readonly Entry entry = ref entries[index];
                double value = (costWeight * entry.Cost) + (price * entry.Risk);
                if (value < least || (value == least && entry.Cost + entry.Risk < entries[best].Cost + entries[best].Risk))
                {
                    (best, least) = (index, value);
                }
            }

            picked[module] = entries[best];
            cost += entries[best].Cost;
            risk += entries[best].Risk;
        }

        return new(picked, cost, risk);
    }

    private readonly record struct Pick(Entry[] Entries, double Cost, double Risk);
}

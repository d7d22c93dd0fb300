namespace Reliability.Systems.Lives;

/// <summary>One of the nested shocks of a group. It makes up the common rate of its members from one level to the next.</summary>
/// <param name="From">The level of the shock before it; zero for the first.</param>
/// <param name="To">Its own level. Times β, this is the rate at which all its members fail together.</param>
/// <param name="Members">Indices into the group, in order.</param>
internal sealed record Shock(double From, double To, int[] Members);

/// <summary>The beta-factor model for members of unlike rates.</summary>
/// <remarks>
/// The usual rule gives a group β times the geometric mean of its rates, so one good member waters down the common
/// cause of all the others. Here every subset of the group fails together at no less than that rule gives it alone.
/// A member's level is the highest geometric mean of any subset that holds it, and there is a shock for each level,
/// which strikes the members at or above it. No level can fall when a member joins or a rate rises. Equal rates give
/// one shock. This is a shock model in the sense of Marshall and Olkin.
/// </remarks>
internal sealed class NestedShocks
{
    /// <summary>Each level multiplies the size of the decision diagram, so any more are rounded up to these.</summary>
    public const int MostLevels = 16;

    /// <param name="sizes">Each member's rate, or its chance of failure.</param>
    public NestedShocks(double[] sizes)
    {
        double[] ownLevels = Levels(sizes);
        double[] distinct = [.. ownLevels.Distinct().Order()];
        IsRoundedUp = distinct.Length > MostLevels;
        double[] kept = IsRoundedUp ? [.. Enumerable.Range(1, MostLevels).Select(step => distinct[(step * distinct.Length / MostLevels) - 1])] : distinct;

        Shocks = new Shock[kept.Length];
        for (int i = 0; i < kept.Length; i++)
        {
            double from = i == 0 ? 0 : kept[i - 1];
            bool strikesAll = i == 0;
            Shocks[i] = new(from, kept[i], [.. Enumerable.Range(0, sizes.Length).Where(member => strikesAll || ownLevels[member] > from)]);
        }
    }

    /// <summary>The widest first, which strikes every member.</summary>
    public Shock[] Shocks { get; }

    public bool IsRoundedUp { get; }

    // A member's best subset is itself with the few largest: each one that raises the mean.
    private static double[] Levels(double[] sizes)
    {
        double[] largestFirst = [.. sizes.OrderDescending()];
        var levelOf = new Dictionary<double, double>();
        int helpers = 0;
        double sumOfLogs = 0;
        foreach (double size in largestFirst.Distinct())
        {
            double MeanLog() => (sumOfLogs + Math.Log(size)) / (helpers + 1);
            while (largestFirst[helpers] > size && Math.Log(largestFirst[helpers]) > MeanLog())
            {
                sumOfLogs += Math.Log(largestFirst[helpers]);
                helpers++;
            }

            levelOf[size] = helpers == 0 ? size : Math.Clamp(Math.Exp(MeanLog()), size, largestFirst[0]);
        }

        return Array.ConvertAll(sizes, size => levelOf[size]);
    }
}

using Reliability.Systems.Analysis;

namespace Reliability.Systems.Planning;

/// <summary>An option for each test of a module, and its risk under them; null if that is past a limit on dates.</summary>
internal sealed record Choice(int[] Options, Sketch? Risk);

/// <summary>The choices of one module that have been measured so far. The rest are measured only while they could be cheap enough to matter.</summary>
/// <remarks>Costs are by the target's test and then by option, and are infinite for an option that is closed.</remarks>
internal sealed class ChoiceTable
{
    // Of a test's intervals, about this many are ever cheap enough to be measured.
    private const int IntervalsInPlay = 8;
    private const int MostTestsListedAtOnce = 3;

    private readonly Dictionary<int[], Choice> byOptions = new(SameOptions.Comparer);
    private List<(int[] Options, double Cost)> listed = [];
    private double[][]? listedUnder;
    private bool isListComplete;

    /// <param name="module">The module.</param>
    /// <param name="optionsOfTarget">By the target's test.</param>
    /// <param name="mostChoices">A module that would need more measured is a tangle.</param>
    public ChoiceTable(IModule module, Timing[][] optionsOfTarget, double mostChoices)
    {
        Module = module;
        Options = Array.ConvertAll(module.Tests, test => optionsOfTarget[test]);
        double InPlay(Timing[] options) => options.Length * Math.Min(1, (double)IntervalsInPlay / options.DistinctBy(option => option.Hours).Count());
        IsTangle = Options.Length > 1 && Options.Aggregate(1.0, (count, options) => count * InPlay(options)) > mostChoices;
        Descent = (IsTangle || Options.Length > MostTestsListedAtOnce) && module is DiagramModule diagram ? new(this, diagram) : null;
    }

    public IModule Module { get; }

    /// <summary>By the module's test.</summary>
    public Timing[][] Options { get; }

    /// <summary>Whether it has too many choices to list. Its risks are then only estimates.</summary>
    public bool IsTangle { get; }

    /// <summary>Only where listing would be a slow way to find good choices.</summary>
    public Descent? Descent { get; }

    public List<Choice> Measured { get; } = [];

    /// <summary>Those of the measured choices that have no risk, since they are past a limit.</summary>
    public List<Choice> Refused { get; } = [];

    /// <summary>The different outages of the measured choices.</summary>
    public HashSet<double> Outages { get; } = [];

    public double CostOf(int[] options, double[][] costs)
    {
        int[] tests = Module.Tests;
        double sum = 0;
        for (int test = 0; test < options.Length; test++)
        {
            sum += costs[tests[test]][options[test]];
        }

        return sum;
    }

    public Timing[] TimingsOf(int[] options) => [.. options.Select((option, test) => Options[test][option])];

    /// <summary>This module's part of a schedule of the whole target.</summary>
    public int[] PartOf(int[] schedule) => Array.ConvertAll(Module.Tests, test => schedule[test]);

    public Choice Measure(int[] options, Work work)
    {
        if (!byOptions.TryGetValue(options, out Choice? choice))
        {
            choice = byOptions[options] = new(options, Module.Measure(TimingsOf(options), work, isRough: IsTangle));
            Measured.Add(choice);
            if (choice.Risk is { } risk)
            {
                Outages.Add(risk.Outage);
            }
            else
            {
                Refused.Add(choice);
            }
        }

        return choice;
    }

    /// <summary>The cheapest open choices that have not been measured, cheapest first. Of equals, longer intervals come first.</summary>
    public (int[] Options, double Cost)[] CheapestUnmeasured(double[][] costs, int count, Work work)
    {
        // Listing passes every cheaper choice, so more are listed than are asked for, and kept while the costs stay the same.
        double[][] own = Array.ConvertAll(Module.Tests, test => costs[test]);
        bool isSameCosts = listedUnder is not null && own.SequenceEqual(listedUnder);
        (int[] Options, double Cost)[] known = isSameCosts ? [.. listed.Where(choice => !byOptions.ContainsKey(choice.Options)).Take(count)] : [];
        if (isSameCosts && (known.Length == count || isListComplete))
        {
            listed.RemoveRange(0, known.Length > 0 ? listed.IndexOf(known[0]) : listed.Count);
            return known;
        }

        int wanted = isSameCosts ? (2 * count) + 8 : count + 1;
        listed = Listed(own, wanted, work);
        listedUnder = own;
        isListComplete = listed.Count < wanted;
        return [.. listed.Take(count)];
    }

    private List<(int[] Options, double Cost)> Listed(double[][] own, int count, Work work)
    {
        const int WorkOfLookup = 40;
        double[] leastOfRest = new double[own.Length + 1];
        for (int test = own.Length - 1; test >= 0; test--)
        {
            leastOfRest[test] = leastOfRest[test + 1] + own[test].Min();
        }

        // The dearest, and of equals the latest, is at the front.
        PriorityQueue<int[], (double Saving, long Earliness)> found = new();
        int[] options = new int[own.Length];
        double ceiling = double.PositiveInfinity;
        long lookups = 0;
        void Complete(int test, double cost)
        {
            if (test < own.Length)
            {
                for (options[test] = own[test].Length - 1; options[test] >= 0; options[test]--)
                {
                    if (cost + own[test][options[test]] + leastOfRest[test + 1] < ceiling)
                    {
                        Complete(test + 1, cost + own[test][options[test]]);
                    }
                }

                return;
            }

            lookups++;
            if (!byOptions.ContainsKey(options))
            {
                found.Enqueue([.. options], (-cost, -lookups));
                if (found.Count > count)
                {
                    found.Dequeue();
                }

                ceiling = found.Count == count && found.TryPeek(out _, out (double Saving, long) dearest) ? -dearest.Saving : ceiling;
            }
        }

        Complete(0, 0);
        work.Spend(lookups * WorkOfLookup);
        return [.. found.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => (item.Element, -item.Priority.Saving))];
    }
}

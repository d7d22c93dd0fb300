using Reliability.Systems.Lives;

namespace Reliability.Systems.Planning;

/// <summary>Finds dates on which tests together would defeat a vote that none of them defeats alone.</summary>
/// <param name="leaves">The diagram.</param>
/// <param name="movable">The components whose dates are being chosen. Clashes among the others are no fault of the plan.</param>
/// <param name="missionTime">Infinite for the long run.</param>
internal sealed class VoteOutages(DiagramLeaves leaves, HashSet<int> movable, Duration missionTime)
{
    // The usual intervals all repeat within 60 years.
    private const double LongRunHours = 120 * Duration.HoursPerYear, Touching = 1e-6;
    private const int MostDatesOfComponent = 20_000;

    private readonly bool hasVote = Array.Exists(leaves.Blocks, VoteLayout.IsVote);
    private readonly Dictionary<ValueList<int>, bool> verdicts = [];

    /// <param name="lives">By component.</param>
    public bool AreIn(ComponentLife[] lives)
    {
        int[] slow = [.. Enumerable.Range(0, hasVote ? lives.Length : 0).Where(leaf => VoteLayout.TestHoursOf(lives[leaf]) > 0)];
        if (slow.Length < 2 || !slow.Any(movable.Contains))
        {
            return false;
        }

        List<(double Start, double End, int Leaf)> tests = [.. slow.SelectMany(leaf => TestsOf(lives[leaf].Testing.Tests[0], leaf))], underWay = [];
        tests.Sort((one, other) => one.Start.CompareTo(other.Start));
        foreach ((double Start, double End, int Leaf) test in tests)
        {
            underWay.RemoveAll(earlier => earlier.End <= test.Start + Touching);
            underWay.Add(test);
            if (underWay.Count > 1 && DefeatsVote([.. underWay.Select(each => each.Leaf).Order()]))
            {
                return true;
            }
        }

        return false;
    }

    private IEnumerable<(double, double, int)> TestsOf(Inspection test, int leaf) => Enumerable.Range(0, test.Happens ? MostDatesOfComponent : 0)
        .Select(index => test.Date(index))
        .TakeWhile(date => date < (missionTime.IsInfinite ? LongRunHours : missionTime.TotalHours))
        .Select(date => (date, date + test.TestHours, leaf));

    private bool DefeatsVote(int[] underTest)
    {
        var key = new ValueList<int>(underTest);
        if (!verdicts.TryGetValue(key, out bool verdict))
        {
            int[] others = [.. underTest.Where(leaf => !movable.Contains(leaf))];
            IEnumerable<Block> anyway = underTest.SelectMany(leaf => VotesDefeatedBy([leaf])).Concat(VotesDefeatedBy(others));
            verdict = verdicts[key] = VotesDefeatedBy(underTest) is { Count: > 0 } defeated && defeated.Except(anyway).Any();
        }

        return verdict;
    }

    private List<Block> VotesDefeatedBy(int[] underTest)
    {
        HashSet<Block> down = [.. underTest.Select(leaf => leaves.Components[leaf])];
        List<Block> defeated = [];
        foreach (Block block in leaves.Blocks.Where(block => block is not Component && !block.IsNegation))
        {
            if (block.Parts.Length - block.Parts.Count(down.Contains) < block.Required)
            {
                down.Add(block);
                defeated.AddRange(VoteLayout.IsVote(block) ? [block] : []);
            }
        }

        return defeated;
    }
}

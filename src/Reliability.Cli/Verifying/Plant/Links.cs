namespace Reliability.Cli;

internal static class Links
{
    /// <summary>The sets of items that share a key, directly or through others. The order of the items is kept.</summary>
    public static List<T[]> Sets<T>(IReadOnlyList<T> items, Func<T, IEnumerable<object>> keysOf)
    {
        object[][] keys = [.. items.Select(item => keysOf(item).ToArray())];
        Dictionary<object, int[]> holders = keys.Index()
            .SelectMany(item => item.Item, (item, key) => (Key: key, item.Index))
            .GroupBy(use => use.Key, use => use.Index).ToDictionary(uses => uses.Key, uses => uses.ToArray());
        bool[] isTaken = new bool[items.Count];
        List<T[]> sets = [];
        for (int first = 0; first < items.Count; first++)
        {
            if (isTaken[first])
            {
                continue;
            }

            List<int> set = [first];
            isTaken[first] = true;
            for (int next = 0; next < set.Count; next++)
            {
                // A key is followed once, so that one held by every item costs no more than any other.
                foreach (int other in keys[set[next]].SelectMany(key => holders.Remove(key, out int[]? those) ? those : []).Where(other => !isTaken[other]))
                {
                    isTaken[other] = true;
                    set.Add(other);
                }
            }

            sets.Add([.. set.Order().Select(index => items[index])]);
        }

        return sets;
    }
}

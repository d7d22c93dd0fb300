namespace Reliability.Systems.Lives;

/// <summary>One way in which the members that something struck can stand later: some still failed, and the rest mended.</summary>
/// <param name="Members">All that are still failed, in order.</param>
/// <param name="Failed">One of them for each timetable.</param>
/// <param name="Mended">One of the rest for each timetable.</param>
internal sealed record Division(int[] Members, int[] Failed, int[] Mended)
{
    /// <summary>None mended.</summary>
    public static Division Whole(int[] struck, Func<int, Timetable> timetableOf) => new(struck, [.. struck.DistinctBy(timetableOf)], []);

    /// <summary>Every division with someone still failed, the whole first. There are 2ⁿ − 1 for n timetables.</summary>
    public static IEnumerable<Division> All(int[] struck, Func<int, Timetable> timetableOf)
    {
        int[][] alike = [.. struck.GroupBy(timetableOf, (_, members) => members.ToArray())];
        for (int chosen = (1 << alike.Length) - 1; chosen > 0; chosen--)
        {
            ILookup<bool, int[]> byIsFailed = alike.Index().ToLookup(entry => (chosen & (1 << entry.Index)) != 0, entry => entry.Item);
            yield return new(
                [.. byIsFailed[true].SelectMany(members => members).Order()],
                [.. byIsFailed[true].Select(members => members[0])],
                [.. byIsFailed[false].Select(members => members[0])]);
        }
    }

    public bool CanHappen(Func<int, Timetable> timetableOf) =>
        Mended.All(mended => Failed.All(failed => timetableOf(mended).CanBeMendedBefore(timetableOf(failed))));
}

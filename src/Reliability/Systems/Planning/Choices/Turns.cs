namespace Reliability.Systems.Planning;

/// <summary>Puts tests that take time in turn, so that on a common date each ends before that of any backup which was placed earlier begins.</summary>
/// <typeparam name="T">A test, or a tested thing.</typeparam>
internal sealed class Turns<T>
    where T : notnull
{
    private readonly Dictionary<T, double> durations = [];
    private readonly Dictionary<T, HashSet<T>> backups = [];

    /// <param name="branches">Each backs up the others. With each thing is the length of its test, in hours.</param>
    public void AddVote((T Thing, double Hours)[][] branches)
    {
        foreach ((int branch, (T thing, double hours)) in branches.Index().SelectMany(entry => entry.Item, (entry, slow) => (entry.Index, slow)))
        {
            durations[thing] = Math.Max(hours, durations.GetValueOrDefault(thing));
            backups.TryAdd(thing, []);
            backups[thing].UnionWith(branches.Where((_, other) => other != branch).SelectMany(others => others, (_, slow) => slow.Thing));
        }
    }

    /// <summary>The hours by which each is brought forward.</summary>
    /// <param name="canMove">The others keep their dates.</param>
    public Dictionary<T, double> Leads(Func<T, bool> canMove)
    {
        Dictionary<T, double> leads = backups.Keys.Where(thing => !canMove(thing)).ToDictionary(thing => thing, _ => 0.0);
        foreach (T thing in backups.Keys.Where(canMove))
        {
            double own = durations[thing], lead = 0;
            foreach (T other in backups[thing].Where(leads.ContainsKey).OrderBy(other => leads[other]))
            {
                bool overlaps = lead - own < leads[other] && leads[other] - durations[other] < lead;
                lead = overlaps ? leads[other] + own : lead;
            }

            leads[thing] = lead;
        }

        return leads;
    }
}

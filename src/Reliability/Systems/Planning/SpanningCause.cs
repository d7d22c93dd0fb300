using System.Numerics;
using Reliability.Numerics;

namespace Reliability.Systems;

/// <summary>A common cause whose members are in several planned tests, and are mended one by one.</summary>
/// <remarks>
/// Its leaves depend on all those tests at once, so they cannot be sampled test by test. A member can only gain from
/// being tested at every interval still open to it, so that gives a lower bound, which is exact once one is left.
/// </remarks>
internal sealed class SpanningCause
{
    private const int MostValuesRemembered = 4_000_000;

    private readonly PlacedCause cause;
    private readonly Testing[] untested;
    private readonly int[] tests;

    // For each member: its test, or none, and how it is tested under each of that test's intervals.
    private readonly (int? Test, Testing[] Options)[] members;
    private readonly Dictionary<string, NativeLanes[]> remembered = [];

    /// <param name="cause">The cause.</param>
    /// <param name="untested">The components' lives with the planned tests stopped.</param>
    /// <param name="options">By test and then by interval: the components' lives with only that test made.</param>
    /// <param name="testOf">The planned test of each component that has one.</param>
    public SpanningCause(PlacedCause cause, ComponentLife[] untested, Func<int, ComponentLife[][]> options, Dictionary<int, int> testOf)
    {
        this.cause = cause;
        this.untested = cause.TestingIn(untested);
        members = Array.ConvertAll<int, (int?, Testing[])>(
            cause.Members, leaf => testOf.TryGetValue(leaf, out int test) ? (test, [.. options(test).Select(lives => lives[leaf].Testing)]) : (null, []));
        tests = [.. members.Select(member => member.Test).OfType<int>().Distinct()];
    }

    public int FirstLeaf => cause.FirstLeaf;

    public int Leaves => cause.Split.Events.Length;

    /// <summary>Every inspection at whose dates a leaf could change, under any choice.</summary>
    public IEnumerable<Inspection> Inspections => Enumerable.Range(0, members.Length)
        .SelectMany(member => members[member].Options.Select(option => With(member, option)))
        .SelectMany(cause.LivesFor).SelectMany(life => life.Inspections).Distinct();

    public void Forget() => remembered.Clear();

    /// <summary>The unavailabilities under the intervals left in the masks, by block of points and then by leaf.</summary>
    /// <param name="masks">By test.</param>
    /// <param name="samples">The points.</param>
    /// <param name="work">Raised by the rough number of operations that this took.</param>
    public NativeLanes[] Lowest(ulong[] masks, ScheduleSamples samples, ref long work)
    {
        string key = string.Join(",", tests.Select(test => masks[test]));
        if (remembered.TryGetValue(key, out NativeLanes[]? known))
        {
            return known;
        }

        NativeLanes[] values = samples.Of(cause.LivesFor([.. Enumerable.Range(0, members.Length).Select(member => AtEveryInterval(member, masks))]));
        if ((long)remembered.Count * values.Length * NativeLanes.Count > MostValuesRemembered)
        {
            Forget();
        }

        work += 20L * values.Length * NativeLanes.Count * tests.Sum(test => BitOperations.PopCount(masks[test]));
        return remembered[key] = values;
    }

    private Testing[] With(int member, Testing option)
    {
        Testing[] testing = [.. untested];
        testing[member] = option;
        return testing;
    }

    private Testing AtEveryInterval(int member, ulong[] masks)
    {
        if (members[member].Test is not int test)
        {
            return untested[member];
        }

        IEnumerable<Testing> open = members[member].Options.Where((_, option) => (masks[test] & (1UL << option)) != 0);
        return untested[member] with { Tests = [.. open.SelectMany(option => option.Tests)] };
    }
}

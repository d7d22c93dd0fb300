using Reliability.Numerics;
using Reliability.Systems.Lives;

namespace Reliability.Systems.Planning;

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

    /// <summary>The unavailabilities under the open intervals, by block of points and then by leaf.</summary>
    /// <param name="open">By test.</param>
    /// <param name="samples">The points.</param>
    /// <param name="work">Raised by the rough number of operations that this took.</param>
    public NativeLanes[] Lowest(OptionSet[] open, ScheduleSamples samples, ref long work)
    {
        string key = string.Join(",", tests.Select(test => open[test].Bits));
        if (remembered.TryGetValue(key, out NativeLanes[]? known))
        {
            return known;
        }

        NativeLanes[] values = samples.Of(cause.LivesFor([.. Enumerable.Range(0, members.Length).Select(member => AtEveryInterval(member, open))]));
        if ((long)remembered.Count * values.Length * NativeLanes.Count > MostValuesRemembered)
        {
            Forget();
        }

        work += 20L * values.Length * NativeLanes.Count * tests.Sum(test => open[test].Count);
        return remembered[key] = values;
    }

    private Testing[] With(int member, Testing option)
    {
        Testing[] testing = [.. untested];
        testing[member] = option;
        return testing;
    }

    private Testing AtEveryInterval(int member, OptionSet[] open)
    {
        if (members[member].Test is not int test)
        {
            return untested[member];
        }

        IEnumerable<Testing> options = members[member].Options.Where((_, option) => open[test].Contains(option));
        return untested[member] with { Tests = [.. options.SelectMany(option => option.Tests)] };
    }
}

using Reliability.Numerics;

namespace Reliability;

/// <summary>The chance that a group of independent units works, from the chance that each works.</summary>
/// <remarks>
/// Give reliabilities over one mission, or availabilities at one instant. Do not give the average availabilities of
/// tested devices: devices tested together are old together, and the product of averages flatters them. For those,
/// and for units that appear twice, use a block diagram.
/// </remarks>
public static class Combine
{
    /// <summary>The most units that a vote may have; the work grows with their square.</summary>
    internal const int MostVotingUnits = 20_000;

    /// <summary>All must work: ∏R.</summary>
    /// <param name="units">The chance that each unit works; at least one.</param>
    public static Probability Series(params IEnumerable<Probability> units) => Series(Formula.Exact, units);

    /// <summary>All must work: ∏R, or 1 − ΣP.</summary>
    /// <param name="formula">The linear form is refused where the chances of failure add to more than one.</param>
    /// <param name="units">The chance that each unit works; at least one.</param>
    public static Probability Series(Formula formula, params IEnumerable<Probability> units)
    {
        Probability[] all = Guard.NotEmpty(units);
        return formula.IsLinear() ? LinearForm.Failure(all.Sum(unit => unit.ComplementValue), nameof(units)).Complement : Vote(all.Length, all);
    }

    /// <summary>Any one is enough: 1 − ∏P.</summary>
    /// <param name="units">The chance that each unit works; at least one.</param>
    public static Probability Parallel(params IEnumerable<Probability> units) => Vote(1, Guard.NotEmpty(units));

    /// <summary>At least k of the n units must work. They may differ.</summary>
    /// <param name="required">k, from 1 to n.</param>
    /// <param name="units">The chance that each unit works; from 1 to 20,000 of them.</param>
    public static Probability AtLeast(int required, params IEnumerable<Probability> units)
    {
        Probability[] all = Guard.NotEmpty(units);
        return all.Length <= MostVotingUnits
            ? Vote(Guard.InRange(required, 1, all.Length), all)
            : throw Guard.OutOfRange(nameof(units), all.Length, Guard.Invariant($"at most {MostVotingUnits} in number"));
    }

    private static Probability Vote(int required, Probability[] units)
    {
        (double works, double fails) = Tally.Tails(
            required, Array.ConvertAll(units, unit => unit.Value), Array.ConvertAll(units, unit => unit.ComplementValue));
        return Probability.FromSides(works, fails);
    }
}

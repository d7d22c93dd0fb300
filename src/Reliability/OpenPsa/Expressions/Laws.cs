using Reliability.Estimation;
using Reliability.Systems;

namespace Reliability.OpenPsa;

/// <summary>Turns the expression of a basic event into a law of the engine, and back.</summary>
internal static class Laws
{
    // Outside these, a product of a rate and a time could leave the range of a double.
    private const double Least = 1e-30, Most = 1e30;

    // A formula may stray this far outside 0 to 1 by rounding.
    private const double Slack = 1e-12;

    /// <summary>The law with its deviates drawn; null if it has none.</summary>
    public static Randomised<LeafLaw>? RandomOf(Expression chance, string name) => RandomPart.Of(chance)?.Select((drawn, draws) => Of(drawn, name, draws));

    /// <param name="chance">Of the event.</param>
    /// <param name="name">For a fault.</param>
    /// <param name="draws">Where the expression was drawn, so that a value out of range is moved and not refused.</param>
    public static LeafLaw Of(Expression chance, string name, Draws? draws = null)
    {
        double Checked(double value, double? hours) =>
            value is >= -Slack and <= 1 + Slack ? Math.Clamp(value, 0, 1) : draws?.Clamped(value, 1) ?? throw NoProbability(chance, name, value, hours);

        if (chance.Value is double constant)
        {
            return new LeafLaw.Constant(Probability.FromFraction(Checked(constant, null)));
        }

        if (draws is null)
        {
            Checked(chance.At(0), 0);
        }

        return Textbook(chance) ?? new LeafLaw.Formula(chance)
        {
            ChanceAt = hours => Checked(chance.At(hours), hours),
            Dates = [.. chance.AllParts().Where(part => part.Tag == "periodic-test").Select(DatesOf).Distinct()],
            Turns = [.. chance.AllParts().SelectMany(TurnsOf).Where(hours => hours > 0 && double.IsFinite(hours)).Distinct().Order()],
            FastestRate = Math.Min(Most, chance.AllParts().Sum(RateOf)),
        };
    }

    public static Expression ExpressionOf(LeafLaw law)
    {
        var nowhere = new Element("", [], "", 0);
        Expression Timed(string tag, params double[] numbers) =>
            new(tag, [.. numbers.Select(number => Expression.Number(number, nowhere)), new(Expression.Time, [], nowhere)], nowhere);
        return law switch
        {
            LeafLaw.Constant constant => Expression.Number(constant.Failure.Value, nowhere),
            LeafLaw.Exponential exponential => Timed("exponential", exponential.Rate),
            LeafLaw.Repairable repairable => Timed("GLM", 0, repairable.Rate, repairable.RepairRate),
            LeafLaw.WearOut wearOut => Timed("Weibull", wearOut.Scale, wearOut.Shape, 0),
            LeafLaw.Tested { RepairRate: double repairs } tested => Timed("periodic-test", tested.Rate, repairs, tested.Interval, tested.First),
            LeafLaw.Tested tested => Timed("periodic-test", tested.Rate, tested.Interval, tested.First),
            _ => (Expression)((LeafLaw.Formula)law).Source,
        };
    }

    /// <summary>A built-in with fixed parameters, whose time is the mission's or a multiple of it; otherwise null.</summary>
    private static LeafLaw? Textbook(Expression chance)
    {
        double[] numbers = new double[Math.Max(0, chance.Arguments.Length - 1)];
        for (int place = 0; place < numbers.Length; place++)
        {
            numbers[place] = chance.Arguments[place].Value ?? double.NaN;
        }

        if (chance.Arguments is not [.., { Line: (0, > 0 and double pace) }] || Array.Exists(numbers, double.IsNaN))
        {
            return null;
        }

        double InRange(double value) => value is 0 or (>= Least and <= Most)
            ? value
            : throw chance.Source.Fault($"In <{chance.Tag}>, a rate or a time of {Expression.Text(value)} is outside 1e-30 to 1e30, which is the limit.");
        double Rate(double rate) => rate * pace < Least ? rate * pace : InRange(rate * pace);
        double Time(double time) => InRange(time / pace);
        return (chance.Tag, numbers) switch
        {
            ("exponential", [double rate]) => new LeafLaw.Exponential(Rate(rate)),
            ("GLM", [0, double rate, 0]) => new LeafLaw.Exponential(Rate(rate)),
            ("GLM", [0, double rate, double repairs]) => new LeafLaw.Repairable(Rate(rate), InRange(repairs * pace)),
            ("Weibull", [double scale, >= Weibull.LeastShape and <= Weibull.GreatestShape and double shape, 0]) => new LeafLaw.WearOut(shape, Time(scale)),
            ("periodic-test", [double rate, double interval, double first]) => new LeafLaw.Tested(Rate(rate), Time(interval), Time(first), null),
            ("periodic-test", [double rate, double repairs, double interval, double first]) =>
                new LeafLaw.Tested(Rate(rate), Time(interval), Time(first), Rate(repairs)),
            _ => null,
        };
    }

    private static (double First, double Interval) DatesOf(Expression test) =>
        test.Arguments is [.., { Value: double interval }, { Value: double first }, { Line: (0, > 0 and double pace) }]
            && interval / pace is >= Least and <= Most
            ? (first / pace, interval / pace)
            : throw NotModelled(test);

    /// <summary>The times at which a part jumps or sets in. A jump whose time cannot be told is refused, since an integral could miss it.</summary>
    private static double[] TurnsOf(Expression part)
    {
        static bool IsSteps(Expression argument) =>
            argument.Value is not null || argument.Tag is "eq" or "df" or "lt" or "gt" or "leq" or "geq" or "not" or "and" or "or";
        return (part.Tag, part.Arguments) switch
        {
            ("eq" or "df" or "lt" or "gt" or "leq" or "geq", [{ Line: { } left }, { Line: { } right }]) =>
                [(right.Start - left.Start) / (left.Slope - right.Slope)],
            ("Weibull", [{ Value: double scale }, _, { Value: double onset }, { Line: { } time }]) =>
                [.. ((double[])[0, 1e-6, 1e-3, 0.5, 1, 2]).Select(share => (onset + (share * scale) - time.Start) / time.Slope)],
            ("not" or "and" or "or", var all) when all.All(IsSteps) => [],
            ("ite", [var condition, ..]) when IsSteps(condition) => [],
            ("eq" or "df" or "lt" or "gt" or "leq" or "geq" or "not" or "and" or "or" or "ite" or "floor" or "ceil" or "mod", _) => throw NotModelled(part),
            _ => [],
        };
    }

    private static double RateOf(Expression part) => part.Tag switch
    {
        "exp" => Math.Abs(part.Arguments[0].Line?.Slope ?? 0),
        "exponential" => Math.Abs(part.Arguments[0].At(0) * part.Arguments[^1].Line?.Slope ?? 0),
        "GLM" => Math.Abs((part.Arguments[1].At(0) + part.Arguments[2].At(0)) * part.Arguments[^1].Line?.Slope ?? 0),
        "periodic-test" => Math.Abs(part.Arguments[..^3].Sum(rate => rate.At(0)) * part.Arguments[^1].Line?.Slope ?? 0),
        _ => 0,
    };

    private static OpenPsaException NoProbability(Expression chance, string name, double value, double? hours)
    {
        string when = hours switch { null => "", 0 => " at the start", _ => Guard.Invariant($" at {hours:G6} hours") };
        return chance.Source.Fault($"The probability of {Element.Quoted(name)} is {Expression.Text(value)}{when}, which is not from 0 to 1.");
    }

    private static OpenPsaException NotModelled(Expression part) =>
        part.Source.Fault($"<{part.Tag}> of the mission time, in this form, is not modelled: the times at which it jumps cannot be told.");
}

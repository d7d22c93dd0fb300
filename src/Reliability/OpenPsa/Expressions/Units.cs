namespace Reliability.OpenPsa;

/// <summary>Turns declared units into hours, and refuses a model in which that could be done twice, or to only half of a formula.</summary>
internal static class Units
{
    private const string Advice = "Give every time and rate a unit and leave the conversion to the reader, or give them all in hours.";

    public static (TimeBase Base, double Factor) Of(Element element) => element.Optional("unit") switch
    {
        null or "bool" or "int" or "float" or "demands" => (TimeBase.Undeclared, 1),
        "hours" or "hours-1" => (TimeBase.Hours, 1),
        "years" => (TimeBase.Years, Duration.HoursPerYear),
        "years-1" => (TimeBase.Years, 1 / Duration.HoursPerYear),
        "fit" => (TimeBase.Fit, 1e-9),
        var other => throw element.Fault($"The unit {Element.Quoted(other)} is not known."),
    };

    /// <summary>The factor for a parameter's value, which is one if what it is made from has been converted already.</summary>
    public static double FactorFor(Element parameter, Expression value)
    {
        (TimeBase own, double factor) = Of(parameter);
        if (own == TimeBase.Undeclared || value.Base == TimeBase.Undeclared)
        {
            return factor;
        }

        return value.Base == own
            ? 1
            : throw parameter.Fault($"The parameter is in {parameter.Optional("unit")}, and is worked out from one in another unit. {Advice}");
    }

    public static void Check(Element operation, Expression[] arguments)
    {
        TimeBase all = arguments.Aggregate(TimeBase.Undeclared, (bases, argument) => bases | argument.Base);
        bool IsNear(double? value, double factor) =>
            value is double number && (Math.Abs((number / factor) - 1) < 0.01 || Math.Abs((number * factor) - 1) < 0.01);
        bool Converts(Expression argument) => argument.Base == TimeBase.Undeclared
            && ((all.HasFlag(TimeBase.Years) && IsNear(argument.Value, Duration.HoursPerYear)) || (all.HasFlag(TimeBase.Fit) && IsNear(argument.Value, 1e9)));
        if (operation.Tag is "mul" or "div" && arguments.Any(Converts))
        {
            throw operation.Fault($"<{operation.Tag}> seems to convert a parameter whose unit is converted already. {Advice}");
        }

        IEnumerable<Expression> withDimension = operation.Tag switch
        {
            "exponential" or "periodic-test" or "add" or "sub" or "min" or "max" or "mean" or "eq" or "df" or "lt" or "gt" or "leq" or "geq" => arguments,
            "GLM" => arguments[1..],
            "Weibull" => [arguments[0], .. arguments[2..]],
            _ => [],
        };
        bool isLaw = operation.Tag is "exponential" or "periodic-test" or "GLM" or "Weibull";
        bool isInDoubt = all.HasFlag(TimeBase.Years) || (all.HasFlag(TimeBase.Fit) && !isLaw);
        if (isInDoubt && withDimension.Any(argument => argument.Base == TimeBase.Undeclared && argument.Value != 0))
        {
            throw operation.Fault($"<{operation.Tag}> mixes a value in years or FIT with one that has no unit. {Advice}");
        }
    }
}

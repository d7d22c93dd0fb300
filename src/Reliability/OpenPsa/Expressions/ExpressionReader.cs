namespace Reliability.OpenPsa;

/// <summary>Reads expressions, and the parameters that they name.</summary>
internal sealed class ExpressionReader
{
    // One that depends on the time is worked out at every point of every integral.
    private const int MostOperations = 400;

    private readonly Definitions definitions;
    private readonly Nesting nesting;
    private readonly IReadOnlyDictionary<Definition, double> overrides;
    private readonly Resolver<Expression> parameters;

    /// <param name="definitions">The model.</param>
    /// <param name="overrides">Values to take in place of those in the files, in each parameter's own unit.</param>
    /// <param name="nesting">Shared with the formulas.</param>
    public ExpressionReader(Definitions definitions, IReadOnlyDictionary<Definition, double> overrides, Nesting nesting)
    {
        this.definitions = definitions;
        this.overrides = overrides;
        this.nesting = nesting;
        parameters = new(nesting, ValueOf);
    }

    public bool HasConverted { get; private set; }

    public bool HasDeviates { get; private set; }

    public Expression Parameter(Definition parameter) => parameters.Of(parameter);

    public Expression Read(Element element, string scope) => nesting.Within(element, () =>
    {
        if (element.Tag is "float" or "int" or "bool" or "parameter" or Expression.Time)
        {
            element.Arguments(0, 0);
        }

        return element.Tag switch
        {
            "float" => Expression.Number(element.Allowing("value").Number("value"), element),
            "int" => Expression.Number(element.Allowing("value").Whole("value"), element),
            "bool" => Expression.Number(element.Allowing("value").Truth("value") ? 1 : 0, element),
            Expression.Time => MissionTime(element.Allowing("unit")),
            "parameter" => Named(element.Allowing("name", "unit"), scope),
            "switch" => Switch(element.Allowing(), scope),
            "histogram" => Histogram(element.Allowing(), scope),
            _ => Operation(element, scope),
        };
    });

    private static Expression MissionTime(Element element) => element.Optional("unit") is null or "hours" or "years"
        ? new(Expression.Time, [], element) { Line = (0, 1), Base = element.Optional("unit") == "years" ? TimeBase.Years : TimeBase.Hours }
        : throw element.Fault("The mission time must be in hours or years.");

    /// <summary>A number, if no argument depends on the time.</summary>
    private static Expression Combined(Element source, string tag, Expression[] arguments)
    {
        bool keepsUnit = tag is "neg" or "abs" or "add" or "sub" or "mul" or "div" or "min" or "max" or "mean" or "ite"
            || tag.EndsWith("-deviate", StringComparison.Ordinal);
        TimeBase timeBase = arguments.Skip(tag == "ite" ? 1 : 0).Aggregate(TimeBase.Undeclared, (all, argument) => keepsUnit ? all | argument.Base : all);
        if (Array.TrueForAll(arguments, argument => argument.Value is not null))
        {
            return Expression.Number(Operations.Apply(source, tag, arguments.Length, index => arguments[index].At(0)), source, timeBase);
        }

        var whole = new Expression(tag, arguments, source) { Base = timeBase, Line = LineOf(tag, arguments) };
        return whole.Size <= MostOperations
            ? whole
            : throw source.Fault(Guard.Invariant($"An expression of the mission time has more than {MostOperations} operations, which is the limit."));
    }

    private static (double, double)? LineOf(string tag, Expression[] arguments)
    {
        if (Array.Exists(arguments, argument => argument.Line is null))
        {
            return null;
        }

        (double Start, double Slope)[] lines = Array.ConvertAll(arguments, argument => argument.Line.GetValueOrDefault());
        (double Start, double Slope)? line = tag switch
        {
            "neg" => (-lines[0].Start, -lines[0].Slope),
            "add" => lines.Aggregate((sum, next) => (sum.Start + next.Start, sum.Slope + next.Slope)),
            "sub" => lines.Aggregate((rest, next) => (rest.Start - next.Start, rest.Slope - next.Slope)),
            "mul" when lines.Count(factor => factor.Slope != 0) == 1 =>
                lines.Aggregate((product, next) => (product.Start * next.Start, (product.Slope * next.Start) + (product.Start * next.Slope))),
            "div" when lines.Skip(1).All(divisor => divisor.Slope == 0) =>
                lines.Aggregate((quotient, next) => (quotient.Start / next.Start, quotient.Slope / next.Start)),
            _ => null,
        };
        return line is (double start, double slope) && double.IsFinite(start + slope) ? line : null;
    }

    private Expression ValueOf(Definition parameter)
    {
        Element element = parameter.Element;
        Expression value = overrides.TryGetValue(parameter, out double given) ? Expression.Number(given, element) : Read(element.Content(), parameter.Scope);
        double factor = Units.FactorFor(element, value);
        HasConverted |= factor != 1;
        value = factor == 1 ? value : Combined(element, "mul", [value, Expression.Number(factor, element)]);
        return value with { Base = value.Base | Units.Of(element).Base };
    }

    private Expression Named(Element reference, string scope)
    {
        Definition parameter = definitions.Resolve(reference, scope);
        return reference.Optional("unit") is not { } unit || unit == parameter.Element.Optional("unit")
            ? Parameter(parameter)
            : throw reference.Fault($"{Element.Quoted(parameter.Name)} is used in {Element.Quoted(unit)}, and is not defined in that unit.");
    }

    private Expression Operation(Element element, string scope)
    {
        if (element is { Tag: "periodic-test", Children.Count: 11 })
        {
            throw element.Fault("<periodic-test> with 11 arguments is not modelled: the specification leaves its meaning open.");
        }

        string named = element.Optional("name") is { } name ? $" {Element.Quoted(name)}" : "";
        (int least, int most) = Operations.Arity(element.Tag) ?? throw element.Fault($"<{element.Tag}>{named} is not an expression that is modelled here.");
        List<Element> given = element.Allowing().Arguments(least, most);
        if (element.Tag == "ite")
        {
            return Choice(element, Read(given[0], scope), () => Read(given[1], scope), () => Read(given[2], scope));
        }

        Expression[] arguments = [.. given.Select(argument => Read(argument, scope))];
        HasDeviates |= element.Tag.EndsWith("-deviate", StringComparison.Ordinal);
        Units.Check(element, arguments);
        return Combined(element, element.Tag, arguments);
    }

    /// <summary>A branch that is never taken may have no value, as where it would divide by zero.</summary>
    private static Expression Choice(Element source, Expression condition, Func<Expression> ifTrue, Func<Expression> ifFalse) =>
        condition.Value is double known ? (known != 0 ? ifTrue() : ifFalse()) : Combined(source, "ite", [condition, ifTrue(), ifFalse()]);

    private Expression Switch(Element element, string scope, int from = 0)
    {
        Element next = element.Arguments(1, ModelFiles.MostNesting)[from];
        if (from == element.Children.Count - 1)
        {
            return Read(next, scope);
        }

        List<Element> parts = next.Tag == "case" ? next.Allowing().Arguments(2, 2) : throw next.Fault("<switch> holds cases, and then one default.");
        return Choice(next, Read(parts[0], scope), () => Read(parts[1], scope), () => nesting.Within(next, () => Switch(element, scope, from + 1)));
    }

    /// <summary>As the specification has it: each bin's second number is an outcome, which is as likely as the bin is wide.</summary>
    private Expression Histogram(Element element, string scope)
    {
        double Fixed(Element part) => Read(part, scope).Value ?? throw part.Fault("A histogram cannot depend on the mission time.");
        double first = Fixed(element.Arguments(2, int.MaxValue)[0]), bound = first, sum = 0;
        foreach (Element bin in element.Children.Skip(1))
        {
            List<Element> parts = bin.Tag == "bin" ? bin.Allowing().Arguments(2, 2) : throw bin.Fault("<histogram> holds a lower bound, and then bins.");
            double next = Fixed(parts[0]);
            sum += next > bound ? (next - bound) * Fixed(parts[1]) : throw bin.Fault("The bounds of a histogram must rise.");
            bound = next;
        }

        HasDeviates = true;
        return Combined(element, "div", [Expression.Number(sum, element), Expression.Number(bound - first, element)]);
    }
}

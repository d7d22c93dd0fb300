using System.Globalization;

namespace Reliability.OpenPsa;

/// <summary>The unit of time that a value's parameters declare. Values are always held in hours.</summary>
[Flags]
internal enum TimeBase
{
    Undeclared = 0,
    Hours = 1,
    Years = 2,

    /// <summary>Failures in 10⁹ hours.</summary>
    Fit = 4,
}

/// <summary>An expression with its parameters filled in, and all that does not depend on the mission time worked out.</summary>
/// <param name="Tag">The operation; "float" for a number.</param>
/// <param name="Arguments">Empty for a number, and for the mission time.</param>
/// <param name="Source">Where it is written.</param>
internal sealed record Expression(string Tag, Expression[] Arguments, Element Source)
{
    public const string Time = "system-mission-time";

    /// <summary>If it is a + b·t, those two.</summary>
    public (double Start, double Slope)? Line { get; init; }

    public TimeBase Base { get; init; }

    /// <summary>The operations in it, counting one as often as it is reached.</summary>
    public long Size { get; } = 1 + Arguments.Sum(argument => argument.Size);

    /// <summary>Null if it depends on the time.</summary>
    public double? Value => Line is (double start, 0) ? start : null;

    public static Expression Number(double value, Element source, TimeBase timeBase = default) => new("float", [], source)
    {
        Line = (value, 0),
        Base = timeBase,
    };

    public static string Text(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    public double At(double hours) =>
        Line is (double start, double slope) ? start + (slope * hours) : Operations.Apply(Source, Tag, Arguments.Length, index => Arguments[index].At(hours));

    public IEnumerable<Expression> AllParts() => Arguments.SelectMany(argument => argument.AllParts()).Prepend(this);
}

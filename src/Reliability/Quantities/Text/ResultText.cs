namespace Reliability;

/// <summary>Writes the figures of one result in one format. A unit in the format applies to the figures of its own kind.</summary>
internal readonly struct ResultText
{
    private const string UsualDigits = "G4";

    private readonly string? unit;

    public ResultText(string? format, IFormatProvider? provider)
    {
        (string? digits, unit) = QuantityText.ReadFormat(format, name => TimeUnit.Find(name) is not null || RateText.IsUnit(name) ? name : null);
        Digits = format == "R" ? null : digits ?? UsualDigits;
        Provider = provider;
    }

    private string? Digits { get; }

    private IFormatProvider? Provider { get; }

    public string Of(Duration time) => time.ToString(WithUnit(unit is not null && TimeUnit.Find(unit) is not null), Provider);

    public string Of(Rate rate) => rate.ToString(WithUnit(unit is not null && RateText.IsUnit(unit)), Provider);

    public string Of(Probability share) => share.ToString(Digits, Provider);

    public string Of(double number) => double.IsPositiveInfinity(number) ? DurationGrammar.Infinite : QuantityText.Number(number, Digits, Provider);

    /// <summary>A chance of failure as a plain fraction, which is how the trade writes it. It is never rounded to zero.</summary>
    public string Fraction(Probability chance) =>
        Of(chance.Value) is var text && chance.Value > 0 && !text.AsSpan().ContainsAnyInRange('1', '9')
            ? QuantityText.Number(chance.Value, "G1", Provider)
            : text;

    /// <summary>A figure of a generic result.</summary>
    public string Any(object? figure) => figure switch
    {
        Duration time => Of(time),
        Rate rate => Of(rate),
        Probability chance => Fraction(chance),
        double number => Of(number),
        IFormattable result and not (int or long or Enum or DateTime) => result.ToString(WithUnit(unit is not null) ?? "R", Provider),
        _ => $"{figure}",
    };

    /// <summary>Each caution follows on a line of its own.</summary>
    public static string WithCautions(string figures, Cautions cautions) =>
        string.Join(Environment.NewLine, cautions.Describe().Select(sentence => $"Caution: {sentence}").Prepend(figures));

    private string? WithUnit(bool applies) => applies ? $"{Digits} {unit}".TrimStart() : Digits;
}

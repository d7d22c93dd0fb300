namespace Reliability;

/// <summary>Reads a <see cref="Rate"/>: "120 FIT", "1.05E-07 1/h", "2 h⁻¹", "5 failures per million hours" or "1 in 10 years".</summary>
internal static class RateGrammar
{
    public const double HoursPerFpmh = 1e6;

    /// <summary>Returns the problem, or null.</summary>
    public static string? Read(ReadOnlySpan<char> text, IFormatProvider? provider, out Rate result)
    {
        result = default;
        var scanner = new Scanner(text, provider);
        Numeral? count = scanner.TakeWord("once") ? Numeral.One : scanner.TakeWord("twice") ? new("2", 0) : scanner.TakeCount();
        if (count is null || scanner.Problem is not null)
        {
            return scanner.Problem ?? scanner.NumberExpected;
        }

        scanner.TakeWord("failure", "failures", "fault", "faults", "event", "events", "demand", "demands", "trip", "trips", "time", "times", "f");
        double perHour = count.Value.ToDouble() / TakeUnit(scanner);
        if (!double.IsFinite(perHour) || (perHour == 0 && !count.Value.IsZero))
        {
            scanner.Fail(perHour == 0 ? "it is too small" : "it is too large");
        }

        result = scanner.Problem is null ? new(perHour) : default;
        return scanner.Problem;
    }

    /// <summary>The hours that the count is spread over. The unit must be all that is left.</summary>
    public static double TakeUnit(Scanner scanner)
    {
        if (scanner.AtEnd || scanner.Rest[0] == '%')
        {
            scanner.Fail(scanner.AtEnd
                ? "it has no unit; write per hour, per year or FIT"
                : "a percentage could mean a chance or a rate; write a rate as '0.1 per year'");
        }

        double hours = scanner.TakeWord("fit", "fits") ? Rate.HoursPerFit
            : scanner.TakeWord("fpmh") ? HoursPerFpmh
            : scanner.Take("p.a.") || scanner.TakeWord("pa") ? Duration.HoursPerYear
            : TakeInverse(scanner) ?? TakePer(scanner);
        if (!scanner.AtEnd)
        {
            scanner.Fail(QuantityText.LeftOver(scanner));
        }

        return hours;
    }

    /// <summary>"h^-1", or "h-1" where copying has flattened it.</summary>
    private static double? TakeInverse(Scanner scanner)
    {
        int start = scanner.Position;
        string word = scanner.PeekWord();
        if (TimeUnit.Find(word) is { } unit && scanner.Take(word) && (scanner.Take("^-1") || scanner.Take("-1")))
        {
            return unit.ToHours(1);
        }

        scanner.Position = start;
        return null;
    }

    private static double TakePer(Scanner scanner)
    {
        if (!(scanner.Take("/") || scanner.Take("1/") || scanner.TakeWord("per", "in", "every", "a", "an")) || scanner.AtEnd)
        {
            bool isTime = TimeUnit.Find(scanner.Rest) is not null;
            scanner.Fail(isTime ? "it is a length of time; write per hour, per year or FIT" : "its unit is unknown; write per hour, per year or FIT");
        }

        if (scanner.PeekWord() is "demand" or "cycle" or "operation")
        {
            scanner.Fail("a figure per demand is a probability, not a rate in time");
        }

        double? period = DurationGrammar.TakePeriod(scanner);
        if (period == 0)
        {
            scanner.Fail("its period is zero");
        }

        return period ?? 1;
    }
}

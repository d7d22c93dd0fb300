using System.Numerics;
using Reliability.Numerics;

namespace Reliability;

/// <summary>Reads a <see cref="Duration"/>: "30 y", "1 year 6 months", "6-monthly", "twice a year" or "P1Y6M".</summary>
internal static class DurationGrammar
{
    public const string Infinite = "infinite";

    /// <summary>More digits than a double holds, which are written only where a count must be converted without rounding.</summary>
    public const int DigitsOfAnExactCount = 19;

    private static readonly Dictionary<string, double> HoursOfWords = new(StringComparer.OrdinalIgnoreCase)
    {
        ["fortnightly"] = 2 * 168,
        ["quarterly"] = Duration.HoursPerYear / 4,
        ["halfyearly"] = Duration.HoursPerYear / 2,
        ["semiannual"] = Duration.HoursPerYear / 2,
        ["semiannually"] = Duration.HoursPerYear / 2,
        ["annual"] = Duration.HoursPerYear,
        ["annually"] = Duration.HoursPerYear,
        ["biennial"] = 2 * Duration.HoursPerYear,
        ["biennially"] = 2 * Duration.HoursPerYear,
        ["triennial"] = 3 * Duration.HoursPerYear,
        ["triennially"] = 3 * Duration.HoursPerYear,
        [Infinite] = double.PositiveInfinity,
    };

    private static readonly Dictionary<string, string> AmbiguousWords = new(StringComparer.OrdinalIgnoreCase)
    {
        ["biannual"] = "year",
        ["biannually"] = "year",
        ["biyearly"] = "year",
        ["bimonthly"] = "month",
        ["biweekly"] = "week",
    };

    /// <summary>Returns the problem, or null.</summary>
    public static string? Read(ReadOnlySpan<char> text, IFormatProvider? provider, out Duration result)
    {
        var scanner = new Scanner(text, provider);
        double hours = scanner.Rest is ['P' or 'p', 'T' or 't' or (>= '0' and <= '9'), ..] ? ReadIso(scanner) : ReadWord(scanner) ?? ReadPhrase(scanner);
        result = scanner.Problem is null ? new(hours) : default;
        return scanner.Problem;
    }

    /// <summary>One length such as "10 years", "million hours" or "year". Null if no unit is there.</summary>
    public static double? TakePeriod(Scanner scanner)
    {
        Numeral count = scanner.TakeCount() ?? Numeral.One;
        return TakeUnit(scanner) is { } unit ? ToHours(count, unit, scanner) : null;
    }

    /// <summary>Null, with the reason given to the scanner, if no unit comes next.</summary>
    public static TimeUnit? TakeUnit(Scanner scanner)
    {
        string word = scanner.PeekWord();
        if (TimeUnit.Find(word) is { } unit)
        {
            scanner.Take(word);

            // The point of an abbreviation, unless it could begin a number.
            _ = scanner.Rest is not ['.', >= '0' and <= '9', ..] && scanner.Take(".");
            return unit;
        }

        scanner.Fail(
            scanner.AtEnd ? $"it has no unit; add {TimeUnit.Names}"
            : word == "m" ? "its unit 'm' is ambiguous: it could be minutes or months; write min or months"
            : $"its unit is not one of {TimeUnit.Names}");
        return null;
    }

    private static double? ReadWord(Scanner scanner)
    {
        if (scanner.AtEnd || !char.IsLetter(scanner.Rest[0]))
        {
            return null;
        }

        string word = string.Concat(scanner.Rest.ToString().Where(letter => letter is not (' ' or '-')));
        if (AmbiguousWords.TryGetValue(word, out string? unit))
        {
            scanner.Fail($"it is ambiguous: it could mean twice a {unit} or every 2 {unit}s; write one of those");
            return 0;
        }

        return HoursOfWords.TryGetValue(word, out double hours) ? hours : TimeUnit.FindAdverb(word)?.ToHours(1);
    }

    private static double ReadPhrase(Scanner scanner)
    {
        if (TakeTimes(scanner) is double times)
        {
            scanner.TakeWord("a", "per", "every", "in");
            double period = TakeAdverb(scanner)?.ToHours(1) ?? TakePeriod(scanner) ?? 0;
            FailUnlessDone(scanner);
            return period / times;
        }

        Numeral? count = scanner.TakeWord("every") ? scanner.TakeCount() ?? Numeral.One : scanner.TakeCount();
        if (count is null)
        {
            scanner.Fail(scanner.NumberExpected);
            return 0;
        }

        count = TakeFraction(count.Value, scanner) ?? count;
        if (scanner.Rest is ['/' or ':', ..] || scanner.PeekWord() is "per" or "fit" or "fpmh")
        {
            scanner.Fail(
                scanner.Rest[0] == ':'
                    ? "a clock time could be hours and minutes, or minutes and seconds; write its units"
                    : "it is a rate or a fraction, not a length of time");
        }

        if (scanner.Take("-") && scanner.Rest is [>= '0' and <= '9', ..])
        {
            scanner.Fail("it is a range; give one figure");
        }

        double hours = TakeAdverb(scanner) is { } every ? ToHours(count.Value, every, scanner) : TakeTerms(count.Value, scanner);
        FailUnlessDone(scanner);
        return hours;
    }

    /// <summary>Halves and quarters, as in "1/2 year" and "1 1/2 years". Null for others: "1/2 years" could mean once in two years.</summary>
    private static Numeral? TakeFraction(Numeral first, Scanner scanner)
    {
        if (first.Exponent != 0 || !scanner.Rest.Contains('/'))
        {
            return null;
        }

        int start = scanner.Position;
        bool hasWhole = scanner.Rest is not ['/', ..];
        string top = hasWhole ? scanner.TakeFigures() is { Exponent: 0 } figure ? figure.Digits : "" : first.Digits;
        string bottom = scanner.Take("/") && scanner.TakeFigures() is { Exponent: 0 } divisor ? divisor.Digits : "";
        string? hundredths = (top, bottom) switch { ("1", "2") => "50", ("1", "4") => "25", ("3", "4") => "75", _ => null };
        if (hundredths is not null && (hasWhole || !scanner.PeekWord().EndsWith('s')))
        {
            return new((hasWhole ? first.Digits : "0") + hundredths, -2);
        }

        scanner.Position = start;
        return null;
    }

    /// <summary>"once", "twice" or "4 times".</summary>
    private static double? TakeTimes(Scanner scanner)
    {
        if (scanner.PeekWord() is "once" or "twice")
        {
            return scanner.TakeWord("once") ? 1 : scanner.TakeWord("twice") ? 2 : null;
        }

        int start = scanner.Position;
        if (scanner.Rest.Contains("times", StringComparison.OrdinalIgnoreCase) && scanner.TakeCount()?.ToDouble() is double times and >= 1 and < 1e9
            && scanner.TakeWord("times"))
        {
            return times;
        }

        scanner.Position = start;
        return null;
    }

    private static TimeUnit? TakeAdverb(Scanner scanner)
    {
        string word = scanner.PeekWord();
        return TimeUnit.FindAdverb(word) is { } unit && scanner.Take(word) ? unit : null;
    }

    // Each unit must be shorter than the last, so that "1 year 2 years" is not taken for a sum.
    private static double TakeTerms(Numeral first, Scanner scanner)
    {
        double hours = 0, lastUnit = double.PositiveInfinity;
        for (Numeral? count = first; count is not null && TakeUnit(scanner) is { } unit; count = TakeNextCount(scanner))
        {
            if (unit.ToHours(1) >= lastUnit)
            {
                scanner.Fail("its units must run from the longest to the shortest, as in '1 year 6 months'");
            }

            lastUnit = unit.ToHours(1);
            hours += ToHours(count.Value, unit, scanner);
        }

        if (!double.IsFinite(hours))
        {
            scanner.Fail("it is too large");
        }

        return hours;
    }

    private static Numeral? TakeNextCount(Scanner scanner)
    {
        if (scanner.AtEnd)
        {
            return null;
        }

        int start = scanner.Position;
        scanner.Take(", ");
        scanner.TakeWord("and");
        Numeral? count = scanner.Rest is ['-' or '+', ..] ? null : scanner.TakeCount();
        scanner.Position = count is null ? start : scanner.Position;
        return count;
    }

    private static double ReadIso(Scanner scanner)
    {
        (string Letter, string Unit)[] date =
            [("Y", "year"), ("M", "month"), ("W", "week"), ("D", "day")], time = [("H", "hour"), ("M", "minute"), ("S", "second")];

        // The standard allows either decimal separator, in any culture.
        var iso = new Scanner(scanner.Rest[1..].ToString().Replace(',', '.'), null);
        double hours = 0;
        bool TakeParts((string Letter, string Unit)[] parts)
        {
            int first = iso.Position;
            foreach ((string letter, string unit) in parts)
            {
                int start = iso.Position;
                if (iso.Rest is [>= '0' and <= '9', ..] && iso.TakeFigures() is { } count && iso.Take(letter))
                {
                    hours += ToHours(count, TimeUnit.Find(unit)!, iso);
                }
                else
                {
                    iso.Position = start;
                }
            }

            return iso.Position > first;
        }

        bool hasDate = TakeParts(date);
        bool isWhole = iso.Take("T") ? TakeParts(time) : hasDate;
        if (!isWhole || !iso.AtEnd || iso.Problem is not null || !double.IsFinite(hours))
        {
            scanner.Fail(iso.Problem ?? "an ISO 8601 duration is written as P1Y6M or PT8H");
        }

        return hours;
    }

    private static double ToHours(Numeral count, TimeUnit unit, Scanner scanner)
    {
        const int SpareDigits = 25;
        double hours = unit == TimeUnit.Second && count.SignificantDigits >= DigitsOfAnExactCount
            ? new ExactDecimal(count.ToExact().Digits * BigInteger.Pow(10, SpareDigits) / 3600, count.Exponent - SpareDigits).ToDouble()
            : unit.ToHours(count.ToDouble());
        if (!double.IsFinite(hours) || (hours == 0 && !count.IsZero))
        {
            scanner.Fail(hours == 0 ? "it is too small" : "it is too large");
        }

        return hours;
    }

    private static void FailUnlessDone(Scanner scanner)
    {
        if (!scanner.AtEnd)
        {
            scanner.Fail(QuantityText.LeftOver(scanner));
        }
    }
}

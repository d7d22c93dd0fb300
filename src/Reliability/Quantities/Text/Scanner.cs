using System.Globalization;

namespace Reliability;

/// <summary>Reads the words, signs and numbers of a quantity from left to right. It skips spaces, and ignores case.</summary>
/// <remarks>The first problem is kept, so a grammar can go on reading and ask once at the end.</remarks>
internal sealed class Scanner
{
    private const int LongestText = 1000, LargestExponent = 9999;

    private static readonly string[] Counts = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];
    private static readonly (string Word, int Exponent)[] Multipliers = [("thousand", 3), ("million", 6), ("billion", 9)];

    private readonly string text = "";
    private readonly NumberFormatInfo numbers;

    public Scanner(ReadOnlySpan<char> text, IFormatProvider? provider)
    {
        numbers = QuantityText.Numbers(provider);
        if (text.Length > LongestText)
        {
            Fail(Guard.Invariant($"it is longer than {LongestText} characters"));
            return;
        }

        this.text = PlainText.Of(text, numbers);
    }

    public string? Problem { get; private set; }

    /// <summary>Set it back to try another reading.</summary>
    public int Position { get; set; }

    public bool AtEnd => Rest.IsEmpty;

    public ReadOnlySpan<char> Rest => text.AsSpan(Position).TrimStart(' ');

    public string NumberExpected => $"it must start with a number, with '{numbers.NumberDecimalSeparator}' for decimals and no thousands separators";

    private ReadOnlySpan<char> Here => text.AsSpan(Position);

    public void Fail(string problem) => Problem ??= problem;

    public bool Take(string symbol)
    {
        if (!Rest.StartsWith(symbol, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        Position = text.Length - Rest.Length + symbol.Length;
        return true;
    }

    /// <summary>The letters that come next, left unread; empty if there are none.</summary>
    public string PeekWord()
    {
        ReadOnlySpan<char> rest = Rest;
        int length = 0;
        while (length < rest.Length && char.IsLetter(rest[length]))
        {
            length++;
        }

        return rest[..length].ToString().ToLowerInvariant();
    }

    public bool TakeWord(params ReadOnlySpan<string> words)
    {
        string next = PeekWord();
        return words.Contains(next) && Take(next);
    }

    /// <summary>A number in figures or in words, with any multiplier: "1.5e3", "six", "1.2 million", "million". Null if none comes next.</summary>
    public Numeral? TakeCount()
    {
        Numeral? count = TakeFigures();
        string word = PeekWord();
        if (count is null && Array.IndexOf(Counts, word) is int index and >= 0)
        {
            Take(word);
            count = new((index + 1).ToString(CultureInfo.InvariantCulture), 0);
            word = PeekWord();
        }

        foreach ((string multiplier, int exponent) in Multipliers)
        {
            if (word == multiplier && Take(word))
            {
                Numeral multiplied = count ?? Numeral.One;
                return multiplied with { Exponent = multiplied.Exponent + exponent };
            }
        }

        return count;
    }

    /// <summary>"1.5", "20 000", "2e-6", "6.55 × 10^-8" or "10^-6". Null if no number comes next.</summary>
    public Numeral? TakeFigures()
    {
        int start = Position;
        bool isNegative = Take("-");
        _ = isNegative || Take("+") || Take("");
        string whole = TakeWholePart(out bool mayBeDecimal);
        bool hasPoint = TakeAdjoining(numbers.NumberDecimalSeparator);
        string fraction = hasPoint ? TakeDigits() : "";
        if (whole.Length + fraction.Length == 0)
        {
            Position = start;
            return null;
        }

        if ((mayBeDecimal && !hasPoint) || Here is [',' or '.', ..])
        {
            Fail(NumberExpected);
        }

        bool isPowerOfTen = whole == "10" && !hasPoint && Take("^");
        Numeral numeral = isPowerOfTen ? new("1", TakeExponent()) : new(whole + fraction, TakeAnyExponent() - fraction.Length);
        if (isNegative && !numeral.IsZero)
        {
            Fail("it is negative");
        }

        return numeral;
    }

    private bool TakeAdjoining(string symbol) => Here.StartsWith(symbol, StringComparison.Ordinal) && Take(symbol);

    private string TakeDigits()
    {
        int length = Here.IndexOfAnyExceptInRange('0', '9');
        string digits = (length < 0 ? Here : Here[..length]).ToString();
        Position += digits.Length;
        return digits;
    }

    /// <summary>Digits, perhaps in groups of three. A lone point or comma between groups could be another culture's decimal separator.</summary>
    private string TakeWholePart(out bool mayBeDecimal)
    {
        string digits = TakeDigits();
        char separator = Here.IsEmpty ? '\0' : Here[0];
        bool isSeparator = separator is ' ' or '\'' || (numbers.NumberGroupSeparator is [char own] && separator == own);
        int groups = 0;
        if (isSeparator && digits is [not '0', ..] && digits.Length <= 3 && !Here.StartsWith(numbers.NumberDecimalSeparator, StringComparison.Ordinal))
        {
            while (Here.Length > 3 && Here[0] == separator && !Here[1..4].ContainsAnyExceptInRange('0', '9')
                && !(Here.Length > 4 && char.IsAsciiDigit(Here[4])))
            {
                Position++;
                digits += TakeDigits();
                groups++;
            }
        }

        mayBeDecimal = groups == 1 && separator is '.' or ',';
        return digits;
    }

    private int TakeAnyExponent()
    {
        if (Here is ['e' or 'E', '+' or '-' or (>= '0' and <= '9'), ..] or [' ', 'e' or 'E', '+' or '-', ..])
        {
            Take("e");
            return TakeExponent();
        }

        // A minus shows where the power begins even if copying has flattened it, as in "6.55 x 10-8".
        int start = Position;
        if ((Take("*") || Take("x")) && Take("10") && (Take("^") || Here is ['-', ..]))
        {
            return TakeExponent();
        }

        Position = start;
        return 0;
    }

    private int TakeExponent()
    {
        bool inBrackets = TakeAdjoining("(");
        int sign = TakeAdjoining("-") ? -1 : 1;
        _ = sign < 0 || TakeAdjoining("+");
        string digits = TakeDigits();
        if (digits.Length == 0 || (inBrackets && !Take(")")) || Here is [',' or '.', ..])
        {
            Fail("its power of ten must be a whole number");
        }

        return sign * (int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture,
            out int power) ? Math.Min(power, LargestExponent) : LargestExponent);
    }
}

using System.CommandLine;
using System.Globalization;

namespace Reliability.Cli;

/// <summary>The options that every command has.</summary>
internal sealed class CommonOptions
{
    private readonly Option<string> format = new Option<string>("--format") { Description = "What to print. [default: table]" }.AcceptOnlyFromAmong(
        "table", "json");
    private readonly Option<string> calendar = new("--calendar") { Description = "Your own test intervals, such as \"1 month; 3 months; 18 months\"." };

    private readonly Option<string> decimals =
        new Option<string>("--decimal") { Description = "The decimal separator, where a number such as 1,000 leaves it in doubt." }.AcceptOnlyFromAmong(
            "point", "comma");

    public Option[] All => [format, decimals, calendar];

    /// <summary>For a command that plans tests only on request.</summary>
    public Option[] WithoutCalendar => [format, decimals];

    public Option CalendarOption => calendar;

    /// <summary>Turns a library's refusal of an option's text into the tool's.</summary>
    public static T Read<T>(Option option, Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            throw new RefusalException($"{option.Name}: {Words.Reason(error)}");
        }
    }

    public static Probability Confidence(ParseResult parsed, Option<string> option)
    {
        Probability level = Read(option, () => Probability.Parse(parsed.GetValue(option) ?? "90%"));
        return level.Value < 0.5 || level.Complement.Value < 1e-9
            ? throw new RefusalException($"{option.Name} must be at least 50% and under 100%, but was {level}.")
            : level;
    }

    /// <summary>Null if it is not given.</summary>
    public static DateOnly? Date(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is not { } text ? null
        : DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date) ? date
        : throw new RefusalException($"{option.Name} must be a date such as 2026-03-31, but was '{text}'.");

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(format) == "json";

    public char? DecimalSeparator(ParseResult parsed) => parsed.GetValue(decimals) switch { "point" => '.', "comma" => ',', _ => null };

    /// <summary>Its separator is settled as in a cell, so that "1,500 hours" is not guessed at. Null if it is not given.</summary>
    public Duration? Time(ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        var field = new Field(option.Name, option.Name, FieldKind.Time, "\"20 years\"");
        RowReader row = RowReader.OfOptions([(field, text)], DecimalSeparator(parsed));
        return row.Time(field) ?? throw new RefusalException(row.Problems.FirstOrDefault() ?? $"{option.Name} is empty. Write it as {field.Example}.");
    }

    public TestCalendar Calendar(ParseResult parsed) =>
        parsed.GetValue(calendar) is { } list
            ? Read(calendar, () => new TestCalendar(list.Split(';').Select(text => Duration.Parse(text))))
            : TestCalendar.Usual;
}

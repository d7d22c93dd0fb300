using System.Globalization;

namespace Reliability.Tests;

public class NotationTests
{
    private static readonly Func<string, object>[] Parsers = [text => Duration.Parse(text), text => Rate.Parse(text), text => Probability.Parse(text), text => Voting.Parse(text)];

    [Theory]
    [InlineData("1.05E-07 1/h", 1.05e-7)]
    [InlineData("1.05 E-07 /hr", 1.05e-7)]
    [InlineData("2e-6 h⁻¹", 2e-6)]
    [InlineData("2e-6 h^-1", 2e-6)]
    [InlineData("2e-6h-1", 2e-6)]
    [InlineData("6.55 × 10⁻⁸/h", 6.55e-8)]
    [InlineData("6.55x10-8 per hour", 6.55e-8)]
    [InlineData("6.55·10^(−8) 1/h", 6.55e-8)]
    [InlineData("10^-6/h", 1e-6)]
    [InlineData("10⁻⁶ h⁻¹", 1e-6)]
    [InlineData("2.5E−06/h", 2.5e-6)]
    [InlineData("5 FPMH", 5e-6)]
    [InlineData("5 failures per million hours", 5e-6)]
    [InlineData("5 failures/10⁶ h", 5e-6)]
    [InlineData("120 per 1,000,000,000 hours", 1.2e-7)]
    [InlineData("1 in 10 years", 1 / 87_600.0)]
    [InlineData("once in 10 000 years", 1 / 87_600_000.0)]
    [InlineData("3 demands a year", 3 / 8760.0)]
    [InlineData("0.1 a⁻¹", 0.1 / 8760)]
    [InlineData("１２０　ＦＩＴ", 1.2e-7)]
    public void Rates_as_data_sheets_print_them(string text, double perHour) => Rate.Parse(text).PerHour.Should().Be(perHour);

    [Theory]
    [InlineData("annually", 8760)]
    [InlineData("Quarterly", 2190)]
    [InlineData("weekly", 168)]
    [InlineData("6-monthly", 4380)]
    [InlineData("six monthly", 4380)]
    [InlineData("Semi-annual", 4380)]
    [InlineData("2-yearly", 17_520)]
    [InlineData("every 3 months", 2190)]
    [InlineData("every year", 8760)]
    [InlineData("twice a year", 4380)]
    [InlineData("twice yearly", 4380)]
    [InlineData("4 times per year", 2190)]
    [InlineData("once every 2 years", 17_520)]
    [InlineData("1 year 6 months", 13_140)]
    [InlineData("1/2 year", 4380)]
    [InlineData("1½ years", 13_140)]
    [InlineData("1y6mo", 13_140)]
    [InlineData("1 yr., 2 mos. and 3 days", 10_292)]
    [InlineData("1.2 million hours", 1.2e6)]
    [InlineData("20\u202F000 h", 2e4)]
    [InlineData("1,000.5 h", 1000.5)]
    [InlineData("P1Y6M", 13_140)]
    [InlineData("P2W", 336)]
    [InlineData("PT30M", 0.5)]
    [InlineData("P1DT1,5H", 25.5)]
    public void Durations_as_people_type_them(string text, double hours) => Duration.Parse(text).TotalHours.Should().Be(hours);

    [Fact]
    public void Probabilities_and_votes_as_people_type_them()
    {
        Probability.Parse("4.8 × 10⁻⁶").Should().Be(Chance(4.8e-6));
        Probability.Parse("1 in 1000").Should().Be(Chance(1e-3));
        Probability.Parse("99.7 percent").Should().Be(Percent(99.7));
        ((string[])["2 out of 3", "2-out-of-3", "2OO3", "2 of 3"]).Select(text => Voting.Parse(text)).Should().OnlyContain(vote => vote == Voting.Of(2, 3));
        Voting.Parse("1oo1D").Should().Be(Voting.Of(1, 1));
    }

    [Theory]
    [InlineData(0, "6M", "minutes or months")]
    [InlineData(0, "biannual", "twice a year or every 2 years")]
    [InlineData(0, "Bi-monthly", "twice a month")]
    [InlineData(0, "6-12 months", "range")]
    [InlineData(0, "6 months 1 year", "longest to the shortest")]
    [InlineData(0, "1 year -6 months", "left over")]
    [InlineData(0, "1 year 6", "no unit")]
    [InlineData(0, "01:30", "clock time")]
    [InlineData(0, "1/2 years", "rate or a fraction")]
    [InlineData(0, "2 per year", "rate")]
    [InlineData(0, "P1Y6", "ISO 8601")]
    [InlineData(0, "PT", "ISO 8601")]
    [InlineData(0, "1e-999 h", "too small")]
    [InlineData(0, "1,00,000 h", "thousands")]
    [InlineData(1, "6.55 x 108/h", "unit")]
    [InlineData(1, "10-6/h", "unit")]
    [InlineData(1, "1e-3 per demand", "probability")]
    [InlineData(1, "10 years", "length of time")]
    [InlineData(1, "1 in 10", "no unit")]
    [InlineData(1, "1 per 0 h", "zero")]
    [InlineData(1, "2e-6 h⁻²", "unit")]
    [InlineData(1, "−2e-6/h", "negative")]
    [InlineData(2, "1e-999", "too close")]
    [InlineData(2, "3 in 2", "no less than")]
    [InlineData(2, "1 in 10 years", "percentage")]
    [InlineData(3, "1oo2D", "not supported")]
    [InlineData(3, "2003", "zeros")]
    [InlineData(3, "3oo2", "from 1 to N")]
    public void What_is_ambiguous_or_unsupported_is_refused_with_its_cause(int parser, string text, string cause) =>
        FluentActions.Invoking(() => Parsers[parser](text)).Should().Throw<FormatException>().WithMessage($"*: *{cause}*");

    [Fact]
    public void What_any_culture_prints_it_parses()
    {
        var random = new Random(101);
        CultureInfo[] cultures = CultureInfo.GetCultures(CultureTypes.AllCultures);
        cultures.Should().Contain(culture => culture.Name == "sv-SE", "the test needs the machine's cultures");
        foreach (CultureInfo culture in cultures)
        {
            for (int trial = 0; trial < 12; trial++)
            {
                double size = random.LogUniform(1e-22, 1e22), chance = random.LogUniform(1e-30, 1);
                foreach (string format in (string[])[null, "R"])
                {
                    Duration.Parse(Hours(size).ToString(format, culture), culture).Should().Be(Hours(size), culture.Name);
                    Rate.Parse(PerHour(size).ToString(format, culture), culture).Should().Be(PerHour(size), culture.Name);
                    Probability.Parse(Chance(chance).ToString(format, culture), culture).Should().Be(Chance(chance), culture.Name);
                    Probability.Parse(Chance(chance).Complement.ToString(format, culture), culture).Should().Be(Chance(chance).Complement, culture.Name);
                }

                foreach (string format in (string[])["G3", "E2"])
                {
                    Duration.Parse(Hours(size).ToString(format, culture), culture).TotalHours.ShouldBeNear(size, 0.005, culture.Name);
                    Rate.Parse(PerHour(size).ToString(format, culture), culture).PerHour.ShouldBeNear(size, 0.005, culture.Name);
                    Probability.Parse(Chance(chance).ToString(format, culture), culture).Value.ShouldBeNear(chance, 0.005, culture.Name);
                }
            }

            Duration.Parse(Years(1234.5).ToString("N1 years", culture), culture).Should().Be(Years(1234.5), culture.Name);
        }
    }

    [Fact]
    public void Mutated_text_gives_a_value_or_a_format_error()
    {
        string[] seeds = ["1 year, 6 months", "P1Y2M3DT4H5M6.5S", "6.55 × 10⁻⁸ h⁻¹", "5 failures per 1,000,000 hours", "4 times a year", "99.7 %", "1 in 3 million", "2 out of 3D"];
        string[] pieces = [.. "0123456789.,eE+-−/%^*×⁻¹()' \0\t\u200Ehmy٣\uD83D".Select(letter => $"{letter}"), "e9999999999999", "10^", " million", new string('9', 400), new string(' ', 2000)];
        var random = new Random(102);
        int read = 0;
        for (int trial = 0; trial < 20_000; trial++)
        {
            string text = seeds[random.Next(seeds.Length)];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length + 1);
                text = text[..at] + (random.Next(3) > 0 ? pieces[random.Next(pieces.Length)] : "") + text[Math.Min(text.Length, at + random.Next(3))..];
            }

            // Whatever is read must be a value that prints and reads back.
            int ReadsBack<T>()
                where T : struct, IParsable<T>
            {
                if (!T.TryParse(text, null, out T value))
                {
                    if (trial % 20 == 0)
                    {
                        Assert.Throws<FormatException>(() => T.Parse(text, null));
                    }

                    return 0;
                }

                Assert.Equal(value, T.Parse(value.ToString(), null));
                return 1;
            }

            read += ReadsBack<Duration>() + ReadsBack<Rate>() + ReadsBack<Probability>() + ReadsBack<Voting>();
        }

        read.Should().BeInRange(500, 10_000);
    }

    [Fact]
    public void Text_that_release_0_1_read_rightly_keeps_its_value()
    {
        string[][] rows = Checkout.Rows(Checkout.TestData("release-0.1/texts.csv"));
        rows.Length.Should().BeGreaterThan(1000);
        foreach (string[] row in rows)
        {
            (string type, string text, string value) = (row[0], row[1], row[2]);
            string Now() => type switch
            {
                "Duration" => $"{Duration.Parse(text).TotalHours:R}",
                "Rate" => $"{Rate.Parse(text).PerHour:R}",
                "Probability" => $"{Probability.Parse(text).Value:R} {Probability.Parse(text).Complement.Value:R}",
                _ => $"{Voting.Parse(text)}",
            };

            // A number that underflowed was read as zero, which was wrong.
            if (value is "0" or "0 1" && Record.Exception(Now) is FormatException refusal)
            {
                refusal.Message.Should().ContainAny("too small", "too close", "negative");
                continue;
            }

            Now().Should().Be(value, text);
        }
    }

    [Fact]
    public void Rounding_never_shows_a_chance_as_certain()
    {
        $"{Percent(99.999):F2} {Percent(99.999):G3} {Percent(99.96):F1} {Chance(1e-18).Complement:F0} {Percent(0.0004):F1}"
            .Should().Be("99.999% 99.999% 99.96% 99.9999999999999999% 0.0004%");
        $"{Probability.One:G2} {Probability.Zero:F1} {Percent(99.94):F1}".Should().Be("100% 0.0% 99.9%");
    }

    [Fact]
    public void Large_and_small_times_print_as_people_say_them()
    {
        $"{Years(1234):G3}; {PerYear(1234):G2}; {Hours(0.5 / 3600)}; {Hours(0.0123):G3}".Should().Be("1230 years; 1200 per year; 0.5 seconds; 44.3 seconds");
        LogUniform(1e-300, 1 / 61.0).ForAll(hours =>
        {
            Hours(hours).ToString().Should().EndWith(" seconds");
            Duration.Parse(Hours(hours).ToString()).Should().Be(Hours(hours));
        });
    }

    [Fact]
    public void Spans_are_read_and_written()
    {
        Span<char> buffer = stackalloc char[12];
        Months(7.2484).TryFormat(buffer, out int written, "G3").Should().BeTrue();
        Duration.Parse(buffer[..written], null).Should().Be(Months(7.25));
        PerHour(1.234567e-6).TryFormat(buffer, out written).Should().BeFalse();
        written.Should().Be(0);
        Voting.Parse("x2oo3".AsSpan(1), null).Should().Be(Voting.Of(2, 3));
    }
}

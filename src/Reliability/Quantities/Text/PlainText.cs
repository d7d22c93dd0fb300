using System.Globalization;
using System.Text;

namespace Reliability;

/// <summary>Turns the typography of data sheets and of other cultures into the ASCII that the grammar reads.</summary>
internal static class PlainText
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private const string OnTheLine = "0123456789+-";

    public static string Of(ReadOnlySpan<char> text, NumberFormatInfo numbers)
    {
        if (!text.ContainsAnyExceptInRange(' ', '~') && numbers.NegativeSign == "-" && numbers.PositiveSign == "+")
        {
            return text.Trim().ToString();
        }

        string signed = text.ToString();
        signed = numbers.NegativeSign.Length > 0 ? signed.Replace(numbers.NegativeSign, "-", StringComparison.Ordinal) : signed;
        signed = numbers.PositiveSign.Length > 0 ? signed.Replace(numbers.PositiveSign, "+", StringComparison.Ordinal) : signed;
        signed = signed.Replace("½", " 1/2", StringComparison.Ordinal)
            .Replace("¼", " 1/4", StringComparison.Ordinal).Replace("¾", " 3/4", StringComparison.Ordinal);

        var plain = new StringBuilder(signed.Length);
        bool isRaised = false;
        foreach (char letter in signed.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format))
        {
            int raised = Superscripts.IndexOf(letter, StringComparison.Ordinal);
            if (raised >= 0 && !isRaised)
            {
                plain.Append('^');
            }

            isRaised = raised >= 0;
            plain.Append(isRaised ? OnTheLine[raised] : Plain(letter));
        }

        return plain.ToString().Trim();
    }

    private static char Plain(char letter) => letter switch
    {
        '−' or '‐' or '‑' or '‒' or '–' => '-',
        '×' or '·' or '⋅' or '∙' => '*',
        '∕' or '⁄' => '/',
        '’' => '\'',
        '٪' => '%',
        >= '！' and <= '～' => (char)(letter - '！' + '!'), // Full-width forms
        _ when char.IsWhiteSpace(letter) => ' ',
        _ when char.IsDigit(letter) => (char)('0' + (int)char.GetNumericValue(letter)),
        _ => letter,
    };
}

using System.Text;

namespace Reliability.Cli;

/// <summary>Chooses how a text file's bytes are read. Bytes that do not fit the encoding stop the run.</summary>
internal static class TextEncoding
{
    static TextEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>A byte-order mark comes first, then the user's choice, and then a guess.</summary>
    public static (Encoding Encoding, string? Note) Of(InputFile file, string? chosen)
    {
        byte[] start = file.FirstBytes(400);
        bool IsMostlyZeroAt(int parity) => start.Where((value, index) => value == 0 && index % 2 == parity).Count() > start.Length / 4;
        Encoding? named = chosen is null ? null : Named(chosen);
        string? marked = start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => "utf-32",
            [0xFF, 0xFE, ..] => "utf-16",
            [0xFE, 0xFF, ..] => "utf-16BE",
            [0xEF, 0xBB, 0xBF, ..] => "utf-8",
            _ => null,
        };
        if (marked is not null || named is not null)
        {
            return (marked is null ? named! : Named(marked), null);
        }

        if (IsMostlyZeroAt(1) || IsMostlyZeroAt(0))
        {
            return (Named(IsMostlyZeroAt(1) ? "utf-16" : "utf-16BE"), null);
        }

        return IsUtf8(file)
            ? (Named("utf-8"), null)
            : (Named("windows-1252"),
                "The file is not UTF-8, so it is read as Windows-1252. If its letters come out wrong, pass --encoding, or save it as CSV UTF-8.");
    }

    private static Encoding Named(string name)
    {
        try
        {
            return int.TryParse(name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name, out int codePage) && codePage > 0
                ? Encoding.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                : Encoding.GetEncoding(name.Equals("utf8", StringComparison.OrdinalIgnoreCase) ? "utf-8" : name,
                    EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new RefusalException($"--encoding '{name}' is not known. Give a name such as utf-8, windows-1250 or shift_jis.");
        }
    }

    private static bool IsUtf8(InputFile file)
    {
        using var reader = new StreamReader(file.Rewound(), Named("utf-8"), detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true);
        char[] block = new char[1 << 16];
        try
        {
            while (reader.Read(block) > 0)
            {
                // Decoding is the test.
            }

            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}

namespace Reliability.OpenPsa;

/// <summary>A fault in an Open-PSA file, or something in it that is not modelled. The message begins with the file and the line.</summary>
public sealed class OpenPsaException : FormatException
{
    internal OpenPsaException(string fileName, int line, string problem)
        : base(Guard.Invariant($"{fileName}, line {line}: {problem}"))
    {
        FileName = fileName;
        Line = line;
    }

    /// <summary>The file, as it was named.</summary>
    public string FileName { get; }

    /// <summary>The line, counted from one.</summary>
    public int Line { get; }
}

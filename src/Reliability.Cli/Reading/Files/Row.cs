namespace Reliability.Cli;

internal enum CellKind
{
    Text,
    Number,
    Date,

    /// <summary>A time of day, or an elapsed time.</summary>
    Clock,
    Boolean,

    /// <summary>An error value, or a formula saved without its result.</summary>
    Broken,
}

/// <summary>A cell as text. From a workbook it also keeps its value and how that was formatted.</summary>
/// <param name="Text">For a number, every digit of it, with the unit or sign that the format shows beside it.</param>
/// <param name="Kind">What a workbook stores there.</param>
/// <param name="Number">The value; for a date or a clock, in days from the start of 1900.</param>
/// <param name="Format">Null for text.</param>
/// <param name="IsFormula">Whether the value is the result of one.</param>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text, double Number = 0, CellFormat? Format = null, bool IsFormula = false)
{
    public static Cell Empty { get; } = new("");

    public bool IsEmpty => string.IsNullOrWhiteSpace(Text);

    /// <summary>Just as Excel shows it, which is what a name means.</summary>
    public string Shown => Kind == CellKind.Number && Format is not null ? Format.Show(Number) : Text;
}

/// <summary>A row, numbered as a spreadsheet would number it.</summary>
internal sealed record Row(int Number, Cell[] Cells)
{
    public bool IsHidden { get; init; }

    public bool IsStruckOut { get; init; }

    public bool IsEmpty => Width == 0;

    /// <summary>The columns up to the last that holds anything.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !cell.IsEmpty) + 1;

    public Cell this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : Cell.Empty;
}

/// <summary>One way to read a file as rows: a worksheet, or text with one delimiter. The rows can be read again.</summary>
internal sealed record Sheet(string? Name, char? Delimiter, IEnumerable<Row> Rows, string? Note = null, bool IsHidden = false);

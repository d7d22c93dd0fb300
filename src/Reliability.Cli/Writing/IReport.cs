namespace Reliability.Cli;

/// <summary>A column that spreadsheet output adds after the user's own.</summary>
internal sealed record ResultHeading(string Title, int Width, string? NumberFormat = null);

/// <summary>A table with none of the user's columns. A cell is text, a number, a date or null.</summary>
internal sealed record ResultTable(string Name, ResultHeading[] Headings, IEnumerable<object?[]> Rows);

/// <summary>The results for a sheet, which can be written once in any one format.</summary>
internal interface IReport
{
    InputSheet Sheet { get; }

    Provenance Provenance { get; }

    /// <summary>The name of the worksheet that holds the results.</summary>
    string SheetName { get; }

    IEnumerable<ResultHeading> Headings { get; }

    /// <summary>The title of the last column, which says under each header how its columns were read.</summary>
    string ReadAsTitle { get; }

    /// <summary>Complete once the rows have been written.</summary>
    IEnumerable<string> SummaryLines { get; }

    /// <summary>A result is text, a number, a date or null.</summary>
    IEnumerable<(RowReader Source, object?[] Results)> ResultRows();

    Task WriteJsonAsync(Stream stream);

    Task WriteHtmlAsync(Stream stream);
}

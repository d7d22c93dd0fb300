namespace Reliability.Cli;

/// <summary>The rows of a spreadsheet output: the user's columns, then the results. It is itself a sound input, which needs no --set.</summary>
/// <remarks>The results of an earlier run are replaced. A table with a different header gets a header row of its own.</remarks>
internal sealed class OutputTable
{
    private readonly IReport report;
    private readonly Dictionary<Header, Slot[]> slotsUnder;

    public OutputTable(IReport report)
    {
        this.report = report;
        slotsUnder = report.Sheet.Headers.ToDictionary(header => header, SlotsOf);
        OwnColumns = slotsUnder.Values.Max(slots => slots.Length);
        Headings = [.. report.Headings, new(report.ReadAsTitle, 60)];
    }

    public int OwnColumns { get; }

    public ResultHeading[] Headings { get; }

    /// <summary>Where the first table has its names.</summary>
    public int KeyColumn => Array.FindIndex(slotsUnder[report.Sheet.Headers[0]], slot => slot.Field == report.Sheet.Schema.Key);

    public IEnumerable<(Cell[] Own, object?[] Results, bool IsHeader)> Rows()
    {
        Header? current = null;
        foreach ((RowReader row, object?[] results) in report.ResultRows())
        {
            Slot[] slots = slotsUnder[row.Header];
            bool startsTable = row.Header != current;
            if (startsTable)
            {
                current = row.Header;
                yield return (Padded(slots, slot => new(slot.Title)), [.. Headings.Select(heading => heading.Title)], true);
            }

            yield return (Padded(slots, slot => CellOf(row, slot)), [.. results, startsTable ? Provenance.Describe(row.Header) : null], false);
        }
    }

    private static Cell CellOf(RowReader row, Slot slot)
    {
        if (slot.Field is { } field && row.IsSet(field))
        {
            return new(row.Text(field));
        }

        Cell cell = row.Row[slot.Index];
        return slot.Field?.Kind == FieldKind.Name ? cell with { Text = cell.Shown } : cell;
    }

    private Cell[] Padded(Slot[] slots, Func<Slot, Cell> cellOf) => [.. slots.Select(cellOf), .. Enumerable.Repeat(Cell.Empty, OwnColumns - slots.Length)];

    private Slot[] SlotsOf(Header header) =>
    [
        .. Enumerable.Range(0, report.Sheet.Width)
            .Where(index => !report.Sheet.Schema.IsResult(header[index].Title))
            .Select(index => new Slot(index, header[index].Title, header.Columns.FirstOrDefault(entry => entry.Value.Index == index).Key)),
        .. header.Set.Keys.Where(field => !header.Columns.ContainsKey(field)).Select(field => new Slot(-1, field.Name, field)),
    ];

    /// <summary>One of the user's columns, or with no index, one for a value that was set.</summary>
    private sealed record Slot(int Index, string Title, Field? Field);
}

using System.Reflection;

namespace Reliability.Cli;

/// <summary>How one field was filled: from a column, or with a value set for all rows.</summary>
/// <param name="Letter">The column; null for a value that was set.</param>
/// <param name="HeaderRow">The row of its header, which tells tables apart.</param>
/// <param name="Header">What the user called it.</param>
/// <param name="Field">What it was read as.</param>
/// <param name="Unit">The header's, "in each cell" if it gives none, or null for a field that has no unit.</param>
/// <param name="Value">The value that was set.</param>
internal sealed record ColumnReading(string? Letter, int? HeaderRow, string? Header, string Field, string? Unit, string? Value = null)
{
    public const string InEachCell = "in each cell", AnyShare = "fraction or %";

    public string Place => Letter is null ? "--set" : $"{Letter}{HeaderRow}";

    public string UnitInWords =>
        Value is not null ? $"{Value}, where none is given" : Unit is null or InEachCell or AnyShare ? Unit ?? "" : $"{Unit}, unless a cell has its own";

    public override string ToString() => Letter is null ? $"{Field} set to {Value}"
        : $"{Letter} '{Header}' as {Field}" + (Unit is null ? "" : Unit == InEachCell ? " (unit in each cell)" : $" ({Unit})");
}

/// <summary>What a reader needs to check a result, or to make it again.</summary>
internal sealed class Provenance(InputSheet sheet, IEnumerable<(string Name, string Value)> settings)
{
    public static string Version { get; } = typeof(Provenance).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public (string Name, string Value)[] Settings { get; } = [.. settings];

    public IEnumerable<ColumnReading> Columns => sheet.Headers.SelectMany(ColumnsUnder).Distinct();

    public IEnumerable<(string Label, string Text)> Record => [("Tool", $"reliability {Version}"), .. RecordAs("Input")];

    /// <summary>One line for each table of the sheet.</summary>
    public IEnumerable<string> ColumnLines =>
        sheet.Headers.Select(header => $"Read{(sheet.Headers.Count > 1 ? $" from row {header.RowNumber}" : "")}: {Describe(header)}.");

    /// <summary>The sheet under the given label, and the settings.</summary>
    public IEnumerable<(string Label, string Text)> RecordAs(string label) =>
    [
        (label, sheet.SheetName is { } name ? $"{sheet.File.Name}, worksheet '{name}'" : sheet.File.Name),
        ("SHA-256", sheet.File.Sha256),
        .. Settings.Select(setting => (AsOption(setting.Name), setting.Value)),
    ];

    public static string Describe(Header header) => string.Join("; ", ColumnsUnder(header));

    private static string AsOption(string name) => "--" + System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    private static IEnumerable<ColumnReading> ColumnsUnder(Header header)
    {
        static string? UnitOf(Field field, Column column) => column.Unit.Length > 0 ? column.Unit
            : field.ImpliedUnit.Length > 0 ? field.ImpliedUnit
            : field.Kind is FieldKind.Time or FieldKind.Rate or FieldKind.TimeOrRate ? ColumnReading.InEachCell
            : field.Kind == FieldKind.Share ? ColumnReading.AnyShare
            : null;

        return
        [
            .. header.Columns.OrderBy(entry => entry.Value.Index)
                .Select(entry => new ColumnReading(entry.Value.Letter, header.RowNumber, entry.Value.Title, entry.Key.Name, UnitOf(entry.Key, entry.Value))),
            .. header.Set.Select(entry => new ColumnReading(null, null, null, entry.Key.Name, null, entry.Value)),
        ];
    }
}

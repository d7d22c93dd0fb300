using Reliability.OpenPsa;

namespace Reliability.Cli;

/// <summary>The tests of a fault tree, from a sheet. One plan rests on them all, so any bad row is a refusal.</summary>
internal sealed class CostSheet
{
    private const int MostRows = 200_000, MostProblemsListed = 10;

    public CostSheet(InputSheet sheet, OpenPsaModel model, TestCalendar calendar, Duration mission)
    {
        Input = sheet;
        RowReader[] rows = sheet.Count <= MostRows
            ? [.. sheet.Rows()]
            : throw new RefusalException($"The sheet of test costs has more than {MostRows:N0} rows, which is the limit.");
        CostRow[] read = [.. rows.Select(row => CostRow.Read(row, model)).OfType<CostRow>()];
        Tests = [.. read.GroupBy(row => row.TestName, StringComparer.OrdinalIgnoreCase).Select(same => new TreeTest([.. same]))];
        Currency = Cli.Currency.OneFor(read.Select(row => (row.Row, row.Cost?.Currency ?? "")), CostFields.Cost);
        RejectRepeats(read);
        foreach (TreeTest test in Tests)
        {
            RejectIfUnusable(test, calendar, mission);
        }

        if (rows.SelectMany(row => row.Problems).ToArray() is { Length: > 0 } problems)
        {
            string more = problems.Length > MostProblemsListed ? $" There are {problems.Length - MostProblemsListed:N0} more problems." : "";
            throw new RefusalException($"{sheet.File.Name}: {string.Join(" ", problems.Take(MostProblemsListed))}{more}");
        }
    }

    public InputSheet Input { get; }

    public TreeTest[] Tests { get; }

    public string Currency { get; }

    private static void RejectRepeats(CostRow[] rows)
    {
        foreach (CostRow[] same in rows.GroupBy(row => row.Component, (_, alike) => alike.ToArray()).Where(alike => alike.Length > 1))
        {
            same[1].Row.Reject(CostFields.Event, $"'{same[0].Component.Name}' is also in row {same[0].Row.Row.Number}. An event has one test.");
        }
    }

    private static void RejectIfUnusable(TreeTest test, TestCalendar calendar, Duration mission)
    {
        RowReader first = test.Rows[0].Row;
        if (!Array.Exists(test.Rows, row => row.Row.Has(CostFields.Cost)))
        {
            first.Reject(CostFields.Cost, $"'{Words.Clip(test.Name, 40)}' has no test cost. Give one, or leave it out of the sheet to keep its own tests.");
        }

        if (test.IntervalsIn(calendar, mission).Length == 0)
        {
            first.Reject(
                Fields.MaximumInterval, $"no interval for '{Words.Clip(test.Name, 40)}' keeps to its calendar or shutdowns, its maximum and the mission.");
        }
    }
}

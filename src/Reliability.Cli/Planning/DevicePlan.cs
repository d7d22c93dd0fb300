namespace Reliability.Cli;

/// <summary>In the order in which they need attention.</summary>
internal enum Status
{
    Error,
    UnderTested,
    Unscheduled,
    OverTested,
    Ok,
}

/// <summary>A row and what became of it: advice, or an error.</summary>
internal sealed record DevicePlan(RowReader Source, string Tag, Advice? Advice, string? Error, List<string> Cautions)
{
    public int RowNumber => Source.Row.Number;

    /// <summary>Its cell in the column that the plan is grouped by.</summary>
    public string? Group { get; set; }

    public Status Status => Advice?.Status ?? Status.Error;

    /// <summary>Sorts by status, the under-tested by how far their interval is from the one needed, and then as in the register.</summary>
    public (Status, double, int) Urgency =>
        (Status, Status == Status.UnderTested ? (Advice!.Governing.Interval?.TotalHours ?? 0) / Advice.Now!.Interval.TotalHours : 0, RowNumber);

    public static DevicePlan For(RowReader row, PlanSettings settings)
    {
        string tag = row.Text(PlanFields.Tag);
        try
        {
            Device? device = row.Problems.Count == 0 ? new(row, settings) : null;
            if (device is not null && row.Problems.Count == 0)
            {
                var advice = new Advice(device, settings);
                return new(row, tag, advice, null, [.. advice.CautionsInWords()]);
            }
        }
        catch (ArgumentException error)
        {
            row.Problems.Add((row.Header.IsOptions ? "" : $"Row {row.Row.Number}: ") + Words.Reason(error));
        }

        return new(row, tag, null, string.Join(" ", row.Problems), []);
    }
}

namespace Reliability.Cli;

/// <summary>The results for a sheet of functions, in its order.</summary>
internal sealed class Verification(InputSheet sheet, Provenance provenance, FunctionResult[] functions, CancellationToken cancellation) : IReport
{
    public InputSheet Sheet => sheet;

    public Provenance Provenance => provenance;

    public FunctionResult[] Functions => functions;

    /// <summary>Null if no tests were planned.</summary>
    public Schedule? Schedule { get; init; }

    public ScheduleTarget[] HazardsMissed => [.. Schedule?.Targets.Where(target => target is { Kind: TargetKind.Hazard, IsMissedNow: true }) ?? []];

    public IEnumerable<FunctionResult> ByNeedOfAttention => functions.OrderBy(function => function.Standing);

    public string SheetName => "Verification";

    public string ReadAsTitle => VerifyColumns.ReadAsTitle;

    public IEnumerable<ResultHeading> Headings => VerifyColumns.All.Select(column => column.Heading);

    public IEnumerable<string> SummaryLines =>
    [
        $"{Words.Count(functions.Length, "function")}: "
            + string.Join(", ", Enum.GetValues<Standing>()
                .Where(standing => Count(standing) > 0).Select(standing => VerifyWords.Tally(standing, Count(standing)))) + ".",
        .. HazardsMissed is { Length: > 0 } missed
            ? new[] { $"Hazards that miss their target as tested now: {ScheduleWords.Names([.. missed.Select(hazard => hazard.Name)])}." }
            : [],
        .. Schedule is null ? [] : ScheduleWords.Summary(Schedule),
    ];

    /// <summary>Functions do not depend on each other, so they share out the processors.</summary>
    public static FunctionResult[] Verify(List<FunctionRows> all, VerifySettings settings, Action functionDone, CancellationToken cancellation)
    {
        var results = new FunctionResult[all.Count];
        try
        {
            Parallel.For(0, all.Count, new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
            {
                results[index] = new(all[index], settings, cancellation);
                functionDone();
            });
        }
        catch (AggregateException) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
        }

        return results;
    }

    public int Count(Standing standing) => functions.Count(function => function.Standing == standing);

    public IEnumerable<(RowReader Source, object?[] Results)> ResultRows() => functions
        .SelectMany(function => function.Source.Rows, (function, row) => new VerifiedRow(function, row))
        .OrderBy(row => row.Source.Row.Number)
        .Select(row => (row.Source, Array.ConvertAll(VerifyColumns.All, column => column.Value(row))));

    public Task WriteJsonAsync(Stream stream) => VerifyJson.WriteAsync(this, stream);

    public Task WriteHtmlAsync(Stream stream) => VerifyHtml.WriteAsync(this, stream, cancellation);
}

namespace Reliability.Cli;

/// <summary>A register being planned, row by row. The summaries are complete once the devices have been read through, which is done once.</summary>
internal sealed class Plan(InputSheet register, PlanSettings settings, Provenance provenance, Action rowDone, CancellationToken cancellation) : IReport
{
    private const int MostGroups = 1000;

    public InputSheet Sheet => register;

    public PlanSettings Settings => settings;

    public Provenance Provenance => provenance;

    public Summary Summary { get; } = new();

    /// <summary>Empty unless the plan is grouped.</summary>
    public SortedDictionary<string, Summary> Groups { get; } = new(StringComparer.OrdinalIgnoreCase);

    public string SheetName => "Plan";

    public string ReadAsTitle => PlanColumns.ReadAsTitle;

    public IEnumerable<ResultHeading> Headings => PlanColumns.All.Select(column => column.Heading);

    public IEnumerable<string> SummaryLines => [.. Summary.Sentences(), .. Groups.Select(group => $"{group.Key}: {string.Join(" ", group.Value.Sentences())}")];

    public IEnumerable<(RowReader Source, object?[] Results)> ResultRows() =>
        Devices().Select(device => (device.Source, Array.ConvertAll(PlanColumns.All, column => column.Value(device))));

    public Task WriteJsonAsync(Stream stream) => PlanJson.WriteAsync(Devices(), Summary, this, stream);

    public Task WriteHtmlAsync(Stream stream) => PlanHtml.WriteAsync(this, stream);

    public IEnumerable<DevicePlan> Devices()
    {
        Dictionary<Header, Column> groupColumns = GroupColumns();

        // A million tags would take 100 MB. Their hashes take a quarter of that, and a clash would only add a caution.
        var firstRowOf = new Dictionary<long, int>(register.Count);
        foreach (RowReader row in register.Rows())
        {
            cancellation.ThrowIfCancellationRequested();
            DevicePlan device = DevicePlan.For(row, settings);
            if (device.Tag.Length > 0 && !firstRowOf.TryAdd(Hash(device.Tag), device.RowNumber))
            {
                device.Cautions.Add($"Row {firstRowOf[Hash(device.Tag)]} has the same tag. Both are planned and counted.");
                Summary.RepeatedTags++;
            }

            if (groupColumns.Count > 0)
            {
                AddToGroup(device, groupColumns.TryGetValue(row.Header, out Column? column) ? row.Row[column.Index].Shown.Trim() : "");
            }

            Summary.Add(device);
            rowDone();
            yield return device;
        }
    }

    /// <summary>Holds only those that it returns.</summary>
    public List<DevicePlan> MostUrgent(int count)
    {
        var leastUrgentFirst = new PriorityQueue<DevicePlan, (Status, double, int)>(
            Comparer<(Status, double, int)>.Create((one, other) => other.CompareTo(one)));
        foreach (DevicePlan device in Devices())
        {
            if (leastUrgentFirst.Count < count)
            {
                leastUrgentFirst.Enqueue(device, device.Urgency);
            }
            else
            {
                leastUrgentFirst.EnqueueDequeue(device, device.Urgency);
            }
        }

        return [.. leastUrgentFirst.UnorderedItems.OrderBy(item => item.Priority).Select(item => item.Element)];
    }

    // Fowler, Noll and Vo's FNV-1a, which is the same in every run. Tags that differ only in case are one tag.
    private static long Hash(string tag) =>
        (long)tag.Aggregate(14695981039346656037, (hash, letter) => unchecked((hash ^ char.ToUpperInvariant(letter)) * 1099511628211));

    private Dictionary<Header, Column> GroupColumns()
    {
        if (settings.GroupBy is not { } name)
        {
            return [];
        }

        Dictionary<Header, Column> columns = register.Headers
            .SelectMany(header => header.AllColumns.Where(column => column.IsCalled(name)).Take(1), (header, column) => (header, column)).ToDictionary();
        return columns.Count > 0 ? columns : throw new RefusalException($"--group-by: no column has the header '{name}'.");
    }

    private void AddToGroup(DevicePlan device, string cell)
    {
        device.Group = cell.Length > 0 ? cell : "(blank)";
        if (!Groups.TryGetValue(device.Group, out Summary? group))
        {
            group = Groups.Count < MostGroups ? new() : throw new RefusalException($"--group-by gives more than {MostGroups:N0} groups, which is the limit.");
            Groups[device.Group] = group;
        }

        group.Add(device);
    }
}

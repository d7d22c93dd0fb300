using Reliability.Safety;

namespace Reliability.Cli;

/// <summary>One part of one function, under a name that no other in the plant has.</summary>
internal sealed class PlantPart
{
    public PlantPart(FunctionResult function, SheetPart sheet)
    {
        Function = function;
        Sheet = sheet;
        string unique = $"{Name} (row {sheet.Source.Rows[0].Row.Number})";
        Exact = sheet.Exact with { Name = unique };
        Standard = sheet.Standard with { Name = unique };
        Tags = [.. sheet.Source.Rows.SelectMany(DeviceTag.Of).Distinct()];
    }

    public FunctionResult Function { get; }

    public SheetPart Sheet { get; }

    public string Name => $"{Function.Name}: {Sheet.Name}";

    public SafetyPart Exact { get; }

    public SafetyPart Standard { get; }

    /// <remarks>For a voted group only.</remarks>
    public VotedGroup Group => (VotedGroup)Exact;

    public DeviceTag[] Tags { get; }

    /// <summary>What each device costs to test, as this part has it. A row with no tag speaks for the whole part.</summary>
    public IEnumerable<(object Device, double Cost)> Costs()
    {
        foreach ((RowReader row, (double amount, _)) in Sheet.Source.Rows.Given(Fields.TestCost, row => row.Money(Fields.TestCost)))
        {
            DeviceTag[] own = row.HasOwn(Fields.TestCost) ? DeviceTag.Of(row) : [];
            object[] devices = own.Length > 0 ? own : Tags.Length > 0 ? Tags : [this];
            foreach (object device in devices)
            {
                yield return (device, amount / devices.Length);
            }
        }
    }

    /// <summary>The names of what is due at each date. Where a row has a tag for each channel, they are taken in the order of their names.</summary>
    /// <param name="firstTests">By channel.</param>
    public IEnumerable<Visit> Visits(Duration[] firstTests)
    {
        string[][] byRow = [.. Sheet.Source.Rows.Select(row => DeviceTag.Of(row).Select(tag => tag.Shown).Order(StringComparer.OrdinalIgnoreCase).ToArray())];
        string[][] tagged = Array.FindAll(byRow, tags => tags.Length > 0) is { Length: > 0 } some ? some : [[Name]];
        bool isStaggered = firstTests.Distinct().Count() > 1;
        IEnumerable<string> InChannel(string[] tags, int channel) => !isStaggered ? tags
            : tags.Length == firstTests.Length ? [tags[channel]]
            : [$"{string.Join(", ", tags)} (channel {channel + 1})"];
        return firstTests.SelectMany((first, channel) => tagged.SelectMany(tags => InChannel(tags, channel)).Select(device => new Visit(device, first)));
    }
}

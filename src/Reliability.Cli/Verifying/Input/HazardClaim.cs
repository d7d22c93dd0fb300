namespace Reliability.Cli;

/// <summary>A function's word that it guards a hazard, with any limit for all the layers together.</summary>
internal sealed record HazardClaim(string Name, Probability? Limit)
{
    /// <summary>Equal for the same hazard, whatever its case and spacing.</summary>
    public string Key => string.Join(' ', Name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();

    /// <summary>Those that a row names, apart from their limit.</summary>
    public static HazardClaim[] NamedIn(RowReader row) =>
    [
        .. row.Text(VerifyFields.Hazard).Split(';', StringSplitOptions.TrimEntries)
            .Where(name => name.Any(char.IsLetterOrDigit) && !name.Equals("n/a", StringComparison.OrdinalIgnoreCase))
            .Select(name => new HazardClaim(name, null)),
    ];

    public static HazardClaim[] Read(RowReader row)
    {
        HazardClaim[] named = NamedIn(row);
        Field field = VerifyFields.HazardPfd;
        if (named.Length == 0 && row.HasOwn(field))
        {
            row.Reject(field, $"this needs the name of its '{VerifyFields.Hazard.Name}' on the same row.");
        }

        Probability? limit = named.Length > 0 ? row.Share(field) : null;
        if (limit == Probability.Zero)
        {
            row.Fail<Probability>(field, "must be above zero.");
        }

        return Array.ConvertAll(named, claim => claim with { Limit = limit });
    }
}

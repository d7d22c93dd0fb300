namespace Reliability.Safety;

/// <summary>The rule by which a group's fault tolerance limits its SIL.</summary>
public enum ArchitecturalRoute
{
    /// <summary>Route 1H of IEC 61508: by each element's type and safe failure fraction.</summary>
    Route1H,

    /// <summary>
    /// Route 2H of IEC 61508: by fault tolerance alone. The rates must come from field data at 90% confidence, and an
    /// element of type B needs a diagnostic coverage of at least 60%.
    /// </summary>
    Route2H,

    /// <summary>Table 6 of IEC 61511:2016: by fault tolerance alone.</summary>
    Iec61511,
}

namespace Reliability.Cli;

/// <param name="Confidence">Of the lower bound on an MTBF from failures and exposure.</param>
/// <param name="Calendar">The intervals to choose from.</param>
/// <param name="Today">The date by which a test is overdue.</param>
/// <param name="GroupBy">The header of the column to group by, if any.</param>
internal sealed record PlanSettings(Probability Confidence, TestCalendar Calendar, DateOnly Today, string? GroupBy = null)
{
    private const int MostRemembered = 10_000;

    private readonly Dictionary<(Protection, Targets), Answer[]> solved = [];

    public IEnumerable<(string Name, string Value)> Described =>
    [
        ("calendar", Calendar.ToString()),
        ("confidence", Confidence.ToString()),
        ("today", Words.Date(Today)),
        .. GroupBy is null ? [] : new[] { ("groupBy", GroupBy) },
    ];

    /// <summary>Imperfect tests need a search, and a register repeats each type of device many times.</summary>
    public Answer[] Solve(Protection protection, Targets targets)
    {
        if (protection.Options is null)
        {
            return protection.Solve(targets);
        }

        if (!solved.TryGetValue((protection, targets), out Answer[]? answers))
        {
            if (solved.Count == MostRemembered)
            {
                solved.Clear();
            }

            answers = solved[(protection, targets)] = protection.Solve(targets);
        }

        return answers;
    }
}

namespace Reliability.Systems.Planning;

/// <summary>Judges schedules for a search, and counts the work that this takes. A schedule is an option for each test.</summary>
internal sealed class ScheduleJudge(ScheduleProblem problem, IScheduleRisk risk, Probability allowed)
{
    // Counted in operations rather than seconds, so that an answer does not depend on the machine's load.
    private const long MostWork = 6_000_000_000, WorkForEachTest = 1000, BoundsInAnExactFigure = 20;

    private long work;

    public Probability Allowed => allowed;

    /// <summary>The relative error that a bound or an estimate may have.</summary>
    public double Margin => risk.Margin;

    public bool HasTime => work < MostWork;

    /// <summary>By test and option, from the last bound.</summary>
    public double[][] Gains { get; } = Array.ConvertAll(problem.Hours, hours => new double[hours.Length]);

    /// <inheritdoc cref="IScheduleRisk.Bound"/>
    public double Bound(OptionSet[] open)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        double floor = risk.Bound(open, Gains);
        work += risk.Work + (WorkForEachTest * open.Length);
        return floor;
    }

    public double Estimate(int[] schedule) => Bound(Array.ConvertAll(schedule, OptionSet.Only));

    public Probability Exact(int[] schedule)
    {
        work += BoundsInAnExactFigure * risk.Work;
        return risk.Exact(schedule);
    }

    /// <summary>The estimate decides, except within its margin of the target.</summary>
    public bool Meets(int[] schedule, double estimate) =>
        estimate <= allowed.Value * (1 + Margin) && (estimate < allowed.Value * (1 - Margin) || Exact(schedule) <= allowed);
}

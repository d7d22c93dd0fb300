using Reliability.Safety;
using static Reliability.Cli.VerifyFields;

namespace Reliability.Cli;

/// <summary>What a function must achieve, which may be written on any of its rows.</summary>
internal sealed class Requirement
{
    private const string OneForTheFunction = "A function has one. Give it once, or the same on each row.";

    // IEC 61508-4 puts a function in high demand if it has more than one demand a year.
    private static readonly Duration LeastTimeBetweenLowDemands = Duration.FromYears(1) * (1 - 1e-9);

    private readonly List<RowReader> rows;
    private readonly List<(string Words, double Limit)> limits = [];

    public Requirement(List<RowReader> rows, Remarks remarks)
    {
        this.rows = rows;
        Sil = One(Fields.TargetSil, row => row.Level(Fields.TargetSil));
        Mission = One(VerifyFields.Mission, row => row.Time(VerifyFields.Mission));
        LongestInterval = rows.Least(Fields.MaximumInterval, row => row.Time(Fields.MaximumInterval));
        TimeBetweenDemands = One(Fields.Demands, row => row.TimeOrInverse(Fields.Demands, Fields.DemandRate), Fields.DemandRate);
        Duration? tolerable = One(Fields.Tolerable, row => row.TimeOrInverse(Fields.Tolerable, Fields.TolerableFrequency), Fields.TolerableFrequency);
        Rate? pfh = One(TargetPfh, row => row.Frequency(TargetPfh) is var rate && rate == Rate.Zero ? row.Fail<Rate>(TargetPfh, "must be above zero.") : rate);
        Probability? pfd = One(Fields.TargetPfd, row => row.TargetPfd());
        double? reduction = One(Fields.TargetRrf, row => row.Factor(Fields.TargetRrf));

        Mode = ModeOf(hasPfhTarget: pfh is not null, remarks);
        if (Sil is { } sil)
        {
            limits.Add((VerifyWords.Sil(sil), BothMethods.FigureOf(SafetyTarget.FromSil(sil, Mode))));
        }

        AddLimit(Fields.TargetPfd, DemandMode.Low, pfd?.Value, limit => $"PFD {Words.PowerOfTen(limit)}");
        AddLimit(Fields.TargetRrf, DemandMode.Low, 1 / reduction, limit => $"RRF {Words.Figure(1 / limit)}");
        AddLimit(TargetPfh, DemandMode.High, pfh?.PerHour, limit => $"PFH {Words.PowerOfTen(limit)}");
        if (tolerable is { } time)
        {
            AddTolerable(time);
        }
    }

    public DemandMode Mode { get; }

    public Sil? Sil { get; }

    public Duration? Mission { get; }

    /// <summary>No plan may exceed it.</summary>
    public Duration? LongestInterval { get; }

    public Duration? TimeBetweenDemands { get; }

    /// <summary>The highest PFDavg, or PFH per hour, that all the targets allow; null if there is none.</summary>
    public double? Limit => limits.Min(limit => (double?)limit.Limit);

    /// <summary>Every target, in words.</summary>
    public string? Described => limits.Count == 0 ? null : string.Join(" and ", limits.Select(limit => limit.Words));

    /// <summary>For a narrow table: the strictest target, or its figure if its words are long.</summary>
    public string Short => Limit is not { } limit ? "" : limits.MinBy(entry => entry.Limit).Words is { Length: < 10 } words ? words : Words.PowerOfTen(limit);

    private T? One<T>(Field field, Func<RowReader, T?> read, Field? twin = null)
        where T : struct => rows.Agreed(field, read, OneForTheFunction, twin);

    private void Reject(Field field, string problem) => (rows.Find(row => row.Has(field)) ?? rows[0]).Reject(field, problem);

    private DemandMode ModeOf(bool hasPfhTarget, Remarks remarks)
    {
        DemandMode? stated = One(VerifyFields.Mode, row => row.Choice(VerifyFields.Mode, Choices.Modes));
        bool isOftenDemanded = TimeBetweenDemands < LeastTimeBetweenLowDemands;
        if (stated == DemandMode.Low && isOftenDemanded)
        {
            Reject(VerifyFields.Mode, $"a demand every {Words.Time(TimeBetweenDemands)} is more than one a year, which is high demand.");
        }

        if (stated is null)
        {
            remarks.Assume(null, isOftenDemanded ? "It has more than one demand a year, so it is in high demand."
                : hasPfhTarget ? "It has a PFH target, so it is in high demand."
                : "It is in low demand: at most one demand a year.");
        }

        return stated ?? (isOftenDemanded || hasPfhTarget ? DemandMode.High : DemandMode.Low);
    }

    private void AddLimit(Field field, DemandMode mode, double? limit, Func<double, string> words)
    {
        if (limit is { } figure && mode == Mode)
        {
            limits.Add((words(figure), Math.Min(1, figure)));
        }
        else if (limit is not null)
        {
            Reject(field, $"this is a target for {VerifyWords.Mode(mode)}, but the function is in {VerifyWords.Mode(Mode)}.");
        }
    }

    // In high demand, each dangerous failure is taken to lead to the hazard.
    private void AddTolerable(Duration tolerable)
    {
        string hazards = $"a hazard at most once in {Words.Time(tolerable)}";
        if (Mode == DemandMode.High)
        {
            limits.Add((hazards, Math.Min(1, 1 / tolerable.TotalHours)));
        }
        else if (TimeBetweenDemands is { } demands)
        {
            limits.Add(($"{hazards}, with a demand every {Words.Time(demands)}", Math.Min(1, demands / tolerable)));
        }
        else if (!rows.Exists(row => row.HasEither(Fields.Demands, Fields.DemandRate)))
        {
            Reject(Fields.DemandRate, "a tolerable frequency needs the demand rate.");
        }
    }
}

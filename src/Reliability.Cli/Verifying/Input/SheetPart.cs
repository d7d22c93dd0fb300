using Reliability.Safety;
using static Reliability.Cli.VerifyFields;

namespace Reliability.Cli;

/// <summary>A part as the sheet gives it.</summary>
/// <param name="Source">Its rows.</param>
/// <param name="Exact">For the exact method.</param>
/// <param name="Standard">For the standard's equations, which have their own assumption about detected faults.</param>
internal sealed record SheetPart(PartRows Source, SafetyPart Exact, SafetyPart Standard)
{
    public string Name => Source.Name;

    /// <summary>A certified part's is only shown.</summary>
    public Voting? Voting { get; init; }

    public (double Amount, string Currency)? TestCost { get; init; }

    /// <summary>The time between shutdowns, if it can be tested only at them.</summary>
    public Duration? Shutdowns { get; init; }

    public Duration? FixedInterval { get; init; }

    public bool KnowsSafeRates { get; init; } = true;

    /// <summary>The elements whose rates are given as uncertain.</summary>
    public (Channel Element, ElementDoubt Doubt)[] Doubts { get; init; } = [];

    /// <summary>The PFD that the sheet prints beside a part's rates, to check the result by.</summary>
    public Probability? PrintedPfd { get; init; }

    /// <summary>Null if its rows have a problem.</summary>
    public static SheetPart? Read(PartRows part, DemandMode mode, Duration? mission, Probability confidence, Remarks remarks)
    {
        if (part.Rows.Exists(HasRates))
        {
            return new GroupReader(part, mode, mission, confidence, remarks).Read();
        }

        if (part.Rows.Exists(HasCertifiedFigure))
        {
            return CertifiedReader.Read(part, mode, remarks);
        }

        part.Rows[0].Reject(Undetected, $"'{Words.Clip(part.Name, 40)}' has no failure rate. Give λDU, or a certified {VerifyWords.Measure(mode)}.");
        return null;
    }

    public static bool HasRates(RowReader row) => Array.Exists(DangerousRates, HasCertifiedFigure(row) ? row.HasOwn : row.Has);

    public static bool HasCertifiedFigure(RowReader row) => Array.Exists(CertifiedFigures, row.HasOwn);

    /// <summary>Null for a part whose vote is not given.</summary>
    public static Voting? VoteOf(PartRows part) =>
        part.Rows.Agreed(Fields.Voting, row => row.Vote(Fields.Voting),
            "Rows with one part's name are elements in series, under one vote. Give another group another name.");

    /// <summary>The lowest that any of its elements states.</summary>
    public static Sil? CapabilityOf(PartRows part) => part.Rows.Least(Capability, row => row.Claim(Capability));
}

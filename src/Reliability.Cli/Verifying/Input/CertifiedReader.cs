using Reliability.Safety;
using static Reliability.Cli.VerifyFields;

namespace Reliability.Cli;

/// <summary>Reads a part that is taken at its certified figures. Those of several rows add.</summary>
internal static class CertifiedReader
{
    /// <summary>Null if its rows have a problem.</summary>
    public static SheetPart? Read(PartRows part, DemandMode mode, Remarks remarks)
    {
        List<RowReader> rows = part.Rows.FindAll(row => row.HasOwn(ElementIn(row)) || SheetPart.HasCertifiedFigure(row));
        Field needed = mode == DemandMode.Low ? CertifiedPfd : CertifiedPfh;
        double figure = rows.Sum(row => Figure(row, needed, mode));
        Rate?[] trips = [.. rows.Select(row => row.Frequency(CertifiedTrips))];
        Sil? limit = part.Rows.Least(CertifiedSil, row => row.Claim(CertifiedSil));
        Voting? voting = SheetPart.VoteOf(part);
        var certified = new CertifiedPart(part.Name, limit ?? Sil.None)
        {
            AveragePfd = mode == DemandMode.Low ? Probability.FromFraction(Math.Min(1, figure)) : null,
            Pfh = mode == DemandMode.High ? Rate.FromPerHour(figure) : null,
            SpuriousTripRate = trips.Aggregate((sum, rate) => sum + rate),
            SystematicCapability = SheetPart.CapabilityOf(part),
        };

        remarks.Assume(part.Name, "the certified figure is for the whole part, as it is voted and tested, and is the same at any time.");
        if (limit is null)
        {
            remarks.Caution(part.Name, $"no '{CertifiedSil.Name}' is given, so its architecture is allowed no SIL.");
        }

        if (voting is { Required: > 1 } vote)
        {
            remarks.Caution(part.Name, $"check that the certified figure is for all of the {vote} vote, and not for one channel.");
        }

        Field[] unused = [.. GroupSettings.Where(field => part.Rows.Exists(row => row.HasOwn(field)))];
        if (unused.Length > 0)
        {
            remarks.Caution(part.Name,
                $"a certified figure is not changed by its {string.Join(", ", unused.Select(field => $"'{field.Name}'"))}. "
                    + "Check that the certificate assumes the same.");
        }

        return part.Rows.Exists(row => row.Problems.Count > 0) ? null : new(part, certified, certified) { Voting = voting };
    }

    private static double Figure(RowReader row, Field needed, DemandMode mode)
    {
        double? figure = mode == DemandMode.Low ? row.Share(needed)?.Value : row.Frequency(needed)?.PerHour;
        if (!row.Has(needed))
        {
            row.Reject(needed, $"in {VerifyWords.Mode(mode)} a certified part needs its {VerifyWords.Measure(mode)}.");
        }
        else if (figure is 0 or > 1)
        {
            row.Fail<double>(needed, "must be above zero, and no more than one.");
        }

        return Math.Min(1, figure ?? 0);
    }
}

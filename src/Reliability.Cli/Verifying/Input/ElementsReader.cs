using Reliability.Safety;
using static Reliability.Cli.VerifyFields;

namespace Reliability.Cli;

/// <summary>Reads the elements that are in series in each channel of a group. A row at their head, with no rates, speaks for all.</summary>
internal sealed class ElementsReader(PartRows part, Probability confidence, Remarks remarks)
{
    private readonly List<RowReader> elementRows = part.Rows.FindAll(SheetPart.HasRates), headRows = part.Rows.FindAll(row => !SheetPart.HasRates(row));

    public bool KnowsSafeRates { get; private set; } = true;

    public List<(Channel Element, ElementDoubt Doubt)> Doubts { get; } = [];

    public Channel Read(Voting voting)
    {
        foreach (RowReader row in headRows.Where(row => row.HasOwn(ElementIn(row)) || Array.Exists(RateDetails, row.HasOwn)))
        {
            row.Reject(Undetected, SheetPart.HasCertifiedFigure(row)
                ? "a certified figure cannot be voted with the rates of other elements. Give its λDU, or make it a part of its own."
                : "the failure rate is missing.");
        }

        Channel[] elements = [.. elementRows.Select(ElementOf)];
        if (elements.Length > 1)
        {
            CheckTheyAreInSeries(elements, voting);
        }

        // With a rate out of range the sum could be too, and the row already has its problem.
        return Channel.InSeries(part.Rows.Exists(row => row.Problems.Count > 0) ? elements[..1] : elements);
    }

    private static ElementType? TypeOf(RowReader row) => row.Choice(VerifyFields.Type, Choices.Types);

    private Channel ElementOf(RowReader row)
    {
        string name = row.HasOwn(ElementIn(row)) ? row.Text(ElementIn(row)) : elementRows.Count == 1 ? part.Name : $"{part.Name}, row {row.Row.Number}";
        RowReader[] Speaking(Field field) => row.HasOwn(field) ? [row] : [.. headRows, row];
        ElementType? type = Speaking(VerifyFields.Type).Agreed(VerifyFields.Type, TypeOf, "Give it once.");
        if (type is null)
        {
            remarks.Assume(name, "no type is given, so it is type B.");
        }

        ElementDoubt? doubt = ElementDoubt.Read(row, Speaking(ErrorFactor));
        var rates = new ElementRates(row, name, doubt, confidence, remarks);
        Channel element = rates.Read(type ?? ElementType.B) with
        {
            ProofTestCoverage = Speaking(Fields.Coverage).Least(Fields.Coverage, other => other.Share(Fields.Coverage)) ?? UnstatedCoverage(name),
            PartialStrokeCoverage = Speaking(StrokeCoverage).Least(StrokeCoverage, other => other.Share(StrokeCoverage)),
        };
        KnowsSafeRates &= rates.KnowsSafeRate;
        bool canBeDrawn = doubt is { ErrorFactor: null } || element.DangerousUndetected + element.DangerousDetected > Rate.Zero;
        Doubts.AddRange(doubt is not null && canBeDrawn ? [(element, doubt)] : []);
        if (element.PartialStrokeCoverage > element.ProofTestCoverage)
        {
            row.Reject(
                StrokeCoverage, $"a partial stroke ({element.PartialStrokeCoverage}) cannot find more than the proof test ({element.ProofTestCoverage}).");
        }

        return element;
    }

    private Probability UnstatedCoverage(string name)
    {
        Probability? lowest = elementRows.Least(Fields.Coverage, other => other.Share(Fields.Coverage));
        remarks.Assume(name,
            lowest is null
                ? "no proof test coverage is given, so a test finds every failure."
                : "no proof test coverage is given, so it is the lowest in its part.");
        return lowest ?? Probability.One;
    }

    private void CheckTheyAreInSeries(Channel[] elements, Voting voting)
    {
        bool areAlike = elements.DistinctBy(element => (element.DangerousUndetected, element.DangerousDetected, element.Safe)).Count() == 1;
        if (areAlike && elements.Length == voting.Channels && part.Rows.TrueForAll(row => row.Problems.Count == 0))
        {
            elementRows[1].Reject(Part,
                $"these {elements.Length} alike rows look like the channels of a {voting} vote, but rows are elements in series. "
                    + "Give one row for all the channels.");
        }
        else if (elementRows.Exists(row => !row.HasOwn(ElementIn(row))))
        {
            remarks.Caution(part.Name, "several rows have this name, and are taken as elements in series in each channel.");
        }

        if (voting.FaultTolerance > 0 || part.Rows.Exists(row => row.Has(Restoration)))
        {
            remarks.Assume(part.Name, "where its elements differ in β or in a repair or test time, the worst holds for all.");
        }
    }
}

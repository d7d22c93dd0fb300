using Reliability.Safety;
using static Reliability.Cli.VerifyFields;

namespace Reliability.Cli;

/// <summary>Reads an element's failure rates, in any of the forms that datasheets print, and checks those forms against each other.</summary>
/// <param name="row">The element's.</param>
/// <param name="name">For remarks.</param>
/// <param name="records">Its records, if it has any.</param>
/// <param name="confidence">Of the λDU that those stand for where none is given.</param>
/// <param name="remarks">Takes the assumptions.</param>
internal sealed class ElementRates(RowReader row, string name, ElementDoubt? records, Probability confidence, Remarks remarks)
{
    // Printed rates have two or three digits, and a printed share is whole per cent.
    private const double RateAgreement = 0.05, ShareAgreement = 0.01;

    /// <summary>False if the row gives no way to know λS, which is then taken as zero.</summary>
    public bool KnowsSafeRate { get; private set; } = true;

    public Channel Read(ElementType type)
    {
        (double undetected, double detected) = DangerousRates();
        Probability? printedFraction = row.Share(SafeFailureFraction);
        var element = new Channel
        {
            Name = name,
            Type = type,
            DangerousUndetected = Rate.FromPerHour(Math.Min(1, undetected)),
            DangerousDetected = Rate.FromPerHour(Math.Min(1, detected)),
            Safe = Rate.FromPerHour(Math.Min(1, SafeRate(undetected, detected, printedFraction))),
        };
        if (printedFraction is { } printed && row.Problems.Count == 0)
        {
            CheckFraction(element, printed);
        }

        return element;
    }

    private static bool Differ(double one, double other) => Math.Abs(one - other) > RateAgreement * Math.Max(one, other);

    private (double Undetected, double Detected) DangerousRates()
    {
        double? undetected = PerHour(Undetected), detected = PerHour(Detected), dangerous = PerHour(Dangerous);
        double? ofLife = 1 / row.Time(DangerousLife)?.TotalHours;
        if (dangerous is { } rate && ofLife is { } inverse && Differ(rate, inverse))
        {
            row.Fail<double>(DangerousLife, $"disagrees with {row.Header.NameOf(Dangerous)}. Keep one of them.");
        }

        Field whole = dangerous is null ? DangerousLife : Dangerous;
        dangerous ??= ofLife;
        undetected ??= dangerous is null ? FromRecords() : null;
        Probability? coverage = row.Share(DiagnosticCoverage);
        if (row.Problems.Count > 0)
        {
            return default;
        }

        (double Undetected, double Detected)? split = (undetected, detected, dangerous, coverage) switch
        {
            ({ } du, { } dd, _, _) => (du, dd),
            ({ } du, null, { } all, _) => (du, Math.Max(0, all - du)),
            ({ } du, null, null, { Value: < 1 } dc) => (du, du * dc.Value / dc.Complement.Value),
            ({ } du, null, null, null) => (du, 0),
            (null, { } dd, { } all, _) when dd < all => (all - dd, dd),
            (null, null, { } all, { Value: < 1 } dc) => (all * dc.Complement.Value, all * dc.Value),
            (null, null, { } all, null) => (all, 0),
            _ => null,
        };
        if (split is not { } rates)
        {
            row.Reject(Undetected, "these figures leave no undetected dangerous failures. Give λDU.");
            return default;
        }

        double sum = rates.Undetected + rates.Detected;
        if (dangerous is { } total && Differ(total, sum))
        {
            row.Fail<double>(whole, $"disagrees with λDU + λDD, which is {Words.Figure(sum * 1e9)} FIT.");
        }

        if (coverage is { } printed && sum > 0 && Math.Abs(printed.Value - (rates.Detected / sum)) > ShareAgreement)
        {
            remarks.Caution(name, $"its rates give a diagnostic coverage of {Words.Share(rates.Detected / sum)}, not {printed}. The rates are used.");
        }

        if (detected is null && coverage is null && rates.Detected == 0)
        {
            remarks.Assume(name, "no λDD is given, so no dangerous failure is detected.");
        }

        if (rates.Undetected == 0)
        {
            remarks.Caution(name, "λDU is zero, so it never fails unseen. Check that the figure is not merely unknown.");
        }

        return rates;
    }

    private double? FromRecords()
    {
        if (records?.Estimate is not { } estimate)
        {
            return null;
        }

        double perHour = 1 / estimate.LowerMtbf(confidence).TotalHours;
        remarks.Assume(
            name, $"no λDU is given, so it is {Words.Figure(perHour * 1e9)} FIT, the upper bound at {confidence} confidence from {records.InWords}.");
        return perHour <= 1 ? perHour : row.Fail<double>(Fields.Exposure, "is so short that the rate could be more than one failure an hour.");
    }

    private double SafeRate(double undetected, double detected, Probability? printedFraction)
    {
        double? safe = PerHour(Safe), safeDetected = PerHour(SafeDetected), safeUndetected = PerHour(SafeUndetected);
        if (safe is { } total && safeDetected + safeUndetected is { } sum && Differ(total, sum))
        {
            row.Fail<double>(Safe, $"disagrees with λSD + λSU, which is {Words.Figure(sum * 1e9)} FIT.");
        }

        if ((safe ?? safeDetected + safeUndetected ?? safeDetected ?? safeUndetected) is { } given)
        {
            return given;
        }

        if (printedFraction is { Value: < 1 } fraction)
        {
            remarks.Assume(name, "λS is worked back from the safe failure fraction.");
            return Math.Max(0, (undetected * fraction.Value / fraction.Complement.Value) - detected);
        }

        KnowsSafeRate = false;
        remarks.Assume(name, "no λS is given, so the safe failure fraction counts only λDD, and spurious trips are not known.");
        return 0;
    }

    private void CheckFraction(Channel element, Probability printed)
    {
        // With one fault tolerated, each band of the fraction allows a type B element a different SIL.
        static Sil Band(Probability fraction) => SilBands.ForArchitecture(ElementType.B, fraction, faultTolerance: 1);
        string worked = Words.Share(element.SafeFailureFraction.Value);
        if (Band(printed) < Band(element.SafeFailureFraction))
        {
            row.Fail<double>(SafeFailureFraction, $"is in a lower band than the {worked} that the rates give. Correct one or the other.");
        }
        else if (Math.Abs(printed.Value - element.SafeFailureFraction.Value) > ShareAgreement || Band(printed) > Band(element.SafeFailureFraction))
        {
            remarks.Caution(name, $"its rates give a safe failure fraction of {worked}, not {printed}. The rates are used.");
        }
    }

    private double? PerHour(Field field) => row.Frequency(field)?.PerHour is var rate && rate > 1
        ? row.Fail<double>(field, "is more than one failure an hour. If it is per 10⁹ hours, give the unit as FIT.")
        : rate;
}

using Reliability.Estimation;
using Reliability.Safety;
using Reliability.Systems;

namespace Reliability.Cli;

/// <summary>How well an element's rates are known: by an error factor, or by the site's records.</summary>
/// <param name="ErrorFactor">Null where there are records.</param>
/// <param name="Failures">Undetected dangerous ones.</param>
/// <param name="Exposure">Summed over the devices.</param>
internal sealed record ElementDoubt(double? ErrorFactor, int Failures = 0, Duration Exposure = default)
{
    private const double GreatestErrorFactor = 1000;

    public RateEstimate? Estimate => ErrorFactor is null ? RateEstimate.FromFailures(Failures, Exposure) : null;

    public string InWords => ErrorFactor is double factor ? $"error factor {factor:G4}" : $"{Words.Count(Failures, "failure")} in {Words.Time(Exposure)}";

    /// <summary>Null if the rows give neither. An element's own records outrank an error factor that is given for many.</summary>
    /// <param name="row">The element's.</param>
    /// <param name="speaking">That row, or those that may give its error factor.</param>
    public static ElementDoubt? Read(RowReader row, RowReader[] speaking)
    {
        if (!row.HasEither(Fields.Failures, Fields.Exposure))
        {
            double? Factor(RowReader other) => other.Factor(VerifyFields.ErrorFactor) is var factor && factor > GreatestErrorFactor
                ? other.Fail<double>(VerifyFields.ErrorFactor, $"is over {GreatestErrorFactor:N0}, which is the limit.")
                : factor;
            return speaking.Greatest(VerifyFields.ErrorFactor, Factor) is double greatest ? new(greatest) : null;
        }

        if (row.HasOwn(VerifyFields.ErrorFactor))
        {
            row.Reject(VerifyFields.ErrorFactor, "give an error factor, or failures and exposure, but not both.");
        }

        return row.Records() is var (failures, exposure) ? new(null, failures, exposure) : null;
    }

    /// <summary>Equal for elements of one type, which then share their draw.</summary>
    public object TypeOf(Channel element) => ErrorFactor is null ? this : (ErrorFactor, element.DangerousUndetected, element.DangerousDetected);

    public UncertainRate Named(string name) =>
        Estimate is { } estimate ? UncertainRate.FromEstimate(name, estimate) : UncertainRate.FromErrorFactor(name, ErrorFactor.GetValueOrDefault());
}

namespace Reliability.Safety;

/// <summary>The kinds of failure, in the order in which they are added to a figure.</summary>
internal enum Stage
{
    Tested,
    Untested,
    Detected,
    CommonCause,
}

/// <summary>A figure after each <see cref="Stage"/>.</summary>
internal readonly record struct Stages(double Tested, double WithUntested, double WithDetected, double Total, Cautions Cautions = Cautions.None)
{
    public static Stages All(double figure) => new(figure, figure, figure, figure);

    public static Stages operator +(Stages left, Stages right) => new(
        left.Tested + right.Tested, left.WithUntested + right.WithUntested, left.WithDetected + right.WithDetected,
            left.Total + right.Total, left.Cautions | right.Cautions);

    public SafetyFigure<Probability> ToPfd()
    {
        SafetyFigure<double> parts = Split(1);
        return new()
        {
            Value = Probability.FromFraction(parts.Value),
            Independent = Probability.FromFraction(parts.Independent),
            Untested = Probability.FromFraction(parts.Untested),
            Detected = Probability.FromFraction(parts.Detected),
            CommonCause = Probability.FromFraction(parts.CommonCause),
            Cautions = parts.Cautions,
        };
    }

    public SafetyFigure<Rate> ToPfh()
    {
        SafetyFigure<double> parts = Split(double.MaxValue);
        return new()
        {
            Value = Rate.FromPerHour(parts.Value),
            Independent = Rate.FromPerHour(parts.Independent),
            Untested = Rate.FromPerHour(parts.Untested),
            Detected = Rate.FromPerHour(parts.Detected),
            CommonCause = Rate.FromPerHour(parts.CommonCause),
            Cautions = parts.Cautions,
        };
    }

    private SafetyFigure<double> Split(double cap)
    {
        // A stage can lower a frequency, by keeping the system down; the parts must still be positive and add up.
        double total = Math.Min(Total, cap);
        double detected = Math.Min(WithDetected, total);
        double untested = Math.Min(WithUntested, detected);
        double tested = Math.Min(Tested, untested);
        return new()
        {
            Value = total,
            Independent = tested,
            Untested = untested - tested,
            Detected = detected - untested,
            CommonCause = total - detected,
            Cautions = Total > cap ? Cautions | Cautions.Capped : Cautions,
        };
    }
}

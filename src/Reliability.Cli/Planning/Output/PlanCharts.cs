using OxyPlot;
using OxyPlot.Axes;

namespace Reliability.Cli;

/// <summary>A device's two charts. Each shows the current interval beside the planned one.</summary>
internal static class PlanCharts
{
    private const int MostTeeth = 60, Steps = 36, PointsPerCurve = 40;

    /// <summary>Outside this range an axis cannot be drawn, and the device has a caution that matters more.</summary>
    public static bool CanDraw(Advice advice) => new[] { advice.Device.Protection.Mtbf, advice.Governing.Interval, advice.Now?.Interval }
        .All(time => time is null or { IsInfinite: true } or { TotalHours: > 1e-6 and < 1e15 });

    public static string SawTooth(Advice advice, string id)
    {
        Protection protection = advice.Device.Protection;
        Duration span = 2.2 * FiniteIntervals(advice).DefaultIfEmpty(protection.Mtbf).Max();
        span = protection.Options?.OverhaulInterval is { IsInfinite: false } overhaul && overhaul * 1.1 > span ? overhaul * 1.1 : span;
        (string unit, Duration one) = Chart.UnitFor(span / 2);
        var chart = new Chart(new LinearAxis { Title = $"Time ({unit})", Minimum = 0, Maximum = span / one }, Chart.PlainAxis("Availability (%)"));
        foreach ((string name, Outcome outcome, OxyColor colour) in Outcomes(advice))
        {
            // Too many teeth would merge into a band, so their average stands for them.
            bool hasTooMany = span / outcome.Interval > MostTeeth;
            chart.AddLine(
                $"{name}: {(outcome.Interval.IsInfinite ? "never tested" : PlanWords.Interval(outcome.Interval))}{(hasTooMany ? " (mean)" : "")}",
                colour,
                hasTooMany
                    ? [new(0, outcome.Availability.Percent), new(span / one, outcome.Availability.Percent)]
                    : protection.Curve(outcome.Interval, span, Steps)
                        .Select(point => new DataPoint(point.Time / one, point.Unavailability.Complement.Percent)));
        }

        chart.AddLevel("Minimum", advice.Device.Targets.MinimumAvailability?.Percent, 0, span / one);
        return chart.Svg(id);
    }

    public static string AgainstInterval(Advice advice, string id)
    {
        Device device = advice.Device;
        Basis basis = advice.Basis;
        double Height(Outcome outcome) => basis == Basis.Cost ? outcome.CostPerYear.GetValueOrDefault()
            : basis == Basis.Minimum ? device.Protection.LowestAvailability(outcome.Interval).Percent
            : outcome.Availability.Percent;

        // The two intervals may be a thousandfold apart, which only a logarithmic axis can show.
        Duration[] marked = [.. FiniteIntervals(advice).DefaultIfEmpty(device.Protection.Mtbf)];
        Duration shortest = marked.Min() / 3, longest = marked.Max() * 2;
        (string unit, Duration one) = Chart.UnitFor(marked.Min());
        var chart = new Chart(
            Chart.LogAxis($"Test interval ({unit})", shortest / one, longest / one),
            Chart.PlainAxis(basis == Basis.Cost ? "Cost a year" : basis == Basis.Minimum ? "Lowest availability (%)" : "Average availability (%)"));
        chart.AddLine(null, Chart.Blue, Enumerable.Range(0, PointsPerCurve + 1)
            .Select(step => shortest * Math.Pow(longest / shortest, (double)step / PointsPerCurve))
            .Where(device.Protection.Allows)
            .Select(interval => new DataPoint(interval / one, Height(device.TestedEvery(interval)))));

        Probability? target = basis == Basis.Cost ? null
            : basis == Basis.Minimum ? device.Targets.MinimumAvailability
            : new[] { device.Targets.ForRisk, device.Targets.Availability }.Max();
        chart.AddLevel("Target", target?.Percent, shortest / one, longest / one);
        foreach ((string name, Outcome outcome, OxyColor colour) in Outcomes(advice))
        {
            // "Never" is off the axis, so it is marked at the curve's end.
            Outcome shown = outcome.Interval.IsInfinite ? device.TestedEvery(longest) : outcome;
            chart.AddMarker(
                outcome.Interval.IsInfinite ? $"{name}: never, beyond" : name, colour, colour == Chart.Grey ? MarkerType.Square : MarkerType.Circle, new(
                    shown.Interval / one, Height(shown)));
        }

        return chart.Svg(id);
    }

    private static IEnumerable<Duration> FiniteIntervals(Advice advice) =>
        Outcomes(advice).Select(entry => entry.Outcome.Interval).Where(interval => !interval.IsInfinite);

    private static IEnumerable<(string Name, Outcome Outcome, OxyColor Colour)> Outcomes(Advice advice)
    {
        if (advice.Now is { } now && now != advice.Planned)
        {
            yield return ("Now", now, Chart.Grey);
        }

        if (advice.Planned is { } planned)
        {
            yield return (planned == advice.Now ? "Now and plan" : "Plan", planned, Chart.Blue);
        }
    }
}

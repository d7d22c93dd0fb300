// From a table of test results to a schedule, with the confidence that it meets its target.
#:project ../../src/Reliability/Reliability.csproj
#:property PublishAot=false

using Reliability;
using Reliability.Estimation;
using Reliability.Systems;

(string Type, double Months, int Tests, int FoundFailed)[] results = [("Switches", 12, 180, 7), ("Switches", 6, 60, 1), ("Valves", 12, 240, 1)];
RateEstimate EstimateOf(string type) => RateEstimate.FromTests(
    results.Where(row => row.Type == type).Select(row => new TestRecord(Duration.FromMonths(row.Months), row.Tests, row.FoundFailed)));

Component Yearly(string name, string type) => Component.Hidden(name, EstimateOf(type).Rate!.Value, Duration.FromYears(1));
Component first = Yearly("PS-1", "Switches"), second = Yearly("PS-2", "Switches"), valve = Yearly("XV-1", "Valves");
Block pair = Block.CommonCause("Blocked line", Probability.FromPercent(5), Block.Parallel(first, second), CommonCauseDiscovery.EachChannel);
var trip = new SystemModel(Block.Series(pair, valve));

UncertainRate switches = UncertainRate.FromEstimate("Switches", EstimateOf("Switches")), valves = UncertainRate.FromEstimate("Valves", EstimateOf("Valves"));
var uncertain = new UncertainSystem(trip, (first, switches), (second, switches), (valve, valves));

Duration mission = Duration.FromYears(20);
Probability allowed = Probability.FromFraction(0.005), ninety = Probability.FromPercent(90);
UncertainFigure<Probability> now = uncertain.AverageUnavailability(mission);
Console.WriteLine($"At the best estimates {trip.AverageUnavailability(mission).Value:F4}; with 90% confidence {now.Percentile(ninety):F4}");
Console.WriteLine($"The chance of meeting 0.005 is {now.ChanceOfAtMost(allowed).Value:F0}, and {now.Shares[0].Name} matter most");

PlannedTest[] tests = [new(120, first, second), new(900, valve)];
ScheduleChoice choice = uncertain.CheapestSchedule(tests, TestCalendar.Usual, allowed.Complement, mission, ninety);
Console.WriteLine($"Test every {string.Join(" and ", choice.Cheapest!.Intervals)}, for {choice.Cheapest.CostPerYear:F0} a year and {choice.Confidence?.Value:F0} confidence");

// Holds the package to the stored 120-digit values on the .NET 8 runtime, in C# 12.
using System.Text.Json;
using Reliability;
using Reliability.Safety;
using Reliability.Systems;

double worst = 0;
int count = 0;
foreach (IGrouping<string, string[]> rows in File.ReadLines(args[0]).Skip(1).Select(line => line.Split(',')).GroupBy(row => row[0]))
{
    double[] inputs = [.. rows.Select(row => double.Parse(row[1]))], expected = [.. rows.Select(row => double.Parse(row[2]))];
    double[] ones = [.. inputs.Select(_ => 1.0)], span = new double[inputs.Length];
    Duration hour = Duration.FromHours(1);
    Func<double, double> scalar;
    if (rows.Key == "average_unavailability")
    {
        Batch.AverageUnavailabilities(ones, inputs, span);
        scalar = x => HiddenFailure.AverageUnavailability(hour, Duration.FromHours(x)).Value;
    }
    else if (rows.Key == "interval_for_unavailability")
    {
        Batch.IntervalsForAverageUnavailability(ones, inputs, span);
        scalar = u => FailureFinding.ForAverageAvailability(hour, Probability.FromFraction(u).Complement).Interval.TotalHours;
    }
    else
    {
        Batch.IntervalsForLowestCost(ones, ones, inputs, ones, span);
        scalar = c => FailureFinding.ForLowestCost(hour, hour, c, 1).Interval.TotalHours;
    }

    for (int i = 0; i < inputs.Length; i++, count++)
    {
        worst = Math.Max(worst, Math.Max(Math.Abs(span[i] - expected[i]), Math.Abs(scalar(inputs[i]) - expected[i])) / expected[i]);
    }
}

Component Channel(string name) => Component.Hidden(name, Rate.Parse("0.1 per year"), Duration.Parse("annually"));
double pair = new SystemModel(Block.Parallel([Channel("A"), Channel("B")])).AverageUnavailability(Duration.Infinite).Value;
var group = new VotedGroup(Voting.Parse("2oo3"), Reliability.Safety.Channel.FromRates(Rate.FromFit(100), default), Duration.FromYears(1));
bool isSound = worst <= 1e-15 && Math.Abs((pair / 0.00309459532928217) - 1) < 1e-12 && JsonSerializer.Deserialize<VotedGroup>(JsonSerializer.Serialize(group)) == group;
Console.WriteLine($".NET {Environment.Version.Major}: {count} values, {(isSound ? "all sound" : "NOT SOUND")}; the largest error is {worst:E1}");

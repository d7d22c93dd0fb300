// A script for any host that references the package: dotnet-script, a notebook, or Roslyn's scripting package.
using Reliability;

Rate loop = new[] { Rate.Parse("1.05E-07 1/h"), Rate.Parse("0.4 FPMH"), Rate.Parse("1 in 200 years") }.Sum();
TestInterval test = FailureFinding.ForAverageAvailability(loop, Probability.Parse("99.9%"));
Console.WriteLine(test);
Console.WriteLine($"{test:G2 days}, so every {TestCalendar.Usual.RoundDown(test)}");

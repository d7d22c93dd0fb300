using Reliability.Systems;

namespace Reliability.Tests;

/// <summary>A seeded plant of safety loops, each with six devices of its own and a test for each device.</summary>
/// <remarks>
/// A loop is 2oo3 sensors, a relay and 1oo2 valves. Both votes have a common cause, and half of the loops stagger them. Every test
/// takes time. A tenth of the devices also serve a second loop: a valve as a third channel, and any other in series.
/// Each target is from 0.7 to 1.5 times what yearly tests give over 20 years.
/// </remarks>
internal static class RandomPlant
{
    public static (PlantTarget[] Targets, PlannedTest[] Tests) Of(int loops, int seed = 1)
    {
        var random = new Random(seed);
        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        Component[] Devices(string name, int count, double fit, double testHours, bool isStaggered) =>
        [
            .. Enumerable.Range(1, count).Select(channel => Component.Hidden($"{name}.{channel}", Rate.FromFit(fit * Between(0.8, 1.25)), Duration.FromYears(1), new()
            {
                FirstTest = Duration.FromYears(isStaggered ? (double)channel / count : 1),
                TestDuration = Duration.FromHours(testHours),
            })),
        ];
        Component[][] own =
        [
            .. Enumerable.Range(0, loops).Select(loop => (Component[])
            [
                .. Devices($"PT-{loop}", 3, Between(300, 3000), 1, loop % 2 == 0),
                .. Devices($"KY-{loop}", 1, Between(50, 500), 0.5, false),
                .. Devices($"XV-{loop}", 2, Between(1000, 6000), 2, loop % 2 == 0),
            ]),
        ];

        (int Loop, Component Device)[] all = [.. own.SelectMany((devices, loop) => devices.Select(device => (loop, device)))];
        PlannedTest[] tests = Array.ConvertAll(all, each => new PlannedTest(Math.Round(Between(50, 1000)), each.Device));
        random.Shuffle(all);
        ILookup<int, Component> borrowed = all.Take(all.Length / 10).ToLookup(each => (each.Loop + random.Next(1, loops)) % loops, each => each.Device);

        PlantTarget TargetOf(int loop)
        {
            Component[] valves = [.. own[loop][4..], .. borrowed[loop].Where(device => device.Name.StartsWith('X')).Take(1)];
            var model = new SystemModel(Block.Series(
            [
                Block.CommonCause("Sensors", Probability.FromPercent(5), Block.AtLeast(2, own[loop][..3]), CommonCauseDiscovery.EachChannel),
                own[loop][3],
                Block.CommonCause("Valves", Probability.FromPercent(10), Block.Parallel(valves), CommonCauseDiscovery.FirstTest),
                .. borrowed[loop].Except(valves),
            ]));
            Duration mission = Duration.FromYears(20);
            return new SystemTarget($"Loop {loop}", model, Probability.FromFraction(model.AverageUnavailability(mission).Value * Between(0.7, 1.5)).Complement, mission);
        }

        return ([.. Enumerable.Range(0, loops).Select(TargetOf)], tests);
    }
}

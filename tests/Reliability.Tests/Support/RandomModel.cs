using Reliability.Estimation;
using Reliability.Systems;

namespace Reliability.Tests;

/// <summary>A random system of everything that Open-PSA can hold, under names that it cannot.</summary>
internal static class RandomModel
{
    public static SystemModel Next(Random random)
    {
        int count = 0;
        string Name() => $"{random.GetItems(["P", "Top", "1 é <x>", "a.b", "-"], 1)[0]}{(count++ == 0 ? "" : count)}";
        Probability Share() => Probability.FromFraction(0.3 * random.NextDouble());
        Func<Component> Maker(int kinds)
        {
            Rate rate = Rate.FromPerYear(random.NextDouble());
            Probability chance = Share();
            Duration interval = Duration.FromHours(500 + (3000 * random.NextDouble())), first = interval * random.NextDouble();
            var life = new Weibull(0.5 + (3 * random.NextDouble()), Duration.FromYears(2));
            return random.Next(kinds) switch
            {
                0 => () => Component.Fixed(Name(), chance),
                1 => () => Component.NeverRepaired(Name(), rate),
                2 => () => Component.Revealed(Name(), rate, first),
                3 => () => Component.Hidden(Name(), rate, interval, new() { FirstTest = first }),
                4 => () => Component.NeverRepaired(Name(), life),
                _ => () => Component.Hidden(Name(), rate, interval, new() { Coverage = chance.Complement, OverhaulInterval = interval * 2.1 }),
            };
        }

        Block Three(Func<Component> make) => Block.AtLeast(random.Next(1, 4), make(), make(), make());
        Block Part() => random.Next(7) switch
        {
            0 => Block.MultipleGreekLetter(Name(), [Share(), Share()], Three(Maker(5))),
            1 => Block.AlphaFactor(Name(), [.. ((double[])[0.9, 0.07, 0.03]).Select(Probability.FromFraction)], Three(Maker(5))),
            2 => Block.CommonCause(Name(), Share(), Three(Maker(4)), CommonCauseDiscovery.EachChannel),
            _ => Maker(6)(),
        };

        Block[] parts = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => Part())];
        return new(RandomDiagram.Over(parts, random, useAll: true, negates: random.Next(3) == 0).Block);
    }
}

using Reliability.Systems.Lives;

namespace Reliability.Systems;

/// <summary>The components of one diagram that a test covers, and their lives under each timing.</summary>
/// <param name="test">The plant's number.</param>
/// <param name="components">At least one.</param>
/// <param name="channels">By component: those with the same number always have the same dates as each other.</param>
/// <param name="livesAt">By component.</param>
internal sealed class TestedComponents(int test, Component[] components, int[] channels, Func<Timing, ComponentLife[]> livesAt)
{
    private readonly Dictionary<Timing, ComponentLife[]> known = [];

    public int Test => test;

    public Component[] Components => components;

    public int[] Channels => channels;

    /// <summary>Those whose dates are being chosen.</summary>
    public required Component[] Movable { get; init; }

    /// <summary>Of a system's own components.</summary>
    public static TestedComponents Of(int test, Component[] components, PlantTests tests) => new(
        test,
        components,
        [.. components.Select((_, index) => tests.IsMovable(test) ? index : 0)],
        timing => Array.ConvertAll(components, component => tests.LifeOf(component, timing)))
    {
        Movable = Array.FindAll(components, tests.IsMovable),
    };

    /// <summary>Of a translation, which has components of its own for each timing.</summary>
    /// <param name="test">The plant's number.</param>
    /// <param name="components">Those of the diagram.</param>
    /// <param name="channels">By component.</param>
    /// <param name="isMovable">Whether its dates are being chosen.</param>
    /// <param name="twinsAt">For each, one with that timing's spread; or null for one that is then absent.</param>
    public static TestedComponents OfTwins(int test, Component[] components, int[] channels, bool isMovable, Func<Timing, Component?[]> twinsAt)
    {
        static ComponentLife Dated(Component? twin, Timing timing) =>
            twin is null
                ? new HiddenLife(0, new([new(0, double.PositiveInfinity, 0, 0, IsAdjustable: true)]))
                : Shifted(twin.Life.Retimed(timing.Hours), timing);
        return new(test, components, channels, timing => Array.ConvertAll(twinsAt(timing), twin => Dated(twin, timing)))
        {
            Movable = isMovable ? components : [],
        };
    }

    public ComponentLife[] LivesAt(Timing timing) => known.GetValueOrDefault(timing) ?? (known[timing] = livesAt(timing));

    private static ComponentLife Shifted(ComponentLife life, Timing timing)
    {
        if (timing.Shift == 0)
        {
            return life;
        }

        // A test at time zero stands for commissioning, whose slips must not vanish when that date moves.
        bool commissions = life.Testing is { Tests: [{ First: 0 }], LeftDisabled.Value: > 0 };
        life = commissions ? life.WithTesting(life.Testing with { InstalledFailed = life.Testing.LeftDisabled }) : life;
        return life.WithTests(test => test.IsAdjustable ? test with { First = timing.Shifted(test.First) } : test);
    }
}

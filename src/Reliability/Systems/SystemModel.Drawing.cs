using Reliability.Numerics;
using Reliability.Systems.Analysis;
using Reliability.Systems.Lives;

namespace Reliability.Systems;

// The same system with other lives for its components.
public sealed partial class SystemModel
{
    // Making a leaf's life and finding its phase, in steps of a decision.
    private const int WorkOfLeaf = 200;

    /// <summary>The rough number of operations that one more set of lives takes at an instant.</summary>
    internal double WorkOfInstant => Structure.Slots + ((double)WorkOfLeaf * Lives.Length);

    /// <summary>The chance that each is failed. Those that share their logic go a vector at a time.</summary>
    internal static double[] UnavailabilitiesAt(Duration time, SystemModel[] models)
    {
        double[] chances = new double[models.Length];
        foreach (int[] alike in Enumerable.Range(0, models.Length).GroupBy(model => models[model].Structure, (_, same) => same.ToArray()))
        {
            Instant[] instants = Array.ConvertAll(alike, model => models[model].Leaves.At(time, models[model].Lives));
            foreach ((int model, double chance) in alike.Zip(Instant.Unavailabilities(models[alike[0]].Structure, instants)))
            {
                chances[model] = chance;
            }
        }

        return chances;
    }

    internal double WorkOfAverage(Duration missionTime, CancellationToken cancellation)
    {
        int segments = 0;
        for (var timeline = Timeline.Folded(Lives, Over(missionTime), cancellation); timeline.MoveNext();)
        {
            segments++;
        }

        return WorkOfInstant + ((double)segments * Quadrature.Points * (Structure.Slots + (4 * Lives.Length)));
    }

    /// <summary>Quick, since it uses the logic again. Its components are still the first model's, so it cannot be retimed.</summary>
    /// <param name="lives">By component.</param>
    /// <param name="causes">In the diagram's order; null keeps them.</param>
    internal SystemModel WithLives(ComponentLife[] lives, Block.SharedCause[]? causes) =>
        new(diagram.Redrawn(lives, causes), lives, designCautions, isFitted: true);

    /// <summary>A model of its own, and the component in it that stands for each of this one's.</summary>
    internal (SystemModel Model, Func<Component, Component> TwinOf) Rebuilt(ComponentLife[] lives, Block.SharedCause[]? causes, CancellationToken cancellation)
    {
        Component[] twins = [.. Leaves.Components.Zip(lives, (component, life) => new Component(component.Name, life))];
        Component TwinOf(Component component) => twins[Leaves.LeafOf(component)];
        Dictionary<string, Block.SharedCause> drawn = (causes ?? []).ToDictionary(cause => cause.Name);
        Block whole = Leaves.Whole.Replacing(TwinOf, cause => drawn.GetValueOrDefault(cause.Name, cause));
        return (new(CompiledDiagram.Of(whole, cancellation), null, designCautions), TwinOf);
    }
}

using System.Text.Json.Serialization;

namespace Reliability.Systems;

/// <summary>How much one component or common cause matters.</summary>
/// <remarks>
/// Q is the system's unavailability, Q₁ the same with the component failed, and Q₀ with it perfect. Over a mission
/// each is averaged before the ratio is taken. Where the component changes nothing, a worth is 1, even if Q is zero.
/// </remarks>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record Importance
{
    internal Importance(string name, double system, double birnbaum, double caused, double ifPerfect)
    {
        Name = name;
        Birnbaum = Math.Min(1, birnbaum);
        FussellVesely = caused > 0 ? Math.Min(1, caused / system) : 0;
        RiskAchievementWorth = birnbaum > 0 ? Math.Max(1, (ifPerfect + birnbaum) / system) : 1;
        RiskReductionWorth = caused > 0 ? 1 + (caused / ifPerfect) : 1;
    }

    /// <summary>The component or common cause.</summary>
    public string Name { get; }

    /// <summary>Q₁ − Q₀: the chance that the system's state hangs on this component.</summary>
    public double Birnbaum { get; }

    /// <summary>(Q − Q₀)/Q: the share of the unavailability that would go if the component were perfect.</summary>
    public double FussellVesely { get; }

    /// <summary>Q₁/Q: how many times worse the system is while the component is failed.</summary>
    public double RiskAchievementWorth { get; }

    /// <summary>Q/Q₀: how many times better it would be with a perfect component; infinite if it is in every cut set.</summary>
    public double RiskReductionWorth { get; }
}

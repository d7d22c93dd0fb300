using System.Text.Json.Serialization;
using Reliability.Systems.Analysis;

namespace Reliability.Systems;

/// <summary>How much one component or common cause matters.</summary>
/// <remarks>
/// Q is the system's unavailability, Q₁ the same with the component failed, and Q₀ with it perfect. Over a mission
/// each is averaged before the ratio is taken. Where the component changes nothing, a worth is 1, even if Q is zero.
/// Under <see cref="Block.Not"/> a failure can help: the first two measures are then negative, and the worths are under 1.
/// </remarks>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record Importance : IFormattable
{
    internal Importance(string name, ImportanceTerms terms)
    {
        (double system, double birnbaum, double caused, double ifPerfect) = terms;
        double achievement = Math.Max(0, ifPerfect + birnbaum) / system;
        Name = name;
        Birnbaum = Math.Clamp(birnbaum, -1, 1);
        FussellVesely = caused == 0 ? 0 : Math.Min(1, caused / system);
        RiskAchievementWorth = birnbaum > 0 ? Math.Max(1, achievement) : birnbaum < 0 && system > 0 ? achievement : 1;
        RiskReductionWorth = caused > 0 ? 1 + (caused / ifPerfect) : caused < 0 && ifPerfect > 0 ? system / ifPerfect : 1;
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

    /// <summary>The four measures, for people.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Like <see cref="ToString(string, IFormatProvider)"/>, in the invariant culture.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>The four measures, for people.</summary>
    /// <param name="format">A numeric format, a unit, or both: "G3", "F1 years". Null gives four digits.</param>
    /// <param name="formatProvider">Gives the decimal separator; null means the invariant culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = new ResultText(format, formatProvider);
        return $"{Name}: Fussell-Vesely {text.Of(FussellVesely)}, Birnbaum {text.Of(Birnbaum)}, "
            + $"risk achievement worth {text.Of(RiskAchievementWorth)}, risk reduction worth {text.Of(RiskReductionWorth)}";
    }
}

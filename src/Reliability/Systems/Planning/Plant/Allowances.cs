namespace Reliability.Systems.Planning;

/// <summary>How much work each part of a search may take. It grows in step with the plant.</summary>
internal static class Allowances
{
    private const long SharedByAll = 4_000_000_000, ForEachTest = 40_000_000, ForChoosingDates = 1_500_000_000;
    private const long MostForTests = 20_000_000_000;
    private const double ForEachChoice = 100_000;

    /// <summary>For the least risk, where a target cannot be met.</summary>
    public const long ForClosestSchedule = 2_000_000_000;

    public static long ForTarget(TargetModel target, PlantTests plant, int targets) =>
        (SharedByAll / targets) + Math.Min(MostForTests, ForEachTest * target.Tests.Length) + (plant.ChoosesDates ? ForChoosingDates : 0);

    /// <summary>The most choices of one module that it can afford to list.</summary>
    public static double ChoicesWithin(long allowance) => allowance / ForEachChoice;

    public static long ForLevelling(PlantTests plant) => SharedByAll + (ForEachTest * plant.All.Length);
}

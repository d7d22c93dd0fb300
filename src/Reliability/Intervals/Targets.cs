using System.Runtime.CompilerServices;

namespace Reliability;

/// <summary>What every solver checks of an availability that the user asked for.</summary>
internal static class Targets
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cautions CautionsFor(Probability availability) => availability.Value < 0.5 ? Cautions.LowTarget : Cautions.None;
}

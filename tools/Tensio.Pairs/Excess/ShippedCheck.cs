namespace Tensio.Pairs.Excess;

internal static class ShippedCheck
{
    public static bool Passes(MeasuredPair[] raw) => raw.Length == 0;
}

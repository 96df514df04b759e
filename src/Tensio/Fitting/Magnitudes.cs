using Tensio.Units;

namespace Tensio.Fitting;

/// <summary>Whether values are of a size that any liquid has.</summary>
internal static class Magnitudes
{
    // Below this there are only helium, hydrogen and neon, whose values are far smaller than any other liquid's.
    private const double CryogenKelvin = 45;

    private const double ThickPascalSeconds = 0.05, MostAtInfiniteTemperature = 2e-5;

    /// <summary>A warning, judged by the median of positive SI values; null if they are plausible.</summary>
    public static string? Doubt(Property property, IEnumerable<(double Kelvin, double Value)> points)
    {
        PropertyRow limits = PropertyRow.Of(property);
        (double Kelvin, double Value)[] byValue = [.. points.OrderBy(point => point.Value)];
        (double kelvin, double value) = byValue[byValue.Length / 2];
        string found = $"A {property.Words()} of {Text.Number(value, 3)} {property.SiSymbol()} at {Text.Temperature(kelvin)} is implausible";
        return value < (kelvin < CryogenKelvin ? limits.LeastOfCryogen : limits.Least) || value > limits.Most
            ? $"{found}: most liquids have {limits.Usual}. Is a unit wrong?"
            : property == Property.Viscosity && value > ThickPascalSeconds && ThinsSlowly(byValue.MinBy(point => point.Kelvin), byValue.MaxBy(point => point.Kelvin))
            ? $"{found}: so thick a liquid, unless it is a polymer, thins much faster on heating. Is a unit wrong, such as Pa s for mPa s?"
            : null;
    }

    // Water in the wrong unit is as thick as glycerol, so size cannot tell. Andrade's line can: for a thick liquid it ends below 1e-6 Pa s at 1/T = 0.
    private static bool ThinsSlowly((double Kelvin, double Value) cold, (double Kelvin, double Value) hot) =>
        Math.Log(hot.Value) - (Math.Log(cold.Value / hot.Value) * cold.Kelvin / (hot.Kelvin - cold.Kelvin)) > Math.Log(MostAtInfiniteTemperature);
}

using Tensio.Units;

namespace Tensio.Fitting;

/// <summary>Whether values are of a size that any liquid has.</summary>
internal static class Magnitudes
{
    // Below this there are only helium, hydrogen and neon, whose values are far smaller than any other liquid's.
    private const double CryogenKelvin = 45;

    private const double ThickPascalSeconds = 0.05, MostAtInfiniteTemperature = 2e-5, UsualDensity = 1000;

    /// <summary>A property's SI unit as it follows a number; nothing for a pure number.</summary>
    public static string UnitSuffix(this Property property) => property.Dimension() == Dimension.Number ? "" : " " + property.SiSymbol();

    /// <summary>The mean relative residual beyond which points are hardly one series of measurements.</summary>
    public static double WorstScatter(Property property) => property switch
    {
        Property.VaporPressure or Property.SublimationPressure or Property.Viscosity or Property.KinematicViscosity => 0.1,
        Property.Density or Property.CompressedDensity or Property.SpeedOfSound => 0.01,
        Property.RefractiveIndex => 0.003,
        _ => 0.05,
    };

    /// <summary>A warning, judged by the median of positive SI values; null if they are plausible.</summary>
    public static string? Doubt(Property property, IEnumerable<(double Kelvin, double Value)> points)
    {
        PropertyRow limits = PropertyRow.Of(property);
        (double Kelvin, double Value)[] byValue = [.. points.OrderBy(point => point.Value)];
        (double kelvin, double value) = byValue[byValue.Length / 2];
        double dynamic = property == Property.KinematicViscosity ? UsualDensity : 1;
        string found = $"{(property.Words()[0] == 'i' ? "An" : "A")} {property.Words()} of {Text.Number(value, 3)}{property.UnitSuffix()} at {Text.Temperature(kelvin)} is implausible";
        return value < (kelvin < CryogenKelvin ? limits.LeastOfCryogen : limits.Least) || value > limits.Most
            ? $"{found}: most liquids have {limits.Usual}. Is a unit wrong?"
            : property is Property.Viscosity or Property.KinematicViscosity && value * dynamic > ThickPascalSeconds
                && ThinsSlowly(byValue.MinBy(point => point.Kelvin), byValue.MaxBy(point => point.Kelvin), dynamic)
            ? $"{found}: so thick a liquid, unless it is a polymer, thins much faster on heating. Is a unit wrong, such as {(property == Property.Viscosity ? "Pa s for mPa s" : "m2/s for mm2/s")}?"
            : null;
    }

    // Water in the wrong unit is as thick as glycerol, so size cannot tell. Andrade's line can: for a thick liquid it ends below 1e-6 Pa s at 1/T = 0.
    private static bool ThinsSlowly((double Kelvin, double Value) cold, (double Kelvin, double Value) hot, double toDynamic) =>
        Math.Log(hot.Value * toDynamic) - (Math.Log(cold.Value / hot.Value) * cold.Kelvin / (hot.Kelvin - cold.Kelvin)) > Math.Log(MostAtInfiniteTemperature);
}

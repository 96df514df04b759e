using Tensio.Correlations;
using Tensio.Estimation;

namespace Tensio.Substances.Gaps;

/// <summary>Properties of the liquid that follow exactly from its curves, be they data or estimates. Each is null where an input is unknown.</summary>
internal sealed class DerivedProperties(PropertySheet sheet)
{
    /// <summary>α at constant pressure. The density curve runs along the saturation line, where the rising pressure takes κT dP/dT off the expansion.</summary>
    public double? Expansivity(double kelvin)
    {
        if (sheet.Curve(Property.Density)?.Curve is not Curve density || !density.TryAt(kelvin, out double value))
        {
            return null;
        }

        double saturated = -density.Slope(kelvin) / value;
        double pressureSlope = sheet.Curve(Property.VaporPressure)?.Curve is Curve pressure && pressure.Covers(kelvin) ? pressure.Slope(kelvin) : 0;
        double alpha = saturated;

        // κT depends on α in turn. The correction is under a tenth of α below 0.9 Tc, so a few rounds settle it.
        for (int round = 0; round < 5; round++)
        {
            alpha = saturated + (pressureSlope * (At(sheet.Data[Property.IsothermalCompressibility], kelvin) ?? BySound(kelvin, alpha)) ?? 0);
        }

        return alpha;
    }

    public double? HeatCapacityRatio(double kelvin) => Expansivity(kelvin) is double alpha && Acoustic(kelvin) is (double speed, double mass, double heatCapacity)
        ? Thermodynamic.HeatCapacityRatio(kelvin, alpha, speed, mass, heatCapacity)
        : null;

    public double? CompressibilityBySound(double kelvin) => Expansivity(kelvin) is double alpha ? BySound(kelvin, alpha) : null;

    public double? InternalPressure(double kelvin) => Expansivity(kelvin) is double alpha && At(sheet.Curve(Property.IsothermalCompressibility), kelvin) is double compressibility
        ? Thermodynamic.InternalPressure(kelvin, alpha, compressibility, At(sheet.Curve(Property.VaporPressure), kelvin) ?? 0)
        : null;

    private static double? At(SourcedCurve? sourced, double kelvin) => sourced is not null && sourced.Curve.TryAt(kelvin, out double value) && value > 0 ? value : null;

    private double? BySound(double kelvin, double alpha) =>
        At(sheet.Curve(Property.Density), kelvin) is double density && Acoustic(kelvin) is (double speed, double mass, double heatCapacity)
            ? Thermodynamic.IsothermalCompressibility(kelvin, alpha, speed, density, mass, heatCapacity)
            : null;

    private (double? Speed, double? MolarMass, double? HeatCapacity) Acoustic(double kelvin) =>
        (At(sheet.Curve(Property.SpeedOfSound), kelvin), sheet.Data[Constant.MolarMass]?.Value, At(sheet.Curve(Property.HeatCapacity), kelvin));
}

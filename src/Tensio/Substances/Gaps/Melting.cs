using Tensio.Correlations;

namespace Tensio.Substances.Gaps;

/// <summary>The melting point and the heat of fusion from structure, held to what the substance's data show of its phases.</summary>
internal static class Melting
{
    /// <summary>The lowest temperature at which the data show a liquid; null if they show none.</summary>
    public static double? SeenLiquidKelvin(SubstanceData data)
    {
        double coldest = Math.Min(data[Constant.NormalBoilingPoint]?.Value ?? double.MaxValue, data.SingleDensity?.Kelvin ?? double.MaxValue);
        foreach (Property property in (ReadOnlySpan<Property>)[Property.VaporPressure, Property.Density, Property.Viscosity, Property.SurfaceTension, Property.SpeedOfSound, Property.RefractiveIndex])
        {
            coldest = Math.Min(coldest, data[property]?.DataMinKelvin ?? coldest);
        }

        coldest = Math.Min(coldest, data.SinglePressures is [SinglePressure first, ..] ? first.Kelvin.Value : coldest);
        return coldest < double.MaxValue ? coldest : null;
    }

    public static SourcedValue? Point(PropertySheet sheet)
    {
        // A triple point with no melting point beside it may lie above 1 atm.
        if (sheet.Limits.Freezing is not null || sheet.Structure.Estimate?.MeltingPoint is not SourcedValue predicted)
        {
            return null;
        }

        // Data on the liquid cut off the top of the interval, and the estimate moves into what is left, nearer to the cut.
        (double middle, double halfWidth) = (Math.Log(predicted.Value), predicted.LogHalfWidth!.Value);
        double high = Math.Min(middle + halfWidth, Math.Log(SeenLiquidKelvin(sheet.Data) ?? double.MaxValue));
        double low = Math.Min(middle, high) - halfWidth;
        double value = Math.Min(middle, double.Lerp(low, high, 0.65));
        double kelvin = Math.Min(Math.Exp(value), 0.9 * sheet.Value(Constant.CriticalTemperature)!.Value);
        return predicted with { Value = Math.Max(kelvin, sheet.Limits.SeenSolidKelvin ?? 0), LogHalfWidth = value - low };
    }

    public static SourcedValue? Enthalpy(PropertySheet sheet) => sheet.Structure.Estimate?.FusionEnthalpy(sheet.Limits.Freezing?.Value);
}

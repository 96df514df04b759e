using Tensio.Correlations;
using Tensio.Estimation;
using Tensio.Estimation.Structure;
using Tensio.Molecules;

namespace Tensio.Substances.Gaps;

/// <summary>The heat of vaporization from the slope of the vapor pressure: ΔH = R T² ΔZ d ln P/dT.</summary>
internal static class ClapeyronEnthalpy
{
    // Beyond these, Haggenmacher's ΔZ and an ideal vapor are too far off to be of use.
    private const double HottestShareOfCritical = 0.9, HighestIdealPascals = 2e5;

    // How the curve's interval widens is judged over this factor of temperature on each side.
    private const double SlopeWindow = 1.15;

    public static SourcedCurve? Of(PropertySheet sheet)
    {
        if (sheet.Curve(Property.VaporPressure) is not { Curve: VaporPressureCurve curve } pressure)
        {
            return null;
        }

        double? critical = sheet.Value(Constant.CriticalTemperature)?.Value;
        Curve? real = critical is double tc && sheet.Value(Constant.CriticalPressure)?.Value is double pc
            ? Heat(curve, kelvin => Haggenmacher.DeltaZOrNull(kelvin, curve.Compute(kelvin), tc, pc) ?? double.NaN, HottestShareOfCritical * tc)
            : null;
        double hottestIdeal = curve.TryTemperatureAt(HighestIdealPascals, out double reached) ? reached : curve.MinPascals < HighestIdealPascals ? curve.MaxKelvin : 0;
        if ((real ?? Heat(curve, _ => 1, hottestIdeal)) is not Curve heat)
        {
            return null;
        }

        string method = real is null ? "clapeyron-ideal" : "clapeyron";
        return new SourcedCurve(heat, Basis.Estimated, method, Errors.Sources(pressure.Sources, real is null ? [] : [Haggenmacher.Reference]))
        {
            DataMinKelvin = Math.Min(pressure.DataMinKelvin, heat.MaxKelvin),
            DataMaxKelvin = Math.Min(pressure.DataMaxKelvin, heat.MaxKelvin),
            LogHalfWidth = pressure.Method is StructureEstimator.Method or StructureEstimator.AnchoredMethod ? sheet.Structure.Estimate?.VaporizationEnthalpy.LogHalfWidth
                : MeasuredError.Of(method, sheet.Structure.Kind) is MeasuredError error && pressure.LogHalfWidth is { } ofPressure
                ? kelvin => Errors.Sum(critical is double tc ? error.LogHalfWidthAt(kelvin / tc) : error.LogHalfWidth, SlopeHalfWidth(pressure, ofPressure, kelvin))
                : null,
            Notices = sheet.Structure.Molecule?.Family == ChemicalFamily.Acid
                ? [.. pressure.Notices, new Notice(NoticeKind.Assumption, "The vapor of a carboxylic acid is partly dimers, so the true heat per mole of acid may be well below this one.")]
                : pressure.Notices,
        };
    }

    private static Curve? Heat(VaporPressureCurve curve, Func<double, double> deltaZ, double hottest) =>
        Interpolant.CurveOf(Property.VaporizationEnthalpy, kelvin => curve.VaporizationEnthalpy(kelvin, deltaZ(kelvin)), curve.MinKelvin, Math.Min(curve.MaxKelvin, hottest));

    // The curve may tilt inside its interval over the range of the data, and bend as fast as that interval widens.
    private static double SlopeHalfWidth(SourcedCurve pressure, Func<double, double> halfWidth, double kelvin)
    {
        var curve = (VaporPressureCurve)pressure.Curve;
        double Rise(double from, double to) => curve.LogPressure(to).Value - curve.LogPressure(from).Value;
        double low = Math.Max(curve.MinKelvin, kelvin / SlopeWindow);
        double high = Math.Min(curve.MaxKelvin, kelvin * SlopeWindow);
        double here = halfWidth(kelvin);
        return Errors.Sum(
            here / Math.Max(Rise(pressure.DataMinKelvin, pressure.DataMaxKelvin), Rise(low, high)),
            (Math.Abs(halfWidth(low) - here) + Math.Abs(halfWidth(high) - here)) / Rise(low, high));
    }
}

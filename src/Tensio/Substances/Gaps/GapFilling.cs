using Tensio.Correlations;
using Tensio.Estimation.Structure;

namespace Tensio.Substances.Gaps;

/// <summary>The choice of method for what a substance has no data on: of those that apply, the one with the narrowest measured interval.</summary>
internal static class GapFilling
{
    public static SourcedCurve? Curve(PropertySheet sheet, Property property) => property switch
    {
        Property.VaporPressure => Narrowest(Predicted(sheet, estimate => estimate.VaporPressure), CorrespondingStates.VaporPressure(sheet)) ?? ThroughBoilingPoint(sheet),
        Property.SublimationPressure => CrystalPressure.FromLiquid(sheet),
        Property.VaporizationEnthalpy => ClapeyronEnthalpy.Of(sheet),
        Property.Density => Density(sheet),
        Property.SurfaceTension => Narrowest([Predicted(sheet, estimate => estimate.SurfaceTension), .. CorrespondingStates.SurfaceTensions(sheet)]),
        Property.Viscosity or Property.HeatCapacity or Property.SpeedOfSound or Property.ThermalConductivity => Predicted(sheet, estimate => estimate.CurveOf(property)),
        Property.IsothermalCompressibility => Identities.CompressibilityBySound(sheet) ?? Predicted(sheet, estimate => estimate.IsothermalCompressibility),
        Property.InternalPressure => Identities.InternalPressure(sheet) ?? ModelledInternalPressure.Best(sheet),
        Property.KinematicViscosity => KinematicViscosity.Of(sheet),
        _ => null,
    };

    public static SourcedValue? Value(PropertySheet sheet, Constant constant) => constant switch
    {
        Constant.NormalBoilingPoint => DerivedConstants.NormalBoilingPoint(sheet),
        Constant.AcentricFactor => DerivedConstants.AcentricFactor(sheet),
        Constant.MeltingPoint => Melting.Point(sheet),
        Constant.FusionEnthalpy => Melting.Enthalpy(sheet),
        Constant.CriticalTemperature => sheet.Structure.Estimate?.CriticalTemperature,
        Constant.CriticalPressure => sheet.Structure.Estimate?.CriticalPressure,
        Constant.CriticalVolume => sheet.Structure.Estimate?.CriticalVolume,
        _ => null,
    };

    public static string WhyNot(PropertySheet sheet, Property property)
    {
        string none = $"There are no data on the {property.Words()} of {sheet.Data.Identity.Name}";
        return property switch
        {
            Property.BoilingPoint => "A boiling point is asked for at a pressure, not at a temperature.",
            Property.SublimationPressure => none + ", and deriving it needs the liquid's vapor pressure, the melting point and the heat of fusion.",
            Property.VaporizationEnthalpy => none + ", and deriving it needs the vapor pressure.",
            Property.InternalPressure => none + ", and deriving it needs the density, and the compressibility or the critical temperature.",
            Property.KinematicViscosity => WhyNot(sheet, sheet.Curve(Property.Viscosity) is null ? Property.Viscosity : Property.Density),
            Property.CompressedDensity => "A compressed density is asked for at a temperature and a pressure.",
            Property.RefractiveIndex or Property.Permittivity => none + ", and Tensio does not estimate it.",
            _ => $"{none}, and it cannot be predicted. {sheet.Structure.WhyNot} "
                + (property == Property.VaporPressure ? "Give a boiling point that you know, or fit measurements of your own." : "Fit measurements of your own and load them as a substance file."),
        };
    }

    private static SourcedCurve? Predicted(PropertySheet sheet, Func<StructureEstimate, SourcedCurve?> pick) =>
        sheet.Structure.Estimate is StructureEstimate estimate && pick(estimate) is SourcedCurve curve
            ? curve with { Sources = Errors.Sources(curve.Sources, curve.Curve.Property == Property.VaporPressure ? StructureClues.OwnAnchorSources(sheet.Data) : []) }
            : null;

    private static SourcedCurve? ThroughBoilingPoint(PropertySheet sheet) =>
        sheet.Structure.Anchors is [_, ..] anchors && Applicable.Try(() => Nomograph.Through(anchors)) is SourcedCurve curve
            ? curve with { Sources = Errors.Sources(StructureClues.OwnAnchorSources(sheet.Data), curve.Sources) }
            : null;

    private static SourcedCurve? Density(PropertySheet sheet)
    {
        SourcedCurve? predicted = Predicted(sheet, estimate => estimate.Density);
        return AnchoredDensity.Of(sheet, predicted) ?? Narrowest(predicted, CorrespondingStates.Density(sheet));
    }

    // All are judged at one temperature: the middle of the first one's range.
    private static SourcedCurve? Narrowest(params SourcedCurve?[] candidates)
    {
        SourcedCurve[] curves = [.. candidates.OfType<SourcedCurve>()];
        return curves.MinBy(curve => curve.LogHalfWidth?.Invoke(0.5 * (curves[0].DataMinKelvin + curves[0].DataMaxKelvin)) ?? double.MaxValue);
    }
}

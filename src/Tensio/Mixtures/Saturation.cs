using Tensio.Correlations;
using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>One substance at a partial pressure in a gas: how near it is to condensing, and where it will.</summary>
internal static class Saturation
{
    private const string Reference = "Barsky, Kravchenko, Rudnitsky and Gurevina 2013, eq. 8";

    /// <summary>φ = partial pressure / pressure over the stable phase. For water it is the relative humidity.</summary>
    public static Answer Degree(Substance substance, double kelvin, double partialPascals)
    {
        var rule = new Rule("degree-of-saturation", "1", "barsky", Reference);
        Answer saturated = substance.SaturationPressure(kelvin);
        Answer degree = new Blend([substance], [1]).Answer(rule, kelvin, [saturated], () =>
            (Barsky.DegreeOfSaturation(partialPascals, saturated.Value), Blend.LogHalfWidth(saturated)));
        degree = degree with { Pascals = partialPascals, Basis = saturated.Basis };
        return degree.HasValue && degree.Value > 1 ? degree.WithWarning(NoticeKind.Phase, $"The gas is supersaturated: {substance.Name} will condense.") : degree;
    }

    /// <summary>The dew point; below the triple point it is the supercooled liquid's, and the frost point follows it.</summary>
    public static Answer[] DewPoints(Substance substance, double partialPascals)
    {
        var limits = new PhaseLimits(substance.Data);
        Answer? Over(Property phase) =>
            substance.Sourced(phase) is { } curve ? new CurveAnswers(substance.Name, curve, limits).TemperatureAt(partialPascals) : null;

        Answer dew = (Over(Property.VaporPressure) ?? substance.BoilingPoint(partialPascals)) with { Property = "dew-temperature" };
        return Over(Property.SublimationPressure) is { HasValue: true } frost && limits.IsSolid(frost.Value)
            ? [dew, frost with { Property = "frost-temperature" }]
            : [dew];
    }
}

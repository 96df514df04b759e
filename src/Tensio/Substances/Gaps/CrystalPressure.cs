using Tensio.Correlations;

namespace Tensio.Substances.Gaps;

/// <summary>
/// The crystal's pressure from the supercooled liquid's: ln(Ps/Pl) = (ΔHfus/R)(1/Tm − 1/T).
/// Prausnitz, Lichtenthaler and de Azevedo, Molecular Thermodynamics of Fluid-Phase Equilibria, 3rd ed., chapter 11.
/// </summary>
internal static class CrystalPressure
{
    private const double LowestShareOfMeltingPoint = 0.55;

    // For a heat of fusion that comes with no interval.
    private const double FusionLogHalfWidth = 0.1;

    public static SourcedCurve? FromLiquid(PropertySheet sheet)
    {
        if (sheet.Limits.Freezing is not SourcedValue melting || sheet.Data[Constant.FusionEnthalpy] is not SourcedValue fusion
            || sheet.Curve(Property.VaporPressure) is not { Curve: VaporPressureCurve curve } liquid)
        {
            return null;
        }

        double fusionEntropy = fusion.Value / (Physics.GasConstant * melting.Value);
        double LogRatio(double kelvin) => fusionEntropy * (1 - (melting.Value / kelvin));

        // The formula leaves out the two phases' difference in heat capacity, which is about as large as the entropy of fusion.
        double HalfWidth(double kelvin, double ofLiquid) => Errors.Sum(
            ofLiquid,
            LogRatio(kelvin) * (fusion.LogHalfWidth ?? FusionLogHalfWidth),
            fusionEntropy * (melting.LogHalfWidth ?? 0),
            2 * fusionEntropy * ((melting.Value / kelvin) - 1 - Math.Log(melting.Value / kelvin)));

        Curve? crystal = Interpolant.CurveOf(
            Property.SublimationPressure,
            kelvin => Math.Exp(curve.LogPressure(kelvin).Value + LogRatio(kelvin)),
            Math.Max(curve.MinKelvin, LowestShareOfMeltingPoint * melting.Value),
            Math.Min(curve.MaxKelvin, melting.Value + PhaseLimits.Slack));
        return crystal is null ? null : new SourcedCurve(crystal, Basis.Estimated, "liquid-and-fusion", Errors.Sources(liquid.Sources, melting.Sources, fusion.Sources))
        {
            LogHalfWidth = liquid.LogHalfWidth is { } ofLiquid ? kelvin => HalfWidth(kelvin, ofLiquid(kelvin)) : null,
            Notices = liquid.Notices,
        };
    }
}

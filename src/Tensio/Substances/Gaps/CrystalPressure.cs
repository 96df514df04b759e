using System.Runtime.CompilerServices;
using Tensio.Correlations;
using Tensio.Estimation.Structure;
using Tensio.Numerics;

namespace Tensio.Substances.Gaps;

/// <summary>
/// The crystal's pressure from the supercooled liquid's, the melting point and the heat of fusion, each known or estimated: see <see cref="Crystal"/>.
/// Prausnitz, Lichtenthaler and de Azevedo, Molecular Thermodynamics of Fluid-Phase Equilibria, 3rd ed., chapter 11.
/// </summary>
internal static class CrystalPressure
{
    private const double LowestShareOfMeltingPoint = 0.4;

    // For a heat of fusion that comes with no interval.
    private const double FusionLogHalfWidth = 0.1;

    public static SourcedCurve? FromLiquid(PropertySheet sheet)
    {
        if ((sheet.Limits.Freezing ?? sheet.Value(Constant.MeltingPoint)) is not SourcedValue melting || Entropy(sheet, melting) is not SourcedValue entropy
            || sheet.Curve(Property.VaporPressure) is not { Curve: VaporPressureCurve curve } liquid)
        {
            return null;
        }

        // An estimated melting point may be too low, so the curve goes on, as the liquid's, to the end of its interval.
        double doubt = melting.LogHalfWidth ?? 0;
        double min = Math.Max(curve.MinKelvin, LowestShareOfMeltingPoint * melting.Value);
        double max = Math.Min(curve.MaxKelvin, (melting.Value * (sheet.Limits.Freezing is null ? Math.Exp(doubt) : 1)) + PhaseLimits.Slack);
        if (!(max > min))
        {
            return null;
        }

        // The phases' difference in heat capacity is taken to be the entropy of fusion, and may be nothing or twice that.
        double scaled = entropy.Value / Physics.GasConstant;
        double HalfWidth(double kelvin, double ofLiquid)
        {
            double depth = Math.Max(0, Math.Log(melting.Value / kelvin));
            return Errors.Sum(ofLiquid, scaled * depth * (entropy.LogHalfWidth ?? FusionLogHalfWidth), scaled * doubt, 1.5 * scaled * (Math.Exp(depth) - 1 - depth));
        }

        var crystal = new LogPressureCurve<Formula>(new(new(curve.LogPascals, min, max), melting.Value, scaled), min, max, Property.SublimationPressure);
        return new SourcedCurve(crystal, Basis.Estimated, "liquid-and-fusion", Errors.Sources(liquid.Sources, melting.Sources, entropy.Sources))
        {
            DataMaxKelvin = Math.Clamp(melting.Value + PhaseLimits.Slack, min, max),
            LogHalfWidth = liquid.LogHalfWidth is { } ofLiquid ? kelvin => HalfWidth(kelvin, ofLiquid(kelvin)) : null,
            Notices = liquid.Notices,
        };
    }

    private static SourcedValue? Entropy(PropertySheet sheet, SourcedValue melting) =>
        sheet.Data[Constant.FusionEnthalpy] is SourcedValue fusion ? fusion with { Value = fusion.Value / melting.Value } : sheet.Structure.Estimate?.CrystalEntropy;

    private readonly record struct Formula(Interpolant LogLiquid, double MeltingKelvin, double ScaledEntropy) : IFormula
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T kelvin)
            where T : struct, IReal<T> => LogLiquid.At(kelvin) + (ScaledEntropy * T.Min(T.Log(kelvin / MeltingKelvin), 0.0));
    }
}

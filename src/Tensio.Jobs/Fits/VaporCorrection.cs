using Tensio.Estimation;
using Tensio.Fitting;
using Tensio.Substances;

namespace Tensio.Jobs.Fits;

/// <summary>ΔZ for a heat of vaporization from a fit's slope: the compressibility factor of the vapor less that of the liquid.</summary>
internal sealed class VaporCorrection(FitRequest request, Property property)
{
    // Haggenmacher's 1 − ΔZ is known to about this share of itself.
    private const double EstimateError = 0.4;

    private readonly Substance? substance = property == Property.VaporPressure ? request.Substance : null;

    /// <summary>Whether it follows from a critical point.</summary>
    public bool UsesCriticalPoint => property == Property.VaporPressure && !HasReference && Kelvin is not null && Pascals is not null;

    private bool HasReference => substance?.Sourced(Property.VaporPressure)?.Basis == Basis.Reference && substance.Sourced(Property.VaporizationEnthalpy)?.Basis == Basis.Reference;

    private double? Kelvin => request.Options.CriticalKelvin ?? substance?.Sourced(Constant.CriticalTemperature)?.Value;

    private double? Pascals => request.Options.CriticalPascals ?? substance?.Sourced(Constant.CriticalPressure)?.Value;

    /// <summary>The heat with the best ΔZ that is known; for an ideal vapor if none is.</summary>
    public Reading Heat(Fit fit, double kelvin)
    {
        double? known = OfReference(kelvin);
        double? estimated = known is null && UsesCriticalPoint && fit.Extended.TryAt(kelvin, out double pascals) ? Haggenmacher.DeltaZOrNull(kelvin, pascals, Kelvin!.Value, Pascals!.Value) : null;
        if ((known ?? estimated) is not (> 0 and < 1 and double deltaZ) || fit.VaporizationEnthalpy(kelvin, deltaZ) is not { HasValue: true } heat)
        {
            Answer ideal = fit.VaporizationEnthalpy(kelvin);
            return new(property == Property.SublimationPressure ? ideal with { Property = "sublimation-enthalpy" } : ideal) { Remark = Reading.IdealVapor };
        }

        double? half = heat.High is double high ? double.Hypot(high - heat.Value, known is null ? heat.Value * EstimateError * (1 - deltaZ) / deltaZ : 0) : null;
        string remark = $"ΔZ = {Text.Number(deltaZ, 3)}, {(known is null ? "from the critical point" : "of " + substance!.Name)}";
        return new((heat with { Low = heat.Value - half, High = heat.Value + half }).WithWarning(NoticeKind.Assumption, $"This heat takes {remark}.")) { Remark = remark };
    }

    // A reference equation gives both the heat and the slope, and so their ratio.
    private double? OfReference(double kelvin) =>
        HasReference && substance!.GetVaporPressureCurve() is var curve && curve.Covers(kelvin) && substance.GetCurve(Property.VaporizationEnthalpy).TryAt(kelvin, out double heat)
            ? Math.Min(heat / curve.VaporizationEnthalpy(kelvin), 1 - 1e-9)
            : null;
}

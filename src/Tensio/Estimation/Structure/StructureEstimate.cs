using Tensio.Correlations;
using Tensio.Numerics;

namespace Tensio.Estimation.Structure;

/// <summary>The curves and constants of a prediction, each with its interval and warnings. Each is built when it is first asked for.</summary>
internal sealed class StructureEstimate(Prediction prediction, Calibration calibration, string method, string source, Notice[] warnings)
{
    // The curves run from here to the critical point; training saw almost nothing outside the inner range.
    private const double LowestReduced = 0.2;
    private const double LowestTrained = 0.3;
    private const double HighestTrained = 0.95;

    // Toward the glass the formula would run on to any size.
    private const double MostViscous = 1e4;

    // Few organic liquids survive boiling above this.
    private const double DecomposingKelvin = 650;

    private readonly Liquid liquid = prediction.Liquid;

    public SourcedCurve VaporPressure => field ??=
        Sourced(Target.VaporPressure, new LogPressureCurve<RisingWagner>(liquid.Pressure, Lowest(LowestReduced), liquid.CriticalKelvin));

    public SourcedCurve Density => field ??= Sourced(Target.Density, Exponential(Property.Density, liquid.Density, Lowest(LowestReduced)));

    public SourcedCurve SurfaceTension => field ??= Sourced(Target.SurfaceTension, Exponential(Property.SurfaceTension, liquid.Tension, Lowest(LowestReduced)));

    public SourcedCurve Viscosity => field ??= Sourced(Target.Viscosity, Exponential(Property.Viscosity, liquid.Viscosity, LowestFluidKelvin()));

    public SourcedValue NormalBoilingPoint => field ??= liquid.BoilingKelvin > DecomposingKelvin
        ? Sourced(Target.NormalBoilingPoint) with { Notices = [.. warnings, new Notice(NoticeKind.Scope, "Most organic compounds decompose before they boil at so high a temperature.")] }
        : Sourced(Target.NormalBoilingPoint);

    public SourcedValue CriticalTemperature => field ??= Sourced(Target.CriticalTemperature);

    public SourcedValue CriticalPressure => field ??= Sourced(Target.CriticalPressure);

    public SourcedValue CriticalVolume => field ??= Sourced(Target.CriticalVolume);

    private FormulaCurve<Exponential<TFormula>> Exponential<TFormula>(Property property, TFormula logarithm, double minKelvin)
        where TFormula : struct, IFormula => new(property, new(logarithm), minKelvin, liquid.CriticalKelvin);

    private double Lowest(double reduced) => Math.Min(reduced * liquid.CriticalKelvin, prediction.Known is [KnownPoint coldest, ..] ? 0.9 * coldest.Kelvin : double.MaxValue);

    private double LowestFluidKelvin()
    {
        double reduced = LowestReduced;
        while (reduced < 0.8 && liquid.Log(Target.Viscosity, reduced * liquid.CriticalKelvin) > Math.Log(MostViscous))
        {
            reduced += 0.01;
        }

        return reduced * liquid.CriticalKelvin;
    }

    private SourcedCurve Sourced(Target target, Curve curve) => new(curve, Basis.Estimated, method, [source])
    {
        DataMinKelvin = Math.Max(curve.MinKelvin, Lowest(LowestTrained)),
        DataMaxKelvin = HighestTrained * liquid.CriticalKelvin,
        LogHalfWidth = calibration.LogHalfWidth(prediction, target),
        Notices = warnings,
    };

    private SourcedValue Sourced(Target target) => new(Math.Exp(liquid.Log(target, 0)), Basis.Estimated, method, [source])
    {
        LogHalfWidth = calibration.LogHalfWidth(prediction, target)(0),
        Notices = warnings,
    };
}

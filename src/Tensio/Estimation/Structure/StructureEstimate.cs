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

    // Heat capacity and compressibility grow without bound toward the critical point, and their formulas do not.
    private const double HighestFinite = 0.95, HighestFiniteTrained = 0.9;

    // So far from a known value, as a share of Tc, the value is no help any more.
    private const double ShapeSpan = 0.22;

    // With its transitions a crystal's entropy is about as sure as the heat of fusion of one that has none.
    private const double OfCrystalEntropy = 0.6;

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

    public SourcedCurve HeatCapacity => field ??= Finite(Target.HeatCapacity, Exponential(Property.HeatCapacity, liquid.HeatCapacity, Lowest(LowestReduced)));

    public SourcedCurve SpeedOfSound => field ??= Finite(Target.SpeedOfSound, Exponential(Property.SpeedOfSound, liquid.Sound, Lowest(LowestReduced)));

    public SourcedCurve ThermalConductivity => field ??= Finite(Target.ThermalConductivity, Exponential(Property.ThermalConductivity, liquid.Conductivity, Lowest(LowestReduced)));

    public SourcedCurve IsothermalCompressibility => field ??= Interpolated(Target.IsothermalCompressibility, Property.IsothermalCompressibility);

    public SourcedCurve VaporizationEnthalpy => field ??= Interpolated(Target.VaporizationEnthalpy, Property.VaporizationEnthalpy);

    public SourcedValue MeltingPoint => field ??= Sourced(Target.MeltingPoint);

    /// <summary>What the crystal's pressure rests on, in J/(mol K): see <see cref="Liquid.CrystalEntropy"/>.</summary>
    public SourcedValue CrystalEntropy => field ??= FusionEnthalpy(liquid.MeltingKelvin) with { Value = liquid.CrystalEntropy, LogHalfWidth = OfCrystalEntropy };

    public SourcedValue NormalBoilingPoint => field ??= liquid.BoilingKelvin > DecomposingKelvin
        ? Sourced(Target.NormalBoilingPoint) with { Notices = [.. warnings, new Notice(NoticeKind.Scope, "Most organic compounds decompose before they boil at so high a temperature.")] }
        : Sourced(Target.NormalBoilingPoint);

    public SourcedValue CriticalTemperature => field ??= Sourced(Target.CriticalTemperature);

    public SourcedValue CriticalPressure => field ??= Sourced(Target.CriticalPressure);

    public SourcedValue CriticalVolume => field ??= Sourced(Target.CriticalVolume);

    public static bool HasCurve(Property property) => property is Property.VaporPressure or Property.Density or Property.SurfaceTension or Property.Viscosity
        or Property.VaporizationEnthalpy or Property.HeatCapacity or Property.SpeedOfSound or Property.IsothermalCompressibility or Property.ThermalConductivity;

    /// <param name="property">One for which <see cref="HasCurve"/> holds.</param>
    public SourcedCurve CurveOf(Property property) => property switch
    {
        Property.VaporPressure => VaporPressure,
        Property.Density => Density,
        Property.SurfaceTension => SurfaceTension,
        Property.Viscosity => Viscosity,
        Property.VaporizationEnthalpy => VaporizationEnthalpy,
        Property.HeatCapacity => HeatCapacity,
        Property.SpeedOfSound => SpeedOfSound,
        Property.IsothermalCompressibility => IsothermalCompressibility,
        Property.ThermalConductivity => ThermalConductivity,
        _ => throw new ArgumentOutOfRangeException(nameof(property), property, "It is not predicted."),
    };

    /// <summary>Half the width of the 95 % interval of ln(value) for a curve that is scaled to be right at one temperature.</summary>
    public Func<double, double> ShapeHalfWidth(Property property, double knownKelvin)
    {
        Func<double, double> halfWidth = CurveOf(property).LogHalfWidth!;
        return kelvin => Math.Max(halfWidth(kelvin), halfWidth(knownKelvin)) * Math.Pow(Math.Abs(kelvin - knownKelvin) / (ShapeSpan * liquid.CriticalKelvin), 0.7);
    }

    /// <param name="meltingKelvin">The melting point, where it is known.</param>
    public SourcedValue FusionEnthalpy(double? meltingKelvin) => Sourced(Target.FusionEnthalpy, prediction with { MeltingKelvin = meltingKelvin });

    private SourcedCurve Interpolated(Target target, Property property) =>
        Finite(target, Exponential(property, new Interpolant(kelvin => liquid.Log(target, kelvin), Lowest(LowestReduced), HighestFinite * liquid.CriticalKelvin), Lowest(LowestReduced)));

    private SourcedCurve Finite(Target target, Curve curve) =>
        Sourced(target, curve.Over(curve.MinKelvin, HighestFinite * liquid.CriticalKelvin)) with { DataMaxKelvin = HighestFiniteTrained * liquid.CriticalKelvin };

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

    private SourcedValue Sourced(Target target) => Sourced(target, prediction);

    private SourcedValue Sourced(Target target, Prediction given) => new(Math.Exp(given.Log(target, 0)), Basis.Estimated, method, [source])
    {
        LogHalfWidth = calibration.LogHalfWidth(given, target)(0),
        Notices = warnings,
    };
}

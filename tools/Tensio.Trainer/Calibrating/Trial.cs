using Tensio.Correlations;
using Tensio.Estimation.Structure;
using Tensio.Trainer.Examples;

namespace Tensio.Trainer.Calibrating;

/// <summary>What the estimator is told besides the structure, or in its place.</summary>
internal enum Given
{
    Nothing,
    BoilingPoint,

    /// <summary>The point of the data that is nearest 20 mbar, as from a distillation.</summary>
    VacuumPoint,

    /// <summary>The second and the last but one of the data's points.</summary>
    TwoPoints,

    /// <summary>The middle and the last of them, so that the cold half is extrapolated.</summary>
    HotPoints,

    MeltingPoint,
}

/// <summary>One prediction of one substance, with the values that it is scored on: never those that it was given.</summary>
internal sealed record Trial(Example Example, Given Given, Prediction Prediction, Observation[] Observations)
{
    private const double VacuumPascals = 2000;

    // A thermometer in a still head.
    private const double ReadingHalfWidth = 1;

    private VaporPressureCurve Pressure => field ??= new LogPressureCurve<RisingWagner>(Prediction.Liquid.Pressure, 0.2 * Prediction.Liquid.CriticalKelvin, Prediction.Liquid.CriticalKelvin);

    /// <summary>Null where the substance lacks what is to be given.</summary>
    public static Trial? Of(Example example, Given given, Prediction alone, Anchoring anchoring)
    {
        Observation[] curve = [.. example.Of(Target.VaporPressure).OrderBy(item => item.Kelvin)];
        Observation[] points = given switch
        {
            Given.VacuumPoint when curve.Length > 1 => [curve.MinBy(item => Math.Abs(item.Log - Math.Log(VacuumPascals)))],
            Given.TwoPoints when curve.Length > 4 => [curve[curve.Length / 4], curve[curve.Length * 3 / 4]],
            Given.HotPoints when curve.Length > 4 && curve[^1].Log < Math.Log(3 * Physics.Atmosphere) => [curve[curve.Length / 2], curve[^1]],
            _ => [],
        };
        KnownPoint[] known = given == Given.BoilingPoint && example.Boiling is KnownPoint boiling
            ? [boiling]
            : Array.ConvertAll(points, item => new KnownPoint(item.Kelvin, Math.Exp(item.Log), ReadingHalfWidth));
        Observation[] scored = Array.FindAll(example.Observations, item => item.Origin != Origin.Unsure && item.Target is not (Target.SublimationPressure or Target.SublimationEnthalpy));
        return given switch
        {
            Given.Nothing => new(example, given, alone, scored),
            Given.MeltingPoint => example.MeltingKelvin is double melting ? new(example, given, alone with { MeltingKelvin = melting }, example.Of(Target.FusionEnthalpy)) : null,
            _ when known.Length == 0 || (known.Length == 2 && !(known[1].Kelvin > known[0].Kelvin && known[1].Pascals > known[0].Pascals)) => null,
            Given.HotPoints => new(example, given, alone.Through(known, anchoring), curve[..(curve.Length / 2)]),
            _ => new(example, given, alone.Through(known, anchoring), [.. scored.Except(points).Where(item => item.Target != Target.NormalBoilingPoint)]),
        };
    }

    public static bool IsTemperature(Target target) => target is Target.NormalBoilingPoint or Target.CriticalTemperature or Target.MeltingPoint;

    public static bool IsVacuumPoint(Observation item) => item is { Target: Target.VaporPressure, Origin: Origin.Catalogue };

    /// <summary>What turns a difference of logarithms into an error: kelvins for a temperature or a boiling point under vacuum, and otherwise 1.</summary>
    public double UnitOf(Observation item) => IsTemperature(item.Target) ? Math.Exp(item.Log)
        : IsVacuumPoint(item) && Pressure.TryTemperatureAt(Math.Exp(item.Log), out double kelvin) ? Math.Abs((kelvin - item.Kelvin) / (Prediction.Log(item.Target, item.Kelvin) - item.Log))
        : IsVacuumPoint(item) ? item.Kelvin
        : 1;

    /// <summary>A value that gets no answer counts as a gross miss.</summary>
    public double Error(Observation item) => UnitOf(item) * Math.Min(Math.Abs(Miss(item)), 100);

    /// <summary>ln(ours / data); infinite above the predicted critical point, where there is no answer.</summary>
    public double Miss(Observation item) =>
        item.Kelvin > Prediction.Liquid.CriticalKelvin ? double.PositiveInfinity : Prediction.Log(item.Target, item.Kelvin) - item.Log;
}

using Tensio.Estimation.Structure;

namespace Tensio.Trainer.Examples;

/// <summary>Gives each value of one substance to the phase that it belongs to, by the substance's own constants and never by a prediction.</summary>
internal static class PhaseSorting
{
    // Nearer the critical point a small error in Tc would swamp all else.
    private const double HighestReduced = 0.93;

    // Handbooks run a liquid's curve a little below its melting point.
    private const double Supercooling = 10;

    // Two values of a constant that differ by less in their logarithm are one.
    private const double Agreement = 0.03;

    public static Observation[] Of(Observation[] all)
    {
        Observation[] constants = [.. all.Where(item => item.Target >= Target.NormalBoilingPoint && !IsVacuumPoint(item, all)).GroupBy(item => item.Target).SelectMany(Middle)];
        double? Known(Target target) => Array.FindAll(constants, item => item.Target == target) is [Observation only] ? Math.Exp(only.Log) : null;
        (double? melting, double? boiling, double? critical) = (Known(Target.MeltingPoint), Known(Target.NormalBoilingPoint), Known(Target.CriticalTemperature));
        Observation? Sorted(Observation item) => item switch
        {
            { Target: Target.SublimationPressure, Origin: Origin.Unsure } when item.Kelvin > melting => item with { Target = Target.VaporPressure },
            { Target: Target.SublimationPressure or Target.SublimationEnthalpy } => item.Kelvin <= melting + 1 ? item : null,
            { Target: Target.VaporPressure, Origin: Origin.Compiled } => item.Kelvin < melting - Supercooling ? null : item,
            { Target: Target.VaporPressure } => item,
            { Target: Target.Density, Origin: Origin.Catalogue } => item.Kelvin < melting - Supercooling || item.Kelvin > boiling ? null : item,
            { Target: Target.HeatCapacity, Origin: Origin.Compiled } when item.Kelvin < melting - Supercooling => null,
            _ => item.Kelvin > HighestReduced * critical ? null : item,
        };
        return [.. constants, .. all.Where(item => item.Target < Target.NormalBoilingPoint).Select(Sorted).OfType<Observation>()];
    }

    // A "normal" boiling point no higher than a boiling point under vacuum is one itself.
    private static bool IsVacuumPoint(Observation item, Observation[] all) => item.Target == Target.NormalBoilingPoint
        && all.Any(other => other is { Target: Target.VaporPressure, Origin: Origin.Catalogue } && other.Log < Math.Log(1e4) && other.Kelvin > Math.Exp(item.Log) - 25)
        && !all.Any(other => other is { Target: Target.VaporPressure, Origin: <= Origin.Compiled });

    // The median; both middle values where they disagree.
    private static Observation[] Middle(IEnumerable<Observation> values)
    {
        Observation[] sorted = [.. values.OrderBy(item => item.Log)];
        (Observation low, Observation high) = (sorted[(sorted.Length - 1) / 2], sorted[sorted.Length / 2]);
        return high.Log - low.Log < Agreement ? [low with { Log = 0.5 * (low.Log + high.Log) }] : [low, high];
    }
}

using Tensio.Estimation.Structure;
using Tensio.Sources;

namespace Tensio.Trainer.Examples;

/// <summary>Compressibilities from densities under pressure, by Tait's equation through two points of an isotherm.</summary>
internal static class Isotherms
{
    private const double TaitC = 0.0894;

    // The first point must be a liquid near its own vapor pressure, and the second far enough for the densities' digits.
    private const double HighestStart = 5.5e6, LeastDensity = 550, LeastStep = 8e6, BestStep = 30e6;

    // A softer fluid is too near its critical point for the step back to zero pressure.
    private const double LeastB = 20e6;

    public static IEnumerable<(string Key, Observation Value)> Compressibilities(IEnumerable<SourcePoint> rows) =>
        from isotherm in rows.GroupBy(row => (row.InChIKey, row.Source, Math.Round(row.Kelvin)))
        let start = isotherm.MinBy(row => row.Pascals)!
        let end = isotherm.Where(row => row.Pascals > start.Pascals + LeastStep).MinBy(row => Math.Abs(row.Pascals - start.Pascals - BestStep))
        where end is not null && start.Pascals < HighestStart && start.Value > LeastDensity
        let b = ((end.Pascals - start.Pascals) / (Math.Exp((1 - (start.Value / end.Value)) / TaitC) - 1)) - start.Pascals
        where b > LeastB
        select (start.InChIKey, new Observation(Target.IsothermalCompressibility, start.Kelvin, Math.Log(TaitC / b), Origin.Measured));
}

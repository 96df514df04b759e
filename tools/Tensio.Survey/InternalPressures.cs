using Tensio.Sources;

namespace Tensio.Survey;

/// <summary>The internal pressures, in Pa, that the models are scored against.</summary>
internal sealed class InternalPressures(SourceData source)
{
    public const double RoomKelvin = 298.15;

    private readonly Dictionary<string, double> measured = SourceData.Read(
        source.PathOf("internal-pressure-298K.csv"), row => KeyValuePair.Create(row("inchikey"), 1e6 * SourceData.Number(row("internal_pressure_MPa")))).ToDictionary();

    private readonly ILookup<string, SourcePoint> reference = source.AllPoints("internal-pressure").OrderBy(point => point.Kelvin).ToLookup(point => point.InChIKey);

    /// <summary>At 25 °C, from densities measured under pressure.</summary>
    public double? Measured(Liquid liquid) => measured.TryGetValue(liquid.Substance.InChIKey!, out double pascals) ? pascals : null;

    /// <summary>The points of its reference equation, the coldest first.</summary>
    public IEnumerable<SourcePoint> Reference(Liquid liquid) => liquid.CriticalKelvin is null ? [] : reference[liquid.Substance.InChIKey!];

    /// <summary>At 25 °C: measured; else, for a liquid that does not boil there, by its reference equation or from its evaluated compressibility and density.</summary>
    public double? Any(Liquid liquid) => Measured(liquid)
        ?? ((liquid.Truth(Property.IsothermalCompressibility) is not null || Reference(liquid).Any()) && liquid.Substance.VaporPressure(RoomKelvin).ValueOrNull < Physics.Atmosphere
            ? Interpolated(liquid) ?? Evaluated(liquid)
            : null);

    private static double? Evaluated(Liquid liquid) =>
        liquid.Substance.InternalPressure(RoomKelvin) is { Status: AnswerStatus.Ok, Basis: Basis.Reference or Basis.Measured } exact ? exact.Value : null;

    private double? Interpolated(Liquid liquid) =>
        (Reference(liquid).LastOrDefault(point => point.Kelvin <= RoomKelvin), Reference(liquid).FirstOrDefault(point => point.Kelvin > RoomKelvin)) is ({ } below, { } above)
            ? double.Lerp(below.Value, above.Value, (RoomKelvin - below.Kelvin) / (above.Kelvin - below.Kelvin))
            : null;
}

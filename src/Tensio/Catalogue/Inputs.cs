using Tensio.Correlations;
using Tensio.Units;

namespace Tensio.Catalogue;

/// <summary>The inputs that several models share, each with the way to look it up for a substance.</summary>
internal static class Inputs
{
    private const double RoomKelvin = 298.15;

    public static readonly ModelInput Temperature = new("T", "temperature", Dimension.Temperature);
    public static readonly ModelInput VaporPressure = Of("P", Property.VaporPressure);
    public static readonly ModelInput SurfaceTension = Of("sigma", Property.SurfaceTension);
    public static readonly ModelInput Density = Of("rho", Property.Density);
    public static readonly ModelInput SpeedOfSound = Of("u", Property.SpeedOfSound);
    public static readonly ModelInput MolarMass = Of("M", Constant.MolarMass);
    public static readonly ModelInput BoilingPoint = Of("Tb", Constant.NormalBoilingPoint);
    public static readonly ModelInput CriticalTemperature = Of("Tc", Constant.CriticalTemperature);
    public static readonly ModelInput CriticalPressure = Of("Pc", Constant.CriticalPressure);
    public static readonly ModelInput Omega = Of("omega", Constant.AcentricFactor);
    public static readonly ModelInput MolarVolume = new("V", "molar volume of the liquid", Dimension.MolarVolume) { Fill = MolarVolumeOf };

    public static ModelInput Of(string key, Property property) =>
        new(key, property.Words(), property.Dimension()) { Fill = run => run.Substance.Get(property, run.Kelvin) };

    public static ModelInput Of(string key, Constant constant) => new(key, constant.Words(), constant.Dimension()) { Fill = run => run.Substance.Get(constant) };

    /// <summary>T1, the temperature of a known value. For a substance it is the one nearest to 25 °C at which it has data.</summary>
    public static ModelInput KnownTemperature(Property property) => new("T1", "temperature of the known " + property.Words(), Dimension.Temperature)
    {
        Fill = run => run.Substance.Sourced(property) is SourcedCurve curve ? Derived(AnchorKelvin(curve), "K", Basis.Compiled) : null,
    };

    /// <summary>The value of a property at <paramref name="temperature"/>.</summary>
    public static ModelInput KnownValue(string key, Property property, ModelInput temperature) =>
        new(key, $"{property.Words()} at {temperature.Key}", property.Dimension()) { Fill = run => run.Substance.Get(property, run[temperature]) };

    /// <summary>Room temperature, or the nearest one that has data and keeps clear of their top, which may be the critical point.</summary>
    public static double AnchorKelvin(SourcedCurve curve) =>
        Math.Clamp(Math.Min(RoomKelvin, 0.8 * curve.Curve.MaxKelvin), curve.DataMinKelvin, curve.DataMaxKelvin);

    /// <summary>An input worked out from answers about the substance; it inherits their weakest standing.</summary>
    public static Answer Derived(double value, string unit, params Answer[] from) => Derived(value, unit, from.Max(answer => answer.Basis!.Value)) with
    {
        Status = from.Max(answer => answer.Status),
        Sources = [.. from.SelectMany(answer => answer.Sources)],
        Notices = [.. from.SelectMany(answer => answer.Notices)],
    };

    public static Answer Derived(double value, string unit, Basis basis) => new("input", value, unit, basis, "derived");

    /// <summary>A choice that the substance's structure decides.</summary>
    public static Answer ByStructure(string[] choices, int index) => Derived(index, "1", Basis.Compiled) with { Method = $"{choices[index]}, by its structure" };

    private static Answer MolarVolumeOf(ModelRun run)
    {
        (Answer mass, Answer density) = (run.Substance.Get(Constant.MolarMass), run.Substance.Get(Property.Density, run.Kelvin));
        return !mass.HasValue ? mass : !density.HasValue ? density
            : Derived(mass.Value / density.Value, "m3/mol", density) with { Low = mass.Value / density.High, High = mass.Value / density.Low };
    }
}

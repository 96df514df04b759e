namespace Tensio.Units;

/// <summary>A kind of quantity: the units of one dimension convert into each other.</summary>
internal enum Dimension
{
    Number,
    Temperature,
    TemperatureDifference,
    Pressure,
    Density,
    MolarDensity,
    MolarVolume,
    MolarMass,
    MolarEnergy,
    MolarHeatCapacity,
    SpecificHeatCapacity,
    SurfaceTension,
    Viscosity,
    Speed,
    Length,
    KinematicViscosity,
    ThermalConductivity,
    Expansivity,
    Compressibility,
    SpecificEnergy,
    Molality,
}

internal static class Dimensions
{
    public static Dimension Dimension(this Property property) => PropertyRow.Of(property).Dimension;

    public static Dimension Dimension(this Constant constant) => constant switch
    {
        Constant.MolarMass => Units.Dimension.MolarMass,
        Constant.CriticalPressure => Units.Dimension.Pressure,
        Constant.CriticalVolume => Units.Dimension.MolarVolume,
        Constant.AcentricFactor => Units.Dimension.Number,
        Constant.FusionEnthalpy => Units.Dimension.MolarEnergy,
        _ => Units.Dimension.Temperature,
    };

    public static string SiSymbol(this Dimension dimension) => Unit.Si(dimension).Symbol;

    public static string SiSymbol(this Property property) => property.Dimension().SiSymbol();

    public static string SiSymbol(this Constant constant) => constant.Dimension().SiSymbol();
}

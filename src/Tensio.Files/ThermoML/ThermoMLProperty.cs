namespace Tensio.Files.ThermoML;

/// <summary>How one of ThermoML's properties becomes one of ours: its value, or the reciprocal, times a scale and perhaps the molar mass.</summary>
internal sealed record ThermoMLProperty(Property Property, double Scale = 1, bool IsReciprocal = false, bool NeedsMolarMass = false)
{
    public const string BoilingTemperature = "Boiling temperature at pressure P, K";
    public const string NormalBoilingTemperature = "Normal boiling temperature, K";
    public const string OtherWavelength = "Refractive index (other wavelength)";
    public const string OtherFrequency = "Relative permittivity at various frequencies";
    public const string ExcessVolume = "Excess molar volume, m3/mol";

    /// <param name="name">As ThermoML.xsd spells it.</param>
    /// <returns>Null if it is none of ours.</returns>
    public static ThermoMLProperty? Named(string name) => name switch
    {
        "Vapor or sublimation pressure, kPa" => new(Property.VaporPressure, 1e3),
        BoilingTemperature or NormalBoilingTemperature => new(Property.VaporPressure),
        "Mass density, kg/m3" or ExcessVolume => new(Property.Density),
        "Amount density, mol/m3" => new(Property.Density, NeedsMolarMass: true),
        "Specific volume, m3/kg" => new(Property.Density, IsReciprocal: true),
        "Molar volume, m3/mol" => new(Property.Density, IsReciprocal: true, NeedsMolarMass: true),
        "Surface tension liquid-gas, N/m" => new(Property.SurfaceTension),
        "Viscosity, Pa*s" => new(Property.Viscosity),
        "Fluidity, 1/Pa/s" => new(Property.Viscosity, IsReciprocal: true),
        "Kinematic viscosity, m2/s" => new(Property.KinematicViscosity),
        "Thermal conductivity, W/m/K" => new(Property.ThermalConductivity),
        "Isothermal compressibility, 1/kPa" => new(Property.IsothermalCompressibility, 1e-3),
        "Refractive index (Na D-line)" or OtherWavelength => new(Property.RefractiveIndex),
        "Relative permittivity at zero frequency" or OtherFrequency => new(Property.Permittivity),
        "Speed of sound, m/s" => new(Property.SpeedOfSound),
        "Molar heat capacity at constant pressure, J/K/mol" => new(Property.HeatCapacity),
        "Specific heat capacity at constant pressure, J/K/kg" => new(Property.HeatCapacity, NeedsMolarMass: true),
        "Molar enthalpy of vaporization or sublimation, kJ/mol" => new(Property.VaporizationEnthalpy, 1e3),
        _ => null,
    };

    /// <returns>Null if the molar mass is needed and unknown.</returns>
    public Reading? Convert(Reading read, double? molarMass) => (NeedsMolarMass ? molarMass : 1) is double mass
        ? (IsReciprocal ? new Reading(1 / read.Value, read.Uncertainty / (read.Value * read.Value)) : read).Times(Scale * mass)
        : null;
}

/// <summary>A value with its standard uncertainty.</summary>
internal readonly record struct Reading(double Value, double? Uncertainty)
{
    public Reading Times(double scale) => new(Value * scale, Uncertainty * scale);
}

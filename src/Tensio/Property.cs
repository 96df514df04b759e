namespace Tensio;

/// <summary>A property of a pure substance that changes with temperature; but for the compressed density, along its saturation line.</summary>
public enum Property
{
    /// <summary>Pressure of the vapor over the liquid, in Pa.</summary>
    VaporPressure,

    /// <summary>Temperature at which the vapor pressure equals a given pressure, in K.</summary>
    BoilingPoint,

    /// <summary>Pressure of the vapor over the crystal, in Pa.</summary>
    SublimationPressure,

    /// <summary>Heat of vaporization, in J/mol.</summary>
    VaporizationEnthalpy,

    /// <summary>Density of the liquid, in kg/m³.</summary>
    Density,

    /// <summary>Surface tension of the liquid, in N/m.</summary>
    SurfaceTension,

    /// <summary>Dynamic viscosity of the liquid, in Pa s.</summary>
    Viscosity,

    /// <summary>Heat capacity of the liquid at constant pressure, in J/(mol K).</summary>
    HeatCapacity,

    /// <summary>Speed of sound in the liquid, in m/s.</summary>
    SpeedOfSound,

    /// <summary>Internal pressure of the liquid, (∂U/∂V) at constant temperature, in Pa.</summary>
    InternalPressure,

    /// <summary>Kinematic viscosity of the liquid, in m²/s.</summary>
    KinematicViscosity,

    /// <summary>Thermal conductivity of the liquid, in W/(m K).</summary>
    ThermalConductivity,

    /// <summary>Isothermal compressibility of the liquid, in 1/Pa.</summary>
    IsothermalCompressibility,

    /// <summary>Density of the liquid under a given pressure, in kg/m³.</summary>
    CompressedDensity,

    /// <summary>Refractive index of the liquid at the sodium D line.</summary>
    RefractiveIndex,

    /// <summary>Static relative permittivity of the liquid.</summary>
    Permittivity,
}

namespace Tensio.Substances;

// Get(Property, kelvin) under each property's name.
public sealed partial class Substance
{
    /// <summary>The pressure over the liquid, in Pa. For a substance that may be solid, see <see cref="SaturationPressure"/>.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="extrapolation">Whether to answer outside the data.</param>
    public Answer VaporPressure(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.VaporPressure, kelvin, extrapolation);

    /// <summary>The pressure over the crystal, in Pa.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer SublimationPressure(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.SublimationPressure, kelvin, extrapolation);

    /// <summary>The heat of vaporization, in J/mol.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer VaporizationEnthalpy(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.VaporizationEnthalpy, kelvin, extrapolation);

    /// <summary>The liquid's density, in kg/m³.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer Density(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.Density, kelvin, extrapolation);

    /// <summary>The surface tension, in N/m.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer SurfaceTension(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.SurfaceTension, kelvin, extrapolation);

    /// <summary>The liquid's dynamic viscosity, in Pa s.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer Viscosity(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.Viscosity, kelvin, extrapolation);

    /// <summary>The liquid's isobaric heat capacity, in J/(mol K).</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer HeatCapacity(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.HeatCapacity, kelvin, extrapolation);

    /// <summary>The speed of sound in the liquid, in m/s.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer SpeedOfSound(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.SpeedOfSound, kelvin, extrapolation);

    /// <summary>The liquid's internal pressure, in Pa.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer InternalPressure(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.InternalPressure, kelvin, extrapolation);

    /// <summary>The liquid's kinematic viscosity, in m²/s.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer KinematicViscosity(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.KinematicViscosity, kelvin, extrapolation);

    /// <summary>The liquid's thermal conductivity, in W/(m K).</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer ThermalConductivity(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.ThermalConductivity, kelvin, extrapolation);

    /// <summary>The liquid's isothermal compressibility, in 1/Pa.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer IsothermalCompressibility(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.IsothermalCompressibility, kelvin, extrapolation);

    /// <summary>
    /// The liquid's density under a pressure, in kg/m³, by Tait's equation from the saturated liquid's density and compressibility.
    /// Refused below the vapor pressure, where the liquid boils.
    /// </summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="pascals">The absolute pressure.</param>
    /// <param name="extrapolation">Whether to answer outside the data.</param>
    public Answer CompressedDensity(double kelvin, double pascals, Extrapolation extrapolation = Extrapolation.Allow) =>
        CompressedLiquid.Density(this, kelvin, pascals, extrapolation);

    /// <summary>The liquid's refractive index at the sodium D line.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer RefractiveIndex(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.RefractiveIndex, kelvin, extrapolation);

    /// <summary>The liquid's static relative permittivity.</summary>
    /// <inheritdoc cref="VaporPressure" path="/param"/>
    public Answer Permittivity(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => Get(Property.Permittivity, kelvin, extrapolation);
}

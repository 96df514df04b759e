using Tensio.Substances;
using UnitsNet;
using UnitsNet.Units;

namespace Tensio.UnitsNet;

/// <summary>The questions that a <see cref="Substance"/> answers, in UnitsNet quantities.</summary>
public static class SubstanceQuantities
{
    /// <summary>The temperature at which the liquid boils.</summary>
    public static QuantityAnswer<Temperature> BoilingPoint(this Substance substance, Pressure pressure, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.BoilingPoint(pressure.Pascals, extrapolation), si => new(si, TemperatureUnit.Kelvin));

    /// <summary>The pressure over the stable phase: the crystal below the melting point, else the liquid.</summary>
    public static QuantityAnswer<Pressure> SaturationPressure(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.SaturationPressure(temperature.Kelvins, extrapolation), si => new(si, PressureUnit.Pascal));

    /// <summary>The pressure over the liquid.</summary>
    public static QuantityAnswer<Pressure> VaporPressure(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.VaporPressure, temperature.Kelvins, extrapolation), si => new(si, PressureUnit.Pascal));

    /// <summary>The pressure over the crystal.</summary>
    public static QuantityAnswer<Pressure> SublimationPressure(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.SublimationPressure, temperature.Kelvins, extrapolation), si => new(si, PressureUnit.Pascal));

    /// <summary>The heat of vaporization.</summary>
    public static QuantityAnswer<MolarEnergy> VaporizationEnthalpy(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.VaporizationEnthalpy, temperature.Kelvins, extrapolation), si => new(si, MolarEnergyUnit.JoulePerMole));

    /// <summary>The density of the liquid.</summary>
    public static QuantityAnswer<Density> Density(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.Density, temperature.Kelvins, extrapolation), si => new(si, DensityUnit.KilogramPerCubicMeter));

    /// <summary>The surface tension.</summary>
    public static QuantityAnswer<ForcePerLength> SurfaceTension(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.SurfaceTension, temperature.Kelvins, extrapolation), si => new(si, ForcePerLengthUnit.NewtonPerMeter));

    /// <summary>The viscosity of the liquid.</summary>
    public static QuantityAnswer<DynamicViscosity> Viscosity(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.Viscosity, temperature.Kelvins, extrapolation), si => new(si, DynamicViscosityUnit.PascalSecond));

    /// <summary>The molar heat capacity of the liquid, which has the unit of a molar entropy.</summary>
    public static QuantityAnswer<MolarEntropy> HeatCapacity(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.HeatCapacity, temperature.Kelvins, extrapolation), si => new(si, MolarEntropyUnit.JoulePerMoleKelvin));

    /// <summary>The speed of sound in the liquid.</summary>
    public static QuantityAnswer<Speed> SpeedOfSound(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.SpeedOfSound, temperature.Kelvins, extrapolation), si => new(si, SpeedUnit.MeterPerSecond));

    /// <summary>The internal pressure of the liquid.</summary>
    public static QuantityAnswer<Pressure> InternalPressure(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.InternalPressure, temperature.Kelvins, extrapolation), si => new(si, PressureUnit.Pascal));

    /// <summary>The kinematic viscosity of the liquid.</summary>
    public static QuantityAnswer<KinematicViscosity> KinematicViscosity(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.KinematicViscosity, temperature.Kelvins, extrapolation), si => new(si, KinematicViscosityUnit.SquareMeterPerSecond));

    /// <summary>The thermal conductivity of the liquid.</summary>
    public static QuantityAnswer<ThermalConductivity> ThermalConductivity(
        this Substance substance, Temperature temperature, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.Get(Property.ThermalConductivity, temperature.Kelvins, extrapolation), si => new(si, ThermalConductivityUnit.WattPerMeterKelvin));

    /// <summary>The density of the liquid under a pressure.</summary>
    public static QuantityAnswer<Density> CompressedDensity(
        this Substance substance, Temperature temperature, Pressure pressure, Extrapolation extrapolation = Extrapolation.Allow) =>
        new(substance.CompressedDensity(temperature.Kelvins, pressure.Pascals, extrapolation), si => new(si, DensityUnit.KilogramPerCubicMeter));
}

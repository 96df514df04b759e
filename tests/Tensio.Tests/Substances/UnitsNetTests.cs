using Tensio.Substances;
using Tensio.UnitsNet;
using UnitsNet;

namespace Tensio.Tests.Substances;

public class UnitsNetTests
{
    // Saturated liquid water at 25 °C by the IAPWS formulations, in customary units.
    [Fact]
    public void QuantitiesGoInAndComeOutInAnyUnit()
    {
        Substance water = Substance.Find("water");
        Temperature room = Temperature.FromDegreesFahrenheit(77);
        Checks.Close(31.699, water.VaporPressure(room).Value.Millibars, 2e-4);
        Checks.Close(31.699, water.SaturationPressure(room).Value.Millibars, 2e-4);
        Checks.Close(25, water.BoilingPoint(Pressure.FromMillibars(31.699)).Value.DegreesCelsius, 2e-4);
        Checks.Close(43.99, water.VaporizationEnthalpy(room).Value.KilojoulesPerMole, 1e-3);
        Checks.Close(0.9970, water.Density(room).Value.GramsPerCubicCentimeter, 5e-4);
        Checks.Close(71.97, water.SurfaceTension(room).Value.MillinewtonsPerMeter, 3e-3);
        Checks.Close(0.890, water.Viscosity(room).Value.Centipoise, 0.02);
        Checks.Close(75.33, water.HeatCapacity(room).Value.JoulesPerMoleKelvin, 3e-3);
        Checks.Close(1.4965, water.SpeedOfSound(room).Value.KilometersPerSecond, 3e-3);
        Checks.Close(1695, water.InternalPressure(room).Value.Bars, 0.02);
        Checks.Close(0.8926, water.KinematicViscosity(room).Value.Centistokes, 0.02);
        Checks.Close(0.6065, water.ThermalConductivity(room).Value.WattsPerMeterKelvin, 0.02);
        Checks.Close(1037.9, water.CompressedDensity(room, Pressure.FromBars(1000)).Value.KilogramsPerCubicMeter, 3e-3);
        Checks.Close(0.7601, water.SublimationPressure(Temperature.FromKelvins(250)).Value.Millibars, 0.03);
    }

    [Fact]
    public void TheIntervalAndTheRefusalComeAlong()
    {
        QuantityAnswer<Temperature> boils = Substance.Find("water").BoilingPoint(Pressure.FromAtmospheres(1));
        Assert.True(boils.Low < boils.Value && boils.Value < boils.High);
        QuantityAnswer<Temperature> refused = Substance.Find("water").BoilingPoint(Pressure.FromBars(300));
        Assert.Contains("critical pressure", Assert.Throws<TensioException>(() => refused.Value).Message);
    }
}

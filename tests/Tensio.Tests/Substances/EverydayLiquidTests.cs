using Tensio.Substances;

namespace Tensio.Tests.Substances;

/// <summary>Bottles on the shelf, where a source errs or a careless rule would. Values are from reference equations, the CRC Handbook, and Riddick, Bunger and Sakano's Organic Solvents.</summary>
public class EverydayLiquidTests
{
    [Theory]
    [InlineData("N,N-dimethylacetamide", Property.Viscosity, 298.15, 0.93e-3, 0.02)]
    [InlineData("NMP", Property.Viscosity, 298.15, 1.67e-3, 0.02)]
    [InlineData("toluene", Property.Viscosity, 473.15, 0.138e-3, 0.01)]
    [InlineData("toluene", Property.Viscosity, 298.15, 0.553e-3, 0.005)]
    [InlineData("water", Property.Viscosity, 298.15, 0.890e-3, 0.002)]
    [InlineData("glycerol", Property.Viscosity, 293.15, 1.412, 0.04)]
    [InlineData("water", Property.KinematicViscosity, 293.15, 1.0034e-6, 0.002)]
    [InlineData("ethyl acetate", Property.HeatCapacity, 298.15, 170.7, 0.01)]
    [InlineData("water", Property.ThermalConductivity, 298.15, 0.6065, 0.005)]
    [InlineData("water", Property.IsothermalCompressibility, 298.15, 4.525e-10, 0.005)]
    [InlineData("1-butanol", Property.IsothermalCompressibility, 298.15, 9.42e-10, 0.02)]
    [InlineData("hexane", Property.InternalPressure, 298.15, 243e6, 0.02)]
    [InlineData("water", Property.RefractiveIndex, 298.15, 1.3325, 0.0002)]
    [InlineData("dichloromethane", Property.RefractiveIndex, 298.15, 1.4212, 0.0005)]
    [InlineData("water", Property.Permittivity, 298.15, 78.4, 0.01)]
    [InlineData("acetone", Property.Permittivity, 298.15, 20.56, 0.01)]
    public void A_property_is_right_and_its_interval_says_so(string name, Property property, double kelvin, double expected, double tolerance)
    {
        Answer answer = Substance.Find(name).Get(property, kelvin);
        Assert.Equal(AnswerStatus.Ok, answer.Status);
        Testing.Checks.Close(expected, answer.Value, tolerance);
        Assert.InRange(expected, answer.Low!.Value, answer.High!.Value);
        Assert.True(answer.High / answer.Value < 1 + (5 * Math.Max(tolerance, 0.02)));
    }

    [Fact]
    public void The_viscosity_of_water_is_known_to_one_percent() => Assert.True(Substance.Find("water").Viscosity(298.15).High < 1.01 * 0.890e-3);

    [Theory]
    [InlineData("dichlorodifluoromethane", 116.1)]
    [InlineData("sulfur dichloride", 151.15)]
    [InlineData("bromine trifluoride", 281.9)]
    [InlineData("1-bromobutane", 160.75)]
    [InlineData("1,3-propanediol", 245.5)]
    [InlineData("carbon dioxide", 216.6)]
    public void One_wrong_melting_point_hides_no_liquid(string name, double kelvin) => Assert.Equal(kelvin, Substance.Find(name).Get(Constant.MeltingPoint).Value, 0.7);

    [Fact]
    public void A_decomposition_temperature_loses_to_a_boiling_point_under_vacuum()
    {
        SubstanceData data = Substance.Find("benzyl chloroformate").Data;
        Assert.Null(data[Constant.NormalBoilingPoint]);
        Assert.Null(data[Property.VaporizationEnthalpy]);
        Assert.Equal(376.15, Assert.Single(data.SinglePressures).Kelvin.Value);
    }

    [Fact]
    public void An_equation_that_runs_past_the_critical_point_does_not_move_it()
    {
        var helium = Substance.Find("helium-3");
        Testing.Checks.Close(114.5e3, helium.Get(Constant.CriticalPressure).Value, 0.01);
        Assert.InRange(helium.BoilingPoint(110e3).Value, 3.19, 3.32);
    }

    [Fact]
    public void Sources_that_agree_on_a_boiling_point_give_a_narrow_interval()
    {
        var ester = Substance.Find("ethyl benzoate");
        Assert.All([ester.Get(Constant.NormalBoilingPoint), ester.BoilingPoint(101_325)], boils => Assert.InRange(boils.High!.Value - boils.Value, 0.5, 1.4));
    }

    [Fact]
    public void A_solid_takes_its_pressure_from_the_crystal() =>
        Assert.True(Substance.Find("bisphenol A").SaturationPressure(298.15) is { Property: "sublimation-pressure", Low: > 1e-8, High: < 1e-4 });

    [Fact]
    public void Far_below_its_data_a_pressure_is_still_an_answer() => Assert.True(Substance.Find("bisphenol A").VaporPressure(298.15) is { High: < 0.01, Low: > 1e-8 });

    [Theory]
    [InlineData("benzyl chloroformate", 2666, 376.15)]
    [InlineData("sulfuric acid", 101_325, 610)]
    [InlineData("sulfur dichloride", 101_325, 332.75)]
    public void A_reagent_boils_where_the_handbook_says(string name, double pascals, double kelvin) => Assert.Equal(kelvin, Substance.Find(name).BoilingPoint(pascals).Value, 3.0);

    [Fact]
    public void An_inorganic_liquid_keeps_its_one_density() =>
        Assert.True(Substance.Find("thionyl chloride").Density(293.15) is { Value: > 1630 and < 1632, Low: > 1570, High: < 1700 });

    [Fact]
    public void An_interval_that_spans_everything_is_refused()
    {
        var toluene = Substance.Find("toluene");
        Substance Doubted(Property property, double halfWidth) => new(toluene.Data.With(toluene.Data[property]! with { LogHalfWidth = _ => halfWidth }));
        Assert.Contains("too uncertain", Doubted(Property.VaporPressure, 8).VaporPressure(300).Warnings[0]);
        Assert.False(Doubted(Property.VaporPressure, 6).BoilingPoint(101_325).HasValue);
        Assert.False(Doubted(Property.Viscosity, 2.5).Viscosity(300).HasValue);
        Assert.True(Doubted(Property.Viscosity, 2).Viscosity(300).HasValue);
    }
}

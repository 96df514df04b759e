using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures.Pairs;

/// <summary>Mixtures on which simpler models fail. The expected values are measurements.</summary>
public class PairPitfallTests
{
    private const double Atmosphere = 101325;

    [Theory]
    [InlineData("ethanol", "water", 0.89, 0.015, 351.3)]
    [InlineData("acetone", "chloroform", 0.36, 0.02, 337.6)]
    [InlineData("hexane", "water", 0.79, 0.015, 334.8)]
    public void An_azeotrope_lies_where_it_was_measured(string first, string second, double fraction, double tolerance, double kelvin)
    {
        AzeotropeSearch search = System(first, second).AzeotropesAtPressure(Atmosphere);
        Azeotrope azeotrope = Assert.Single(search.Found);
        Assert.True(search.IsCertain);
        Assert.Equal(fraction, azeotrope.Fraction.Value, tolerance);
        Assert.Equal(kelvin, azeotrope.Temperature.Value, 0.3);
    }

    [Theory]
    [InlineData("ethanol", "water", 353.0, 1)]
    [InlineData("hexane", "water", 334.8, 2)]
    public void Equal_parts_boil_where_they_were_measured_to(string first, string second, double kelvin, int liquids)
    {
        Mixture mixture = System(first, second).ByMoles(0.5, 0.5);
        Assert.Equal(kelvin, mixture.BubbleTemperature(Atmosphere).Value, 0.3);
        Assert.Equal(liquids, mixture.Liquids(kelvin).Phases.Count);
    }

    [Fact]
    public void Acetic_acid_and_water_have_no_azeotrope() => Assert.Empty(System("acetic acid", "water").AzeotropesAtPressure(Atmosphere).Found);

    [Fact]
    public void Glycol_and_octanol_boil_below_both()
    {
        MixtureSystem system = System("ethylene glycol", "1-octanol");
        Assert.Single(system.AzeotropesAtPressure(Atmosphere).Found);
        Assert.True(system.ByMoles(0.5, 0.5).BubbleTemperature(Atmosphere).Value < system.Components.Min(liquid => liquid.BoilingPoint(Atmosphere).Value) - 3);
    }

    [Fact]
    public void Butanol_and_water_have_their_measured_solubilities()
    {
        double[] fractions = Gap("1-butanol", "water", 298.15);
        Assert.Equal(0.019, fractions[0], 0.002);
        Assert.Equal(0.49, fractions[1], 0.02);
    }

    [Fact]
    public void A_trace_of_hexane_dissolves_in_water() => Assert.Equal(Math.Log(2.1e-6), Math.Log(Gap("hexane", "water", 298.15)[0]), 0.2);

    [Theory]
    [InlineData("1-propanol", "water", 298.15, false)]
    [InlineData("acetone", "water", 298.15, false)]
    [InlineData("methanol", "hexane", 298.15, true)]
    [InlineData("methanol", "hexane", 304, true)]
    [InlineData("methanol", "hexane", 312, false)]
    [InlineData("methanol", "hexane", 400, false)]
    [InlineData("triethylamine", "water", 275, false)]
    [InlineData("triethylamine", "water", 287, false)]
    [InlineData("triethylamine", "water", 295, true)]
    [InlineData("triethylamine", "water", 340, true)]
    public void A_gap_opens_and_closes_with_temperature(string first, string second, double kelvin, bool splits) => Assert.Equal(splits, Gap(first, second, kelvin).Length == 2);

    // One set of parameters serves from 250 to 500 K, and is 5 % short of this sharp minimum; the manual states that limit.
    [Fact]
    public void Ethanol_and_water_give_off_their_measured_heat() => Checks.Close(-770, System("ethanol", "water").ByMoles(0.15, 0.85).ExcessEnthalpy(298.15).Value, 0.06);

    private static MixtureSystem System(string first, string second) => new([Substance.Find(first), Substance.Find(second)]);

    private static double[] Gap(string first, string second, double kelvin) =>
        [.. System(first, second).MiscibilityGap(kelvin).Phases.Select(phase => phase.MoleFractions[0]).Order()];
}

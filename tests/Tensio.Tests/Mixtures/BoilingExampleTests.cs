using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures;

/// <summary>The code that docs/mixtures.md shows. The values are measured ones.</summary>
public class BoilingExampleTests
{
    [Fact]
    public void The_example_gives_the_values_in_its_comments()
    {
        Substance ethanol = Substance.Find("ethanol"), water = Substance.Find("water");
        var spirit = new MixtureSystem([ethanol, water]);

        Answer boils = spirit.ByMoles(0.5, 0.5).BubbleTemperature(pascals: 101325); // 353 K
        Azeotrope azeotrope = spirit.AzeotropesAtPressure(pascals: 101325).Found[0]; // x = 0.88
        FlashResult flash = spirit.ByMoles(0.4, 0.6).Flash(kelvin: 356, pascals: 101325); // a vapor and a liquid
        bool mixes = spirit.MiscibilityGap(kelvin: 298.15).Phases.Count == 1;

        // For hot loops: plain numbers, and nothing is allocated.
        Span<double> gamma = stackalloc double[2], vapor = stackalloc double[2];
        spirit.Activity.Coefficients(kelvin: 350, [0.5, 0.5], gamma);
        double kelvin = spirit.BubbleTemperature(pascals: 101325, [0.5, 0.5], vapor);

        Assert.Equal(353, boils.Value, 0.5);
        Assert.Equal(0.89, azeotrope.Fraction.Value, 0.03);
        Assert.Equal([PhaseKind.Vapor, PhaseKind.Liquid], flash.Phases.Select(phase => phase.Kind));
        Assert.True(mixes);
        Assert.Equal(boils.Value, kelvin, 1e-6);
        Assert.Equal(0.655, vapor[0], 0.01);
        Assert.Equal(spirit.ByMoles(0.5, 0.5).ActivityCoefficients(350)[1].Value, gamma[1], 1e-12);
    }
}

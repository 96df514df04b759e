using Tensio.Mixtures;
using Tensio.Mixtures.Acoustic;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures;

/// <summary>The code that docs/mixtures.md shows.</summary>
public class ManualExampleTests
{
    [Fact]
    public void The_examples_give_the_values_in_their_comments()
    {
        Substance benzene = Substance.Find("benzene");
        Mixture feed = Mixture.ByMoles((benzene, 0.5), (Substance.Find("toluene"), 0.5));
        Answer boils = feed.BubbleTemperature(pascals: 101325); // 365.3 K

        AcousticWorkup workup = AcousticWorkup.Of(benzene, Substance.Find("heptane"),
        [
            new(X1: 0.0, Kelvin: 298.15, KilogramsPerCubicMeter: 679.60, MetersPerSecond: 1130.0),
            new(X1: 0.5, Kelvin: 298.15, KilogramsPerCubicMeter: 749.03, MetersPerSecond: 1172.1),
            new(X1: 1.0, Kelvin: 298.15, KilogramsPerCubicMeter: 873.60, MetersPerSecond: 1299.5),
        ]);
        double excess = workup.Results[1].Values["excess_molar_volume"]; // 0.60e-6 m³/mol

        // The measured sets scatter by 1 % in pressure, which is 0.35 K.
        Assert.Equal(365.3, boils.Value, 0.35);
        Assert.Equal(0.60e-6, excess, 0.005e-6);
    }
}

namespace Tensio.Docs.Tests;

/// <summary>Runs the programs in examples/.</summary>
public class ExampleProgramTests
{
    // Water and toluene: their reference equations. Benzene and toluene: Raoult's law by hand gives 95.1 °C and y = 0.62.
    [Theory]
    [InlineData("LookUp", "298.15 K: 997.0 kg/m3, Ok", "700 K: water has no liquid", "estimated)", "p-xylene")]
    [InlineData("HotLoop", "101.4 kPa", "306.02 K", "At 300 K: 3537 Pa", "647.1 K")]
    [InlineData("FitData", "Boils at 38", "antoine: leave-one-out")]
    [InlineData("FitPair", "bij = ", "boils at 353 K", "area: passed")]
    [InlineData("OwnSubstance", "10 mbar: 417.", "measured)", "estimated)")]
    [InlineData("Blend", "boils at 368.", "its vapor is 6")]
    public void AnExamplePrintsWhatItShould(string program, params string[] expected)
    {
        using var folder = new ScratchFolder();
        string output = Child.Run(folder.Root, "dotnet", [Child.Beside(program), Repository.PathOf($"examples/data/{(program == "FitPair" ? "ethanol-water" : "toluene")}.csv")]).Succeeded().Output;
        Assert.All(expected, text => Assert.Contains(text, output));
    }
}

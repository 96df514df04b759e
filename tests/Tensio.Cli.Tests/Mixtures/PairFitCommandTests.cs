using System.Text.Json;

namespace Tensio.Cli.Tests.Mixtures;

public sealed class PairFitCommandTests : IDisposable
{
    private static readonly string Table = Repository.PathOf("examples/data/ethanol-water.csv");
    private static readonly string[] Fit = ["fit", Table, "--components", "ethanol", "water", "--pressure", "1atm"];
    private static readonly string Saved = Repository.PathOf("tests/Tensio.Files.Tests/Samples/pair-format-1.json");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void TheJsonHasTheShapeOfAnyFit()
    {
        JsonElement[] fits = [.. CommandRun.Of([.. Fit, "--json", "--exclude", "4"]).Succeeded().Json.EnumerateArray()];
        Assert.Equal(["margules", "nrtl", "uniquac", "wilson"], fits.Select(fit => fit.GetProperty("model").GetString()).Order());
        foreach (JsonElement fit in fits)
        {
            double[] misses = [.. fit.GetProperty("rows").EnumerateArray().Where(row => row.GetProperty("used").GetBoolean()).Select(row => row.GetProperty("measured").GetDouble() - row.GetProperty("fitted").GetDouble())];
            int fitted = fit.GetProperty("parameters").EnumerateObject().Count() - fit.GetProperty("fixed").GetArrayLength();
            Assert.Equal(14, misses.Length);
            Assert.Equal(Math.Sqrt(misses.Sum(miss => miss * miss) / (14 - fitted)), fit.GetProperty("s").GetDouble(), 1e-12);
        }
    }

    // The measured azeotrope is at x = 0.894 and 78.15 °C.
    [Fact]
    public void ASavedPairGivesTheAzeotropeOfItsData()
    {
        CommandRun.Of([.. Fit, "--model", "nrtl", "--save", folder.PathOf("pair.json"), "--report", folder.PathOf("fit.html")]).Succeeded();
        JsonElement[] answers = [.. CommandRun.Of("azeotrope", "ethanol", "water", "--at", "1atm", "--load", folder.PathOf("pair.json"), "--json").Succeeded().Json.EnumerateArray()];
        JsonElement fraction = answers.Single(answer => answer.GetProperty("property").GetString() == "azeotrope-fraction");

        Assert.InRange(0.894, fraction.GetProperty("low").GetDouble(), fraction.GetProperty("high").GetDouble());
        Assert.Contains("your fit", fraction.GetProperty("method").GetString());
        Assert.All(["T-x-y", "x-y at", "Activity coefficients", "Residuals of", "databank", "Aspen Plus"], words => Assert.Contains(words, File.ReadAllText(folder.PathOf("fit.html"))));
    }

    [Theory]
    [InlineData("mix water=0.6 EtOH=0.4 --at 80C")]
    [InlineData("mix water=0.5 ethanol=0.4 methanol=0.1 --at 80C")]
    [InlineData("flash ethanol=0.4 water=0.6 --at 85C --at 1atm")]
    [InlineData("mix water ethanol --export aspen")]
    [InlineData("batch -")]
    public void ALoadedPairComesBeforeTheDatabanks(string command) => Assert.Contains(
        "your fit", CommandRun.WithInput("substance,property,T_K\nethanol=0.4 + water=0.6,bubble-pressure,355\n", [.. command.Split(' '), "--load", Saved]).Succeeded().Output);

    [Fact]
    public void AnExportFollowsTheOrderThatWasTyped() => Assert.Equal(
        660, CommandRun.Of("mix", "water", "ethanol", "--export", "aspen", "--load", Saved, "--json").Succeeded().Json[0].GetProperty("parameters").GetProperty("bij").GetDouble());

    [Fact]
    public void SeveralFilesAreFittedTogether()
    {
        folder.Write("dilute.csv", "T_K,gamma1_inf\n373,5.6\n");
        JsonElement rows = CommandRun.Of(["fit", folder.PathOf("dilute.csv"), .. Fit[1..], "--json"]).Succeeded().Json[0].GetProperty("rows");
        Assert.Equal(["activity-coefficient", "bubble-temperature"], rows.EnumerateArray().Select(row => row.GetProperty("property").GetString()).Distinct());
    }

    [Fact]
    public void MoleFractionsTakenForMassFractionsDrawAWarning() => Assert.Contains("by moles or by mass", CommandRun.Of([.. Fit, "--mass"]).Error);

    [Theory]
    [InlineData("--components ethanol water", 1, "--pressure 1atm")]
    [InlineData("--pressure 1atm --components ethanol", 2, "two components")]
    [InlineData("--components ethanol EtOH --pressure 1atm", 2, "different")]
    [InlineData("--components ethanol water --pressure 1atm --model antoine", 2, "nrtl, wilson")]
    [InlineData("--components ethanol water --pressure 1atm --export nist", 2, "aspen, chemsep")]
    [InlineData("--components ethanol water --pressure 1atm --fix b12=3", 2, "--fix alpha=0.3")]
    [InlineData("--components ethanol water --pressure 1atm --exclude 99", 2, "no line")]
    [InlineData("other.csv", 2, "--components")]
    [InlineData("", 1, "--components")]
    public void AWrongQuestionNamesTheFix(string words, int status, string fix)
    {
        var run = CommandRun.Of(["fit", Table, .. words.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.Equal((status, ""), (run.Status, run.Output));
        Assert.Contains(fix, run.Error);
    }
}

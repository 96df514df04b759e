using System.Text.Json;
using Tensio.Catalogue;
using Tensio.Jobs.Papers;

namespace Tensio.Cli.Tests.Models;

/// <summary>The printed figures are the expected values; each row that differs is named here.</summary>
public class PaperTests
{
    private static readonly Dictionary<string, PaperTable[]> Tables = Paper.All.ToDictionary(paper => paper.Name, paper => paper.Tables());

    [Fact]
    public void EveryTableBelongsToAModelAndEveryDifferenceHasItsReason() => Assert.All(Tables.Values.SelectMany(tables => tables), table =>
    {
        Assert.Contains(Model.All, model => model.Name == table.Model);
        Assert.DoesNotContain(table.Reasons, reason => reason == PaperRow.UnknownReason || reason.StartsWith("It cannot be recomputed", StringComparison.Ordinal));
    });

    [Fact]
    public void GorbachevsBarrierConstantsReproduce()
    {
        PaperRow[] rows = Rows("gorbachev-dimoglo", 0, "xi");
        Assert.Equal(20, rows.Length);
        Assert.All(rows.Concat(Rows("gorbachev-dimoglo", 0, "omega")), row => Assert.Equal(row.Printed!.Value, row.Ours!.Value, 0.001e7));
    }

    [Fact]
    public void GorbachevsPressuresReproduceButForMercuryBromide()
    {
        PaperRow[] rows = Rows("gorbachev-dimoglo", 1, "P");
        Assert.Equal(25, rows.Length);
        PaperRow misprint = Assert.Single(rows, row => Math.Abs(row.Difference!.Value) > 3e-4);
        Assert.Equal(("mercury(II) bromide, 549.15 K", 38935), (misprint.Item, Math.Round(misprint.Ours!.Value)));
        Assert.Equal(0.016, Rows("gorbachev-dimoglo", 1, "mean error")[0].Ours!.Value, 0.0005);
        Checks.Close(1.16 * 101325, rows[^1].Ours!.Value, 0.005);
    }

    [Fact]
    public void BarskysTablesNameTheRowsThatDiffer()
    {
        Assert.Equal(["water"], Differing(Rows("barsky", 0, "S")));
        Assert.Equal(["acetophenone", "quinoline", "water", "ammonia"], Differing(Rows("barsky", 2, "S")));
        Assert.Equal(72, Tables["barsky"][1].Rows.Count);
    }

    [Fact]
    public void SanthisTable1IsEvenlyLowButForMesitylene()
    {
        PaperRow[] rows = Rows("santhi", 0, "internal pressure");
        Assert.Equal(19, rows.Length);
        Assert.All(rows, row => Assert.Equal(row.Item == "mesitylene" ? -0.1215 : -0.0034, row.Difference!.Value, 0.0003));
        Assert.Equal(["n-dodecane"], Differing(Rows("santhi", 0, "Va")));
    }

    [Fact]
    public void SanthisTable2ReproducesButForThreeMisprints()
    {
        PaperRow[] rows = Rows("santhi", 1, "internal pressure");
        Assert.Equal(["benzene", "carbon disulfide", "n-hexane"], Differing(rows));
        Assert.Equal(9, rows.Count(row => Math.Abs(row.Difference!.Value) <= 1e-3));
        Assert.Equal(0.171, Rows("santhi", 1, "mean deviation")[0].Ours!.Value, 0.0005);
    }

    // The corrections that the reasons name give the printed results.
    [Theory]
    [InlineData(89.40, 18.13, 1.32, 3445.3)]
    [InlineData(60.63, 12.60, 1.638, 4157.1)]
    [InlineData(131.59, 30.72, 1.493, 1989.7)]
    public void SanthisMisprintsAreAsNamed(double volume, double available, double gamma, double atmospheres) =>
        Checks.Close(atmospheres * 101325, Estimation.Santhi.FromAvailableVolume(298.15, volume * 1e-6, available * 1e-6, gamma), 2e-3);

    [Fact]
    public void SanthisTable3FollowsTheMixingRuleWithUnphysicalGammas()
    {
        PaperRow[] rows = Rows("santhi", 2, "internal pressure");
        Assert.Equal(33, rows.Length);
        Assert.All(rows, row => Assert.InRange(row.Difference!.Value, -0.007, 0.007));
        double[] gammas = [.. Rows("santhi", 2, "fitted gamma").Select(row => row.Ours!.Value)];
        Assert.Equal(0.95, gammas.Min(), 0.01);
        Assert.Equal(1.30, gammas.Max(), 0.01);
    }

    [Theory]
    [InlineData("water", 0.03)]
    [InlineData("benzene", 0.03)]
    [InlineData("mercury", 0.03)]
    [InlineData("ethanol", 0.06)]
    public void KislenkosConstantsGiveTheSurfaceTension(string liquid, double tolerance) => Assert.InRange(Row("kislenko", 0, "sigma", liquid).Difference!.Value, -tolerance, tolerance);

    [Fact]
    public void KislenkosWaterRefitsWithSwappedColumnsAndCarbonDioxideFailsNearTc()
    {
        Checks.Close(4.98, Row("kislenko", 0, "slope (printed A)", "water").Ours!.Value, 0.015);
        Checks.Close(-31.19, Row("kislenko", 0, "intercept (printed B)", "water").Ours!.Value, 0.015);

        // By hand at 300 K, from 6.713 MPa and 679.2 kg/m³: L − Gs = 289.3, so 0.51 mN/m where the truth is 0.35.
        PaperRow critical = Row("kislenko", 0, "sigma", "carbon dioxide");
        Checks.Close(0.51e-3, critical.Printed!.Value, 0.02);
        Assert.False(critical.Reproduces);
    }

    [Fact]
    public void KislenkosViscosityHasTheFormButNotTheConstants()
    {
        Assert.Equal(4, Rows("kislenko", 1, "R").Count(row => row.Ours >= 0.985));
        Assert.Equal(4, Differing(Rows("kislenko", 1, "intercept (printed B)")).Length);
    }

    [Fact]
    public void KislenkosTable2GivesThePressures() => Assert.Equal(9, Rows("kislenko", 2, "P").Count(row => Math.Abs(row.Difference!.Value) <= 0.15));

    [Fact]
    public void TheCommandPrintsBothFiguresTheDifferenceAndTheReason()
    {
        string text = CommandRun.Of("papers", "gorbachev").Succeeded().Output;
        Assert.Matches(@"mercury\(II\) bromide.* 36193 +38935\.\d +Pa +\+7\.577 % +no \[1\]", text);
        Assert.Contains("[1] A misprint", text);
        JsonElement acetone = CommandRun.Of("papers", "santhi", "--json").Json[1].GetProperty("rows")[1];
        Assert.Equal((3019.0 * 101325, true), (acetone.GetProperty("printed").GetDouble(), acetone.GetProperty("reproduces").GetBoolean()));
        Assert.Equal(2, CommandRun.Of("papers", "antoine").Status);
    }

    private static PaperRow[] Rows(string paper, int table, string quantity) => [.. Tables[paper][table].Rows.Where(row => row.Quantity.Name == quantity)];

    private static PaperRow Row(string paper, int table, string quantity, string item) => Rows(paper, table, quantity).Single(row => row.Item.StartsWith(item, StringComparison.Ordinal));

    private static string[] Differing(PaperRow[] rows) => [.. rows.Where(row => row.Reproduces == false).Select(row => row.Item)];
}

using System.Globalization;
using System.Text;
using Tensio.Substances;

namespace Tensio.Cli.Tests.Commands;

public class BatchTests
{
    private const string Header = "substance,property,T_K,P_Pa\n";

    [Fact]
    public void EachRowIsFollowedByItsAnswer()
    {
        string[][] rows = Cells(Batch(Header + "acetone,vapor-pressure,298.15,\nwater,boiling-point,,5000\n").Succeeded());
        Assert.Equal("substance,property,T_K,P_Pa,value,unit,low,high,basis,status,method,message", string.Join(',', rows[0]));
        Assert.Equal(["acetone", "vapor-pressure", "298.15", ""], rows[1][..4]);
        Checks.Close(30_727, Number(rows[1][4]), 2e-4);
        Assert.Equal(306.024, Number(rows[2][4]), 0.005);
        Assert.Equal(("K", "reference", "ok"), (rows[2][5], rows[2][8], rows[2][9]));
    }

    [Theory]
    [InlineData("P_Pa", "1.0D5", 1e5)]
    [InlineData("P_Pa", "1×10⁵", 1e5)]
    [InlineData("P_Pa", "101 325", 101_325)]
    [InlineData("P_Pa", "\"101,325.0\"", 101_325)]
    [InlineData("P_Pa", "20.0 ± 0.5 kPa", 20_000)]
    [InlineData("P_mbar,note", "13.333,\"1,2\"", 1333.3)]
    [InlineData("P,unit", "20,mbar", 2000)]
    public void NumbersAreReadAsFitReadsThem(string header, string cells, double pascals) => Checks.Close(
        pascals, CommandRun.WithInput($"substance,property,{header}\nwater,boiling-point,{cells}\n", "batch", "-", "--json").Succeeded().Json[0].GetProperty("P_Pa").GetDouble(), 1e-14);

    [Theory]
    [InlineData("1000,5", "1.333", "read as thousands")]
    [InlineData("1000", "1.333", "read with a decimal point")]
    [InlineData("1000", "1,333", "Give --decimal comma or --decimal point")]
    public void AnOpenNumberFarBelowTheHeadStillGetsAWord(string usual, string open, string word)
    {
        CommandRun run = Batch("substance;property;P_mbar\n" + string.Concat(Enumerable.Repeat($"water;boiling-point;{usual}\n", 700)) + $"water;boiling-point;{open}\n");
        Assert.Contains(word, run.Error + run.Output);
    }

    // Water's critical temperature, by IAPWS.
    [Theory]
    [InlineData("substance,property\nwater,critical-temperature\n1-butanol,melting point\n")]
    [InlineData("substance;property;T_K\nwater;critical-temperature;\nwater;density;300\n")]
    [InlineData("substance\nwater\n1,4-dioxane\n", "--property", "critical-temperature")]
    public void AConstantNeedsNoCondition(string table, params string[] options)
    {
        System.Text.Json.JsonElement answers = CommandRun.WithInput(table, ["batch", "-", "--json", .. options]).Succeeded().Json;
        Assert.Equal(2, answers.GetArrayLength());
        Assert.Equal(647.096, answers[0].GetProperty("value").GetDouble(), 0.05);
    }

    [Fact]
    public void ADensityUnderPressureTakesTheRowsPressure()
    {
        CommandRun run = Batch(Header + "water,compressed-density,300,5e7\nwater,compressed-density,300,\n");
        Assert.Equal(Substance.Find("water").CompressedDensity(300, 5e7).Value, Number(Cells(run)[1][4]));
        Assert.Contains("needs a pressure", run.Output);
        Assert.DoesNotContain("saturated liquid", run.Error);
    }

    [Fact]
    public void AWorkbookIsWrittenForItsNameAndReadsBack()
    {
        using var folder = new ScratchFolder();
        CommandRun.WithInput("substance,property,t (°C)\nwater,density,25\n", "batch", "-", "--output", folder.PathOf("out.xlsx")).Succeeded();
        Assert.StartsWith("substance,property,t (°C),value,unit,", CommandRun.Of("batch", folder.PathOf("out.xlsx")).Succeeded().Output);
    }

    [Fact]
    public void AUnitThatOverridesTheHeadersGetsAWord()
    {
        CommandRun run = CommandRun.WithInput("substance,property,p/10^3 Pa\nwater,boiling-point,5\n", "batch", "-", "--p-unit", "kPa").Succeeded();
        Assert.Equal(306.024, Number(Cells(run)[1][3]), 0.005);
        Assert.Contains("as --p-unit says", run.Error);
    }

    [Fact]
    public void TheOutputNeverReplacesTheInput()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("questions.csv", Header + "water,density,300,\n");
        CommandRun run = CommandRun.Of("batch", path, "--output", path);
        Assert.Equal((2, Header + "water,density,300,\n"), (run.Status, File.ReadAllText(path)));
    }

    [Fact]
    public void AVacuumGaugeIsRefusedByName() => Assert.Contains("vacuum gauge", Batch("substance,property,p/inHg vac\nwater,boiling-point,28\n").Error);

    [Fact]
    public void APressureThatIsNotUsedGetsAWord()
    {
        Assert.Contains("saturated liquid", Batch(Header + "water,density,300,5e7\n").Succeeded().Error);
        Assert.DoesNotContain("saturated liquid", Batch(Header + "water,density,300,\n").Succeeded().Error);
    }

    [Theory]
    [InlineData("nosuchliquid,density,300,", "nosuchliquid")]
    [InlineData(",density,300,", "name")]
    [InlineData("water,colour,300,", "not a property")]
    [InlineData("water,density,,", "needs a temperature")]
    [InlineData("water,density,warm,", "not a temperature")]
    [InlineData("water,density,NaN,", "not a temperature")]
    [InlineData("water,density,-3,", "absolute zero")]
    [InlineData("water,boiling-point,,3e7", "critical pressure")]
    [InlineData("water,density,300,,extra", "extra")]
    public void ARefusedRowHasNoValueAndDoesNotStopTheRun(string row, string reason)
    {
        CommandRun run = Batch($"{Header}{row}\nwater,density,300,\n");
        string[][] rows = Cells(run);
        Assert.Equal((1, 3), (run.Status, rows.Length));
        Assert.Equal(("", "refused", "ok"), (rows[1][4], rows[1][9], rows[2][9]));
        Assert.Contains(reason, string.Join(',', rows[1][11..]));
    }

    [Theory]
    [InlineData("substance;property;t (°C)\r\nacetone;vapor-pressure;25,0\r\n")]
    [InlineData("T/°F\tSubstance\tProperty\n77\tacetone\tVapour pressure")]
    [InlineData("substance,property,T_K\nacetone,ｖａｐｏｒ pressure.,298.15\n")]
    [InlineData("substance,property,temperature\nacetone,vapor-pressure,25 C\n")]
    [InlineData("# my questions\nsubstance,property,T\n,,K\n\nacetone,vapor-pressure,298.15\n")]
    public void OtherFormsAndUnitsGiveTheSameAnswer(string table) =>
        Checks.Close(30_727, CommandRun.WithInput(table, "batch", "-", "--json").Succeeded().Json.EnumerateArray().Single().GetProperty("value").GetDouble(), 2e-4);

    [Theory]
    [InlineData("", "empty")]
    [InlineData("substance,T_K\nwater,300\n", "--property")]
    [InlineData("substance,property,T_K,t_degC\nwater,density,300,20\n", "--t-column")]
    [InlineData("substance,property,T\nwater,density,300\n", "--t-unit")]
    public void WhatTheTableLeavesOpenIsNamed(string table, string remedy)
    {
        CommandRun run = Batch(table);
        Assert.Equal(1, run.Status);
        Assert.Contains(remedy, run.Output + run.Error);
    }

    [Fact]
    public void ManyBlocksKeepTheirOrderAndTheirQuotedCells()
    {
        string[] names = ["water", "1,4-dioxane", "toluene"];
        var table = new StringBuilder("id,note,substance,property,T_K\n");
        for (int id = 0; id < 20_000; id++)
        {
            table.Append(CultureInfo.InvariantCulture, $"{id},\"two\n\"\"lines\"\"\",\"{names[id % 3]}\",density,{300 + (id % 50)}\n");
        }

        string[] rows = Batch(table.ToString()).Succeeded().Output.Replace("\"two\n\"\"lines\"\"\"", "note").Replace("\"1,4-dioxane\"", "dioxane").TrimEnd().Split('\n')[1..];
        Assert.Equal(20_000, rows.Length);
        foreach ((int id, string[] cells) in rows.Select(row => row.Split(',')).Index())
        {
            Assert.Equal((id, "note", Substance.Find(names[id % 3]).Get(Property.Density, 300 + (id % 50)).Value), (Number(cells[0]), cells[1], Number(cells[5])));
        }

        Assert.Equal(20_000, CommandRun.WithInput(table.ToString(), "batch", "-", "--json").Json.GetArrayLength());
    }

    [Fact]
    public void UsersTextCannotBecomeAFormula()
    {
        string[][] rows = Cells(Batch("substance,property,t_degC,=note\n=1+1,density,-10,@SUM(A1)\n"));
        Assert.Equal("'=note", rows[0][3]);
        Assert.Equal(["'=1+1", "density", "-10", "'@SUM(A1)"], rows[1][..4]);
    }

    [Fact]
    public void StructureOnlyIgnoresTheData() =>
        Assert.Equal("estimated", Cells(CommandRun.WithInput(Header + "toluene,density,300,\n", "batch", "-", "--structure-only").Succeeded())[1][8]);

    [Fact]
    public void ARunThatFailsLeavesTheEarlierOutput()
    {
        using var folder = new ScratchFolder();
        string output = folder.Write("answers.csv", "earlier");
        string table = Header + string.Concat(Enumerable.Repeat("water,density,300,\n", 5000)) + new string('x', 3_000_000);
        CommandRun run = CommandRun.WithInput(table, "batch", "-", "--output", output);
        Assert.Contains("longer than 1 MB", run.Error);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    private static CommandRun Batch(string table) => CommandRun.WithInput(table, "batch", "-");

    private static string[][] Cells(CommandRun run) => [.. run.Output.TrimEnd('\n').Split('\n').Select(line => line.Split(','))];

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}

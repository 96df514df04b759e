using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Tensio.Cli.Hosting;

namespace Tensio.Cli.Tests.Commands;

/// <summary>Units, digits and warnings as people see them. The values for water are those of the IAPWS formulations.</summary>
public class DisplayTests
{
    [Theory]
    [InlineData("kJ/kg", "vaporization-enthalpy", 2441.7, "kJ/kg")]
    [InlineData("J/g/K", "heat-capacity", 4.1816, "J/(g K)")]
    [InlineData("process", "heat-capacity", 4.1816, "kJ/(kg K)")]
    [InlineData("process,kPa", "vapor-pressure", 3.1699, "kPa")]
    [InlineData("process,J/mol", "vaporization-enthalpy", 43987, "J/mol")]
    [InlineData("lab", "density", 0.9970, "g/cm3")]
    [InlineData("si", "vaporization-enthalpy", 43987, "J/mol")]
    [InlineData("si", "surface-tension", 0.07197, "N/m")]
    [InlineData("us", "vaporization-enthalpy", 1049.7, "Btu/lb")]
    [InlineData("us", "heat-capacity", 0.9988, "Btu/(lb °F)")]
    [InlineData("us", "normal-boiling-point", 211.95, "°F")]
    public void OneSettingChoosesTheUnits(string units, string property, double value, string unit)
    {
        string[] cells = Row(CommandRun.Of("show", "water", "--units", units), property);
        Checks.Close(value, double.Parse(cells[1], CultureInfo.InvariantCulture), 3e-3);
        Assert.Equal(unit, cells[2]);
    }

    [Fact]
    public void EachUnitOfAPropertyIsChosenForThatPropertyAlone()
    {
        Units.Dimension[] shown = [.. Units.PropertyRow.All.Select(row => row.Dimension).Where(dimension => dimension != Units.Dimension.Number).Distinct()];
        Assert.All(shown.SelectMany(Units.Unit.All, (dimension, unit) => (dimension, unit)), each => Assert.Equal(
            shown.Select(other => other == each.dimension ? each.unit : null),
            shown.Select(other => Jobs.Display.DisplayUnits.Customary.With(each.unit.Symbol).Chosen(Units.Dimensions.SiSymbol(other)))));
    }

    [Fact]
    public void JsonStaysInSiWhateverTheSetting()
    {
        string[] table = ["table", "water", "--property", "heat-capacity", "--json"];
        Assert.Equal(CommandRun.Of(table), WithStanding("us", table));
    }

    [Fact]
    public void TheEnvironmentSetsTheUnitsAndAnOptionOverrulesIt()
    {
        Assert.Contains("pressure 31.", WithStanding("lab", "psat", "water", "25C").Output);
        Assert.Contains("pressure 3.1", WithStanding("lab", "psat", "water", "25C", "--units", "kPa").Output);
        Assert.Contains("pressure 23.", WithStanding("lab", "psat", "water", "25C", "--units", "kPa", "--p-unit", "Torr").Output);
        Assert.Contains("In TENSIO_UNITS: 'furlong'", WithStanding("furlong", "psat", "water", "25C").Error);
    }

    [Fact]
    public void WithoutAMolarMassAValueStaysPerMole() =>
        Assert.Equal("kJ/mol", Row(CommandRun.Of("show", "--known", "180C@1atm", "", "--at", "150C", "--units", "kJ/kg"), "vaporization-enthalpy")[2]);

    [Fact]
    public void ShowGivesTemperaturesOnBothScales() => Assert.StartsWith("K (99.97", Row(CommandRun.Of("show", "water"), "normal-boiling-point")[2]);

    [Theory]
    [InlineData("water")]
    [InlineData("ethyl acetate")]
    [InlineData("methyl 2-methylpropanoate")]
    [InlineData("67-64-1")]
    [InlineData("--known 80C@20mbar")]
    public void BoilWithoutAPressureMeansOneAtmosphere(string words) =>
        Assert.Equal(CommandRun.Of(["boil", .. words.Split(' '), "1atm"]).Succeeded(), CommandRun.Of(["boil", .. words.Split(' ')]));

    [Theory]
    [InlineData(0.123456, "Pa", "Pa", "0.123")]
    [InlineData(5061.7, "Pa", "Pa", "5060")]
    [InlineData(101325, "Pa", "Pa", "1.01e5")]
    [InlineData(353.21, "K", "C", "80")]
    [InlineData(273.4, "K", "C", "0")]
    [InlineData(-771.3, "J/mol", "J/mol", "-771")]
    [InlineData(0, "Pa", "Pa", "0")]
    public void AValueWithoutAnIntervalGetsThreeDigits(double value, string si, string shownIn, string expected) =>
        Assert.Equal(expected, Jobs.Display.AnswerText.Of(new Answer("any", value, si, Basis.Estimated, "any"), Jobs.Display.DisplayUnits.Customary.With(shownIn)).Value);

    [Fact]
    public void ACountIsAWholeNumber() =>
        Assert.Equal(["25", "1"], Row(CommandRun.Of("table", "ethanol=0.4", "water=0.6", "--from", "25C", "--to", "25C", "--property", "liquid-phases"), "25"));

    [Theory]
    [InlineData("show DMSO --at 15C", "solid below")]
    [InlineData("show naphthalene", "solid below")]
    [InlineData("table water --from -10C --to 20C", "solid below")]
    public void OneCauseGivesOneWarning(string question, string cause) =>
        Assert.Single(CommandRun.Of(question.Split(' ')).Succeeded().Error.Split('\n'), line => line.StartsWith("warning", StringComparison.Ordinal) && line.Contains(cause));

    [Fact]
    public void APlotKeepsWhatTheScreenSaid()
    {
        using var folder = new ScratchFolder();
        CommandRun run = CommandRun.Of("table", "water", "--from", "-10C", "--to", "10C", "--property", "density", "--plot", folder.PathOf("water.svg")).Succeeded();
        string drawn = XDocument.Load(folder.PathOf("water.svg"), LoadOptions.PreserveWhitespace).Root!.Value.ReplaceLineEndings(" ");
        Assert.Contains("[reference; evaluated] density", drawn);
        Assert.Contains(run.Error.Split('\n')[0]["warning: ".Length..], drawn);
    }

    [Fact]
    public void APlotIsNeverWrittenOverASubstanceFile()
    {
        using var folder = new ScratchFolder();
        string text = File.ReadAllText(Repository.PathOf("tests/Tensio.Files.Tests/Samples/format-1.json"));
        string file = folder.Write("mine.json", text);
        Assert.Equal(2, CommandRun.Of("table", file, "--plot", file).Status);
        Assert.Equal(text, File.ReadAllText(file));
    }

    [Fact]
    public void AWarningInJsonNamesTheOption()
    {
        JsonElement compressed = CommandRun.Of("show", "water", "--json").Json.EnumerateArray().Single(answer => answer.GetProperty("property").GetString() == "compressed-density");
        Assert.Contains("--pressure 100bar", compressed.GetProperty("warnings")[0].GetString());
    }

    private static string[] Row(CommandRun run, string property) =>
        run.Succeeded().Output.Split('\n').Single(line => line.StartsWith(property + " ", StringComparison.Ordinal)).Split("  ", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static CommandRun WithStanding(string units, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new MemoryStream();
        int status = CommandLine.Run(args, new Terminal(() => Stream.Null, output, error) { Units = units });
        return new(status, Encoding.UTF8.GetString(output.ToArray()).ReplaceLineEndings("\n"), Encoding.UTF8.GetString(error.ToArray()).ReplaceLineEndings("\n"));
    }
}

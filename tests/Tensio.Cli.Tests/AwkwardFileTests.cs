using System.Text.Json;

namespace Tensio.Cli.Tests;

/// <summary>Small files, each standing for a kind that real users have.</summary>
public class AwkwardFileTests
{
    [Fact]
    public void Two_systems_named_in_any_column_get_two_fits()
    {
        JsonElement fits = Run("fit", "two-systems-named-in-sample-column.csv", "--model", "vogel", "--json").Succeeded().Json;
        Assert.Equal(["Glucose", "Xylose"], fits.EnumerateArray().Select(fit => fit.GetProperty("dataset").GetString()));
        Checks.Close(5.25, fits[0].GetProperty("rows")[1].GetProperty("fitted").GetDouble(), 0.01);
        Checks.Close(0.939, fits[1].GetProperty("rows")[1].GetProperty("fitted").GetDouble(), 0.01);
    }

    [Fact]
    public void An_ambient_pressure_that_is_not_used_gets_a_word_on_gauge_units()
    {
        Assert.Matches("--ambient was not used.*--p-unit barg", Run("fit", "gauge-readings-headed-bar.csv", "--ambient", "1bar", "--model", "antoine").Error);
        CommandRun advised = Run("fit", "gauge-readings-headed-bar.csv", "--ambient", "1bar", "--p-unit", "barg", "--model", "antoine", "--json");
        Assert.Equal(2e5, advised.Json[0].GetProperty("rows")[0].GetProperty("measured").GetDouble());
        Assert.DoesNotContain("not used", advised.Error);
    }

    [Fact]
    public void A_cell_formatted_as_a_percentage_holds_the_fraction() => Assert.Equal(
        0.1, Run("acoustic", "fractions-formatted-as-percent.xlsx", "--components", "benzene", "heptane", "--json").Succeeded().Json.GetProperty("rows")[1].GetProperty("x1").GetDouble());

    [Fact]
    public void Hidden_rows_are_named() => Assert.Matches("hidden rows.*: 4\\.", Run("fit", "hidden-rows.xlsx", "--model", "antoine").Error);

    [Fact]
    public void Isomers_without_names_stay_apart() => Assert.Equal(
        ["o-xylene", "p-xylene"],
        Run("fit", "thermoml-isomers-without-names.xml", "--model", "linear", "--json").Succeeded().Json.EnumerateArray().Select(fit => fit.GetProperty("dataset").GetString()));

    // 3.0005 mol in 1 kg, which is 11.350 mol, of ethyl acetate.
    [Fact]
    public void A_molality_becomes_a_mole_fraction() => Assert.Equal(
        3.0005 / (3.0005 + 11.350), Run("acoustic", "thermoml-binary-by-molality.xml", "--json").Succeeded().Json.GetProperty("rows")[1].GetProperty("x1").GetDouble(), 1e-4);

    [Fact]
    public void Very_dilute_solutions_stay_apart()
    {
        string xml = File.ReadAllText(PathOf("thermoml-binary-by-molality.xml")).Replace(">0.0111<", ">0.00001<").Replace(">3.0005<", ">0.00002<");
        JsonElement rows = CommandRun.WithInput(xml, "acoustic", "-", "--json").Succeeded().Json.GetProperty("rows");
        Checks.Close(0.00002 / 11.350, rows[1].GetProperty("x1").GetDouble(), 1e-3);
    }

    [Fact]
    public void A_composition_that_does_not_convert_is_named() => Assert.Contains(
        "given by amount concentration (molarity)",
        CommandRun.WithInput(File.ReadAllText(PathOf("thermoml-binary-by-molality.xml")).Replace("Molality, mol/kg", "Amount concentration (molarity), mol/dm3"), "acoustic", "-").Error);

    [Theory]
    [InlineData("thermoml-kinematic-viscosity.xml", 5.062e-5)]
    [InlineData("thermoml-compound-cited-by-second-identifier.xml", 6823.6)]
    [InlineData("value-and-unit-in-separate-columns.csv", 0.01422)]
    [InlineData("first-reading-zero.dat", 0.983 * 101_325, "--exclude", "2")]
    [InlineData("zero-pressure-in-another-substance.md", 14_000, "--property", "vapor-pressure", "--dataset", "Benzene")]
    [InlineData("zero-pressure-in-another-substance.md", 14_000, "--dataset", "Benzene")]
    [InlineData("zero-pressure-in-another-substance.md", 0.744e-6, "--property", "kinematic-viscosity", "--dataset", "Benzene")]
    public void An_ordinary_file_is_fitted(string name, double first, params string[] options) => Checks.Close(
        first,
        Run("fit", name, [.. options, "--json"]).Succeeded().Json[0].GetProperty("rows").EnumerateArray().First(row => row.GetProperty("used").GetBoolean()).GetProperty("measured").GetDouble(),
        1e-12);

    [Fact]
    public void A_long_shared_text_is_refused_by_its_limit() => Assert.Contains("more than 10,000 characters", Run("batch", "one-long-shared-string.xlsx").Error);

    [Fact]
    public void White_space_ends_a_SMILES() =>
        Assert.Equal("ethanol", CommandRun.Of("psat", "smiles:CCO ethanol", "25C", "--json").Succeeded().Json[0].GetProperty("substance").GetString());

    private static string PathOf(string name) => Repository.PathOf("tests/Tensio.Files.Tests/Samples/cases/" + name);

    private static CommandRun Run(string command, string name, params string[] options) => CommandRun.Of([command, PathOf(name), .. options]);
}

using System.Text.Json;
using Tensio.Files.ThermoML;
using Tensio.Sources;

namespace Tensio.Validation;

/// <summary>Other people's files, as they saved them: each fits, or names what to supply and then fits.</summary>
public class UsersFilesTests
{
    public static TheoryData<string> ThermoMLFiles => [.. Directory.GetFiles(SourceData.Open().PathOf("thermoml"), "*.xml").Order(StringComparer.Ordinal)];

    [Theory]
    [InlineData("water-german-header.txt", 0, 273.15, 1, 1e5)]
    [InlineData("water-hash-header.csv", 0, 273.15, 1, 100)]
    [InlineData("water-latex-rows.txt", 1, 0, 0, 1, "--t-unit", "K", "--p-unit", "Pa")]
    [InlineData("water-no-header.txt", 1, 273.15, 0, 1e5, "--t-column", "2", "--t-unit", "C", "--p-unit", "bar")]
    [InlineData("water-no-units.csv", 0, 0, 1, 101325.0 / 760, "--t-unit", "K", "--p-unit", "mmHg")]
    [InlineData("water-pressure-first.txt", 1, 273.15, 0, 1e5)]
    [InlineData("water-two-thermometers.txt", 2, 273.15, 0, 100, "--t-column", "T_W")]
    [InlineData("water-webbook-export.csv", 0, 0, 1, 1e6)]
    public void Every_row_of_a_table_is_fitted(string name, int temperatureColumn, double offset, int pressureColumn, double pascals, params string[] options)
    {
        string path = SourceData.Open().PathOf("user-files", name);
        if (options.Length > 0)
        {
            CommandRun bare = CommandRun.Of("fit", path);
            Assert.Equal(1, bare.Status);
            Assert.All(options.Where(word => word.StartsWith("--", StringComparison.Ordinal)), option => Assert.Contains(option, bare.Error));
        }

        string[][] lines =
            [.. File.ReadLines(path).Select(line => line.Split([' ', '\t', ',', '&'], StringSplitOptions.RemoveEmptyEntries)).Where(cells => cells is [[>= '0' and <= '9', ..], ..])];
        JsonElement rows = CommandRun.Of(["fit", path, "--model", "antoine", "--json", .. options]).Succeeded().Json[0].GetProperty("rows");
        Assert.Equal(lines.Length, rows.GetArrayLength());
        foreach ((string[] cells, JsonElement row) in lines.Zip(rows.EnumerateArray()))
        {
            Checks.Close(SourceData.Number(cells[temperatureColumn]) + offset, row.GetProperty("T_K").GetDouble(), 1e-14);
            Checks.Close(SourceData.Number(cells[pressureColumn]) * pascals, row.GetProperty("measured").GetDouble(), 1e-14);
        }
    }

    [Theory]
    [MemberData(nameof(ThermoMLFiles))]
    public void Every_property_of_a_ThermoML_file_fits_or_says_why_not(string path)
    {
        ThermoMLDocument document = ThermoMLDocument.Read(File.ReadAllBytes(path));
        Assert.NotEmpty(document.Sets);
        Assert.NotNull(document.Citation);
        foreach (IGrouping<Property, ThermoMLSet> sets in document.Sets.GroupBy(set => set.Property))
        {
            bool fittable = sets.Any(set => set.Points.GroupBy(point => (point.Fraction, point.Makeup)).Any(series => series.DistinctBy(point => point.Measurement.Kelvin).Count() > 2));
            CommandRun run = CommandRun.Of("fit", path, "--property", sets.Key.Name(), "--model", sets.Key switch
            {
                Property.VaporPressure => "clausius-clapeyron",
                Property.Viscosity => "andrade",
                _ => "linear",
            });
            Assert.True(run.Status == (fittable ? 0 : 1), run.Error);
            Assert.Contains(fittable ? "(ThermoML)" : "at three or more temperatures", run.Error);
        }
    }
}

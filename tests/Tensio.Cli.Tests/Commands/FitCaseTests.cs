using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Tensio.Cli.Tests.Commands;

/// <summary>Inputs of the kinds that real users' files have, each with the result that it must give.</summary>
public sealed class FitCaseTests : IDisposable
{
    private const string Ethanol = "t_degC,P_mbar\n20,58.7\n30,104.7\n40,179\n50,295\n60,470\n70,723\n78.3,1013\n90,1583\n";
    private const string Densities = "293.15,791.72\n298.15,787.35\n303.15,782.24\n313.15,772.73\n";

    private readonly string saved = Path.Combine(Path.GetTempPath(), Guid.NewGuid() + ".json");

    public void Dispose() => File.Delete(saved);

    [Fact]
    public void Repeated_rows_give_what_they_give_once()
    {
        JsonElement value = Fit("T_K,rho_kg_m3\n" + Densities + Densities + Densities, "--at 330K --json").Json[0].GetProperty("derived")[0];
        Assert.Equal(756.6, value.GetProperty("value").GetDouble(), 0.1);
        Assert.Equal(754.8, value.GetProperty("low").GetDouble(), 0.1);
        Assert.Equal(758.5, value.GetProperty("high").GetDouble(), 0.1);
    }

    [Fact]
    public void A_known_critical_pressure_is_held_and_the_heat_takes_the_real_vapor()
    {
        JsonElement fit = Fit(Ethanol, "--substance ethanol --model wagner --json").Json[0];
        Checks.Close(6.27e6, fit.GetProperty("parameters").GetProperty("Pc").GetDouble(), 0.002);
        Checks.Close(39_200, fit.GetProperty("derived")[1].GetProperty("value").GetDouble(), 0.008);
        CommandRun freed = Fit(Ethanol, "--substance ethanol --model wagner --pc fit --json");
        Assert.Equal(["Tc"], freed.Json[0].GetProperty("fixed").EnumerateArray().Select(name => name.GetString()));
        Assert.Contains("is no liquid's", freed.Error);
    }

    [Fact]
    public void An_outlier_has_one_size()
    {
        CommandRun run = Fit(Ethanol.Replace("50,295", "50,330", StringComparison.Ordinal), "--model antoine");
        Assert.Matches($@"{Regex.Escape(Regex.Match(run.Error, @"residual of (\S+ %)").Groups[1].Value)} +outlier", run.Output);
        Assert.Matches(@"residual of \d.* --robust", run.Error);
    }

    [Theory]
    [InlineData("--tc 514K")]
    [InlineData("--pc 62bar")]
    [InlineData("--pc fit")]
    [InlineData("--unweighted")]
    [InlineData("--molar-mass 46g/mol")]
    [InlineData("--name mine")]
    public void An_option_that_does_nothing_says_so(string option) => Assert.Contains($"{option.Split(' ')[0]} was not used", Fit(Ethanol, "--model antoine " + option).Error);

    [Fact]
    public void Options_that_do_something_do_not() => Assert.DoesNotContain("not used", Fit(Ethanol, "--model wagner --tc 514.7K --pc 62.7bar").Error);

    [Fact]
    public void Kislenkos_fit_is_saved_exactly_and_exported_closely()
    {
        const string Water = "t/°C,surface tension/(mN/m)\n10,74.22\n20,72.74\n30,71.19\n40,69.60\n50,67.94\n60,66.24\n";
        JsonElement fit = Fit(Water, $"--substance water --model kislenko --at 35C --export excel --export cubic --json --save {saved}").Json[0];
        double value = fit.GetProperty("derived")[0].GetProperty("value").GetDouble();
        Assert.Equal(value, Shown("surface-tension", "--at", "35C"));
        Assert.All(fit.GetProperty("exports").EnumerateArray(), export => Assert.InRange(export.GetProperty("max_deviation").GetDouble(), 1e-12, 0.003));
    }

    [Theory]
    [InlineData("kinematic-viscosity", "mm2/s", 1e-6, 1.0034, 0.8007, 0.6578, 0.5531)]
    [InlineData("thermal-conductivity", "W/(m K)", 1, 0.5980, 0.6144, 0.6285, 0.6406)]
    [InlineData("isothermal-compressibility", "1/GPa", 1e-9, 0.4589, 0.4477, 0.4424, 0.4417)]
    [InlineData("refractive-index", "", 1, 1.3330, 1.3319, 1.3306, 1.3290)]
    [InlineData("permittivity", "", 1, 80.2, 76.6, 73.2, 69.9)]
    public void Water_is_fitted_saved_and_loaded(string property, string unit, double scale, params double[] values)
    {
        string table = $"t/°C,{property.Replace('-', ' ')}{(unit.Length > 0 ? $" [{unit}]" : "")}\n"
            + string.Concat(values.Select((value, row) => string.Create(CultureInfo.InvariantCulture, $"{20 + (10 * row)},{value}\n")));
        Fit(table, $"--property {property} --save {saved}");
        Checks.Close(values[1] * scale, Shown(property, "--at", "30C"), 0.003);
        Assert.Contains("\"format\": 2", File.ReadAllText(saved));
    }

    [Fact]
    public void Densities_under_pressure_are_fitted_drawn_saved_and_loaded()
    {
        static double Truth(double kelvin, double megapascals) => (1140 - (0.93 * kelvin)) / (1 - (0.0894 * Math.Log((300 - (0.65 * kelvin) + megapascals) / (300.1 - (0.65 * kelvin)))));
        string table = "T/K,P/MPa,rho/(kg/m3)\n" + string.Concat(
            from kelvin in new[] { 290, 310, 330 } from megapascals in new[] { 0.1, 20, 50, 100 } select string.Create(CultureInfo.InvariantCulture, $"{kelvin},{megapascals},{Truth(kelvin, megapascals):F2}\n"));
        JsonElement fit = Fit(table, $"--property compressed-density --at 300K --at 70MPa --json --report {saved}").Json[0];
        Checks.Close(Truth(300, 70), fit.GetProperty("derived")[0].GetProperty("value").GetDouble(), 3e-5);
        Assert.Contains("<svg", File.ReadAllText(saved));
        Assert.Contains("P/MPa", Fit(table, $"--property compressed-density --save {saved}").Output);
        Checks.Close(Truth(300, 70), Shown("compressed-density", "--at", "300K", "--pressure", "70MPa"), 3e-5);
    }

    private static CommandRun Fit(string table, string options) => CommandRun.WithInput(table, ["fit", "-", .. options.Split(' ')]).Succeeded();

    private double Shown(string property, params string[] options) => CommandRun.Of(["show", saved, "--json", .. options]).Json.EnumerateArray()
        .Single(answer => answer.GetProperty("property").GetString() == property).GetProperty("value").GetDouble();
}

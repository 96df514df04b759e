using System.Text.Json;

namespace Tensio.Cli.Tests;

/// <summary>Sets in the units that handbooks and simulators print them in.</summary>
public class ConvertUnitTests
{
    private const string Heat = "647.096 5.2053e7 0.3199 -0.212 0.25795 0";
    private const string Water = "62.1360745 -7258.2 0 0 -7.3037 4.1653e-6 2 0.01 373.946";

    [Theory]
    [InlineData($"dippr106 --property vaporization-enthalpy {Heat} --range 0C 100C", "write dippr106:J/kmol")]
    [InlineData($"dippr106 {Heat}", "--property vaporization-enthalpy and write dippr106:J/kmol")]
    [InlineData("dippr100 --property heat-capacity 276370 -2090.1 8.125 -0.014116 9.3701e-6", "write dippr100:J/kmol/K")]
    [InlineData("dippr105 0.70824 0.26411 507.6 0.27537", "is implausible")]
    [InlineData("linear --property surface-tension 63.3775 -0.1189", "write linear:mN/m")]
    [InlineData("nist 5.40221 1838.675 -31.737 --tc 647K", "--tc was not used")]
    [InlineData("nist 5.40221 1838.675 -31.737 --molar-mass 18g/mol", "--molar-mass was not used")]
    public void A_warning_names_the_fix(string arguments, string fix) => Assert.Contains(fix, Convert("--to excel --from " + arguments).Succeeded().Error);

    // Perry's coefficients for water and hexane, Viswanath and Natarajan's for water's viscosity, and Jasper's for toluene.
    [Theory]
    [InlineData($"dippr106:J/kmol {Heat}", 43_990)]
    [InlineData("dippr100:J/kmol/K 276370 -2090.1 8.125 -0.014116 9.3701e-6", 75.3)]
    [InlineData("dippr105:kmol/m3 0.70824 0.26411 507.6 0.27537 --molar-mass 86.175g/mol", 655)]
    [InlineData("vogel:cP -3.5271 507.88 -149.3", 0.89e-3)]
    [InlineData("linear:mN/m:C 30.90 -0.1189", 0.02793)]
    public void Units_follow_the_name(string arguments, double at25C)
    {
        CommandRun run = Convert("--json --at 25C --to python --from " + arguments).Succeeded();
        Checks.Close(at25C, run.Json.GetProperty("check_value").GetDouble(), 0.005);
        Assert.Empty(run.Error);
    }

    [Fact]
    public void Aspen_takes_higher_terms_in_kelvins_and_limits_in_the_sets_unit()
    {
        JsonElement nist = Convert($"--from aspen:bar:C --to nist --json --at 100C {Water}").Succeeded().Json;
        Assert.Equal(273.16, nist.GetProperty("T_min_K").GetDouble(), 1e-9);
        Assert.Equal(647.096, nist.GetProperty("T_max_K").GetDouble(), 1e-9);
        Checks.Close(101_418, nist.GetProperty("check_value").GetDouble(), 0.02);
        string again = Convert($"--from aspen:bar:C --to aspen:bar:C {Water}").Succeeded().Output;
        Assert.All(["0.01 °C to 373.946 °C", "C2 = -7258.2", "T in K"], words => Assert.Contains(words, again));
        Assert.Contains("write aspen:bar:C", Convert($"--from aspen:bar:K --to nist {Water}").Error);
    }

    private static CommandRun Convert(string arguments) => CommandRun.Of(["convert", .. arguments.Split(' ')]);
}

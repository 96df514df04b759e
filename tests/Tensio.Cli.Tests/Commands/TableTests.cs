using System.Text.Json;

namespace Tensio.Cli.Tests.Commands;

public class TableTests
{
    private static readonly string[] Range = ["--from", "-20C", "--to", "100C", "--step", "40K", "--json"];

    // 70 % glycerol by mass has 22.5 mPa s at 20 °C; the logarithmic mean gives 9.7.
    [Fact]
    public void AMixtureIsTabulatedAtItsComposition() => Checks.Close(
        22.5e-3, Values(CommandRun.Of("table", "glycerol=0.7", "water=0.3", "--mass", "--from", "20C", "--to", "20C", "--json").Succeeded(), "viscosity").Single().GetProperty("value").GetDouble(), 0.15);

    [Fact]
    public void AMixtureIsTabulatedInEitherSpelling()
    {
        CommandRun run = CommandRun.Of(["table", "ethylene glycol=0.4", "water=0.6", "--mass", .. Range]).Succeeded();
        Assert.Equal(4, Values(run, "density").Count(answer => answer.GetProperty("value").ValueKind == JsonValueKind.Number));
        Assert.Equal(run, CommandRun.Of(["table", "ethylene glycol=0.4 + water=0.6", "--mass", .. Range]));
        Assert.Equal(run, CommandRun.Of(["table", "ethylene", "glycol=40%", "+", "water=60%", "--mass", .. Range]));
    }

    [Fact]
    public void AMixturePerKilogramIsItsMolarValueOverItsMeanMolarMass()
    {
        string[] table = ["table", "ethanol=0.5", "water=0.5", "--from", "25C", "--to", "25C", "--property", "heat-capacity"];
        double molar = CommandRun.Of([.. table, "--json"]).Json[0].GetProperty("value").GetDouble();
        string[] lines = CommandRun.Of([.. table, "--units", "J/kg/K"]).Succeeded().Output.Split('\n');
        Checks.Close(molar / ((0.046069 + 0.018015) / 2), double.Parse(lines[3].Split(' ', StringSplitOptions.RemoveEmptyEntries)[1], System.Globalization.CultureInfo.InvariantCulture), 2e-3);
    }

    // IAPWS-95: water at 25 °C and 100 MPa has 1037.9 kg/m³.
    [Theory]
    [InlineData("show water")]
    [InlineData("table water --from 25C --to 25C")]
    public void APressureGivesTheCompressedDensity(string question) => Checks.Close(
        1037.9, Values(CommandRun.Of([.. question.Split(' '), "--pressure", "100MPa", "--json"]).Succeeded(), "compressed-density").Single().GetProperty("value").GetDouble(), 3e-3);

    [Theory]
    [InlineData("water --property compressed-density", "--pressure 100bar")]
    [InlineData("water --property density --pressure 5bar", "leave --pressure out")]
    [InlineData("ethanol=0.4 water=0.6 --pressure 5bar", "Leave --pressure out")]
    [InlineData("ethanol=0.4 water=0.6 --property boiling-point", "Give 'mix' a pressure")]
    [InlineData("ethanol=0.4 water=0.5", "--normalize")]
    public void AMistakeGetsItsFix(string words, string fix)
    {
        CommandRun run = CommandRun.Of(["table", .. words.Split(' ')]);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(fix, run.Error);
    }

    private static IEnumerable<JsonElement> Values(CommandRun run, string property) => run.Json.EnumerateArray().Where(answer => answer.GetProperty("property").GetString() == property);
}

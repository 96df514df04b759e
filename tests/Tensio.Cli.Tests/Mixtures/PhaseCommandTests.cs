using System.Text.Json;
using Tensio.Jobs.Mixtures;

namespace Tensio.Cli.Tests.Mixtures;

/// <summary>The azeotropes are those of Horsley's tables, and the solubilities those of the IUPAC series.</summary>
public class PhaseCommandTests
{
    [Fact]
    public void An_azeotrope_has_its_temperature_pressure_and_the_first_components_fraction()
    {
        JsonElement answers = Run("azeotrope chloroform acetone --at 1atm --json").Json;

        Assert.Equal(["azeotrope-temperature", "azeotrope-pressure", "azeotrope-fraction"], answers.EnumerateArray().Select(answer => answer.GetProperty("property").GetString()));
        Assert.Equal(337.6, Number(answers[0], "value"), 0.5);
        Assert.InRange(0.64, Number(answers[2], "low") - 0.02, Number(answers[2], "high") + 0.02);
        Assert.Equal("maximum-boiling", answers[0].GetProperty("kind").GetString());
    }

    [Fact]
    public void No_azeotrope_is_an_empty_array_and_a_name_may_have_spaces()
    {
        Assert.Equal(0, Run("azeotrope acetic acid water --json").Json.GetArrayLength());
        Assert.Contains("cyclohexane and methanol", Run("azeotrope cyclohexane methanol").Output);
    }

    [Fact]
    public void One_liquid_is_tried_with_the_common_solvents()
    {
        string?[] partners = [.. Run("azeotrope acetone --json").Json.EnumerateArray().Select(answer => answer.GetProperty("partner").GetString())];

        Assert.Superset(new HashSet<string?> { "chloroform", "methanol", "hexane" }, partners.ToHashSet());
        Assert.DoesNotContain("toluene", partners);
    }

    [Fact]
    public void A_flash_gives_the_two_liquids_of_butanol_and_water()
    {
        JsonElement flash = Run("flash 1-butanol=0.2 water=0.8 --at 1atm --at 25C --json").Json;
        JsonElement[] phases = [.. flash.GetProperty("phases").EnumerateArray()];

        Assert.Equal(["liquid", "liquid"], phases.Select(phase => phase.GetProperty("kind").GetString()));
        Assert.Equal(0.49, phases[0].GetProperty("mole_fractions")[0].GetDouble(), 0.03);
        Assert.Equal(0.019, phases[1].GetProperty("mole_fractions")[0].GetDouble(), 0.003);
        Assert.Equal(0.2, phases.Sum(phase => Number(phase, "fraction") * phase.GetProperty("mole_fractions")[0].GetDouble()), 1e-10);
        Assert.All(phases, phase => Assert.True(Number(phase, "fraction_low") < Number(phase, "fraction") && Number(phase, "fraction") < Number(phase, "fraction_high")));
        Assert.Equal("measured", flash.GetProperty("basis").GetString());
    }

    [Fact]
    public void Mix_says_whether_the_feed_splits_with_or_without_the_parser()
    {
        Assert.Contains("Two liquids", Run("mix hexane=0.5 water=0.5 --at 1atm").Output);
        Assert.Contains("One liquid", Run("mix acetone=0.5 water=0.5").Output);
        Assert.Equal(Run("mix hexane=0.5 water=0.5 --at 1atm").Output, Run("mix hexane=0.5 + water=0.5 --model best --at 1atm").Output);
    }

    [Fact]
    public void The_chart_has_each_pair_once()
    {
        JsonElement[] pairs = [.. Run("chart water methanol toluene --json").Json.EnumerateArray()];

        Assert.Equal(["mixes", "splits", "mixes"], pairs.Select(pair => pair.GetProperty("miscibility").GetProperty("verdict").GetString()));
        Assert.Equal(["none", "azeotrope", "azeotrope"], pairs.Select(pair => pair.GetProperty("boiling").GetProperty("verdict").GetString()));
    }

    [Theory]
    [InlineData("flash ethanol=0.4 water=0.6 --at 80C", 2, "a temperature and a pressure")]
    [InlineData("flash ethanol=0.4 water=0.6 --at 80C --at 90C", 2, "two of a kind")]
    [InlineData("flash methane=0.1 hexane=0.9 --at 25C --at 1atm", 1, "methane")]
    [InlineData("azeotrope water H2O", 2, "two different")]
    [InlineData("azeotrope water ethanol hexane", 2, "one or two")]
    [InlineData("azeotrope nitrogen hexane --at 25C", 1, "nitrogen")]
    [InlineData("azeotrope water ethanol --model pr", 2, "unifac-dortmund")]
    [InlineData("chart water", 2, "2 to 20")]
    public void A_refusal_names_its_cause(string words, int status, string cause)
    {
        var run = CommandRun.Of(words.Split(' '));

        Assert.Equal((status, ""), (run.Status, run.Output));
        Assert.Contains(cause, run.Error);
    }

    [Theory]
    [InlineData("ethanol=0.4 + water=0.6", "ethanol", "water")]
    [InlineData("ethyl acetate=4e-1+(+)-limonene=60%", "ethyl acetate", "(+)-limonene")]
    [InlineData("smiles:C[N+](=O)[O-]=0.04e+1 water=0.6", "smiles:C[N+](=O)[O-]", "water")]
    public void A_plus_sign_parts_components_only_after_a_fraction(string text, string first, string second) =>
        Assert.Equal([(first, 0.4), (second, 0.6)], ComponentText.Fractions([text]));

    private static CommandRun Run(string words) => CommandRun.Of(words.Split(' ')).Succeeded();

    private static double Number(JsonElement item, string key) => item.GetProperty(key).GetDouble();
}

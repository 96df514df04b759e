using System.Text.Json;
using System.Xml.Linq;
using CsCheck;
using Tensio.Files;
using Tensio.Jobs.Mixtures;
using Tensio.Substances;

namespace Tensio.Cli.Tests.Mixtures;

public class MixCommandTests
{
    private static readonly string[] Pieces = ["=", "smiles:", "C", "0.4", "%", "-", ",", " ", "1e999", "NaN", "−", "\0"];

    [Fact]
    public void Each_answer_names_its_rule_and_says_that_mixing_is_ideal()
    {
        JsonElement answers = Mix("benzene=0.4 toluene=0.6 --at 25C --model ideal --json").Succeeded().Json;

        // Reference equations at 25 °C: 12,695 and 3,799 Pa; 873.6 and 862.2 kg/m³.
        Checks.Close((0.4 * 12695) + (0.6 * 3799), Value(answers, "bubble-pressure"), 0.003);
        Checks.Close(((0.4 * 78.112) + (0.6 * 92.138)) / ((0.4 * 78.112 / 873.6) + (0.6 * 92.138 / 862.2)), Value(answers, "density"), 0.001);
        Assert.All(answers.EnumerateArray(), answer =>
        {
            Assert.NotEmpty(answer.GetProperty("method").GetString()!);
            Assert.Contains("Ideal mixing is assumed", answer.GetProperty("warnings").ToString());
            Assert.DoesNotContain("unlike", answer.GetProperty("warnings").ToString());
        });
    }

    [Fact]
    public void Benzene_and_toluene_boil_where_the_textbook_diagram_of_Raoults_law_has_them()
    {
        JsonElement answers = Mix("benzene=0.5 toluene=0.5 --at 1atm --model ideal --json").Succeeded().Json;

        Assert.Equal(365.3, Value(answers, "bubble-temperature"), 0.3);
        Assert.Equal(371.9, Value(answers, "dew-temperature"), 0.3);
        Assert.Equal(0.713, Value(answers, "vapor-fraction"), 0.005);
    }

    [Fact]
    public void Unlike_components_get_a_warning_and_no_interval()
    {
        CommandRun run = Mix("ethanol=0.5 hexane=0.5 --model ideal --json").Succeeded();

        Assert.Contains("are unlike", run.Error);
        Assert.All(run.Json.EnumerateArray(), answer => Assert.Equal(JsonValueKind.Null, answer.GetProperty("low").ValueKind));
    }

    [Fact]
    public void Water_is_named_as_beyond_Santhis_model()
    {
        JsonElement pressure = Mix("water=0.9 methanol=0.1 --gamma - 1.2 --json").Succeeded().Json[0];

        Assert.Equal("extrapolated", pressure.GetProperty("status").GetString());
        Assert.Contains("fails for water", pressure.GetProperty("warnings").ToString());
        Assert.DoesNotContain("fails for", Mix("benzene=0.4 toluene=0.6").Error);
    }

    [Fact]
    public void A_component_may_come_from_a_file_or_a_structure()
    {
        using var folder = new ScratchFolder();
        SubstanceFile.Save(Substance.Find("toluene"), folder.PathOf("mine.json"));

        JsonElement own = CommandRun.Of("mix", "benzene=0.4", folder.PathOf("mine.json") + "=0.6", "--json").Succeeded().Json;
        JsonElement novel = Mix("smiles:CCC(C)CC(C)(C)C(C)C=CC=0.4 heptane=0.6 --gamma 1.2 - --json").Succeeded().Json;

        Checks.Close(Value(Mix("benzene=0.4 toluene=0.6 --json").Json, "density"), Value(own, "density"), 1e-6);

        // Liquid hydrocarbons of this size have 200 to 300 MPa.
        Assert.InRange(Value(novel, "internal-pressure"), 150e6, 350e6);
    }

    [Fact]
    public void Fractions_are_normalized_on_request_and_may_be_by_mass()
    {
        Assert.Equal(Mix("benzene=0.25 toluene=0.75").Output, Mix("benzene=1 toluene=3 --normalize").Succeeded().Output);
        Assert.StartsWith("0.5 benzene + 0.5 toluene", Mix("benzene=78.11 toluene=92.14 --mass --normalize").Output);
    }

    [Theory]
    [InlineData("smiles:C=C=0.4 ethane=0.6", "smiles:C=C", 0.4)]
    [InlineData("smiles:C1CCCCC=1=40% ethane=60%", "smiles:C1CCCCC=1", 0.4)]
    [InlineData("1,2-dichloroethane=1e-1 benzene=.9", "1,2-dichloroethane", 0.1)]
    [InlineData("ethyl acetate=0.3 toluene=0.7", "ethyl acetate", 0.3)]
    public void The_last_equals_sign_starts_the_fraction(string words, string name, double fraction) =>
        Assert.Equal((name, fraction), ComponentText.Fractions(words.Split(' '))[0]);

    [Theory]
    [InlineData("smiles:C1CCCCC=1 smiles:C=CCCCC", "smiles:C1CCCCC=1", "smiles:C=CCCCC")]
    [InlineData("ethyl acetate=0.5 smiles:C=CCCCC=0.5", "ethyl acetate", "smiles:C=CCCCC")]
    public void A_sweep_takes_names_with_or_without_fractions(string words, params string[] names) => Assert.Equal(names, ComponentText.Names(words.Split(' ')));

    [Fact]
    public void Any_words_give_components_or_a_usage_error() => Gen.Int[0, Pieces.Length - 1].Select(i => Pieces[i]).Array[0, 6]
        .Select(parts => string.Concat(parts)).Array[0, 4].ForAll(
            words => Assert.True(new Func<object?>[] { () => ComponentText.Names(words), () => ComponentText.Fractions(words), () => ComponentText.Ratios(words) }
                .All(read => Record.Exception(read) is null or UsageException)),
            2000 * int.Parse(Environment.GetEnvironmentVariable("TENSIO_FUZZ_SCALE") ?? "1", System.Globalization.CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("benzene=0.4 toluene=0.5", "--normalize")]
    [InlineData("benzene=-0.4 toluene=1.4 --normalize", "not negative")]
    [InlineData("benzene=0,4 toluene=0,6", "decimal point")]
    [InlineData("benzene=0.4 toluene", "has no fraction")]
    [InlineData("benzene=0.4 toluene=0.6 --at 25", "25C")]
    [InlineData("benzene=0.4 toluene=0.6 --gamma 1.4", "one heat capacity ratio for each")]
    [InlineData("benzene=0.4 toluene=0.6 --plot x.svg", "need --sweep")]
    [InlineData("benzene toluene hexane --sweep", "two components")]
    [InlineData("benzene toluene --sweep --steps 0", "1 to 1000")]
    [InlineData("water --partial-pressure 1kPa --at 1atm", "one substance at a temperature")]
    public void Wrong_usage_names_the_fix(string words, string fix)
    {
        CommandRun run = Mix(words);

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(fix, run.Error);
    }

    [Fact]
    public void A_dissolved_gas_is_refused()
    {
        CommandRun run = Mix("nitrogen=0.1 hexane=0.9");

        Assert.Equal(1, run.Status);
        Assert.Contains("Henry", run.Error);
    }

    [Fact]
    public void A_partial_pressure_of_water_gives_the_relative_humidity_and_the_dew_point()
    {
        // IAPWS-95: 3,169.9 Pa at 25 °C, and 1,228.2 Pa at 10 °C.
        JsonElement answers = Mix("water --partial-pressure 1228.2Pa --at 25C --json").Succeeded().Json;

        Checks.Close(1228.2 / 3169.9, Value(answers, "degree-of-saturation"), 0.001);
        Assert.Equal(283.15, Value(answers, "dew-temperature"), 0.02);
    }

    [Fact]
    public void A_sweep_runs_from_one_pure_liquid_to_the_other_and_is_plotted()
    {
        using var folder = new ScratchFolder();

        CommandRun run = CommandRun.Of(
            "mix", "benzene", "toluene", "--sweep", "--steps", "4", "--at", "1atm", "--json", "--plot", folder.PathOf("txy.svg"), "--csv", folder.PathOf("txy.csv")).Succeeded();

        double[] bubbles = [.. run.Json.EnumerateArray().Where(answer => Is(answer, "bubble-temperature")).Select(answer => answer.GetProperty("value").GetDouble())];
        Assert.Equal(5, bubbles.Length);
        Assert.Equal(383.75, bubbles[0], 0.1);
        Assert.Equal(353.22, bubbles[^1], 0.1);
        Assert.Contains("dew point", XElement.Load(folder.PathOf("txy.svg")).Value);
        string[] lines = File.ReadAllLines(folder.PathOf("txy.csv"));
        Assert.StartsWith("x1,bubble_temperature_K,dew_temperature_K,vapor_fraction,", lines[0]);
        Assert.Equal("measured", lines[3].Split(',')[Array.IndexOf(lines[0].Split(','), "bubble_temperature_basis")]);
    }

    private static CommandRun Mix(string words) => CommandRun.Of(["mix", .. words.Split(' ')]);

    private static bool Is(JsonElement answer, string property) => answer.GetProperty("property").GetString() == property;

    private static double Value(JsonElement answers, string property) => answers.EnumerateArray().First(answer => Is(answer, property)).GetProperty("value").GetDouble();
}

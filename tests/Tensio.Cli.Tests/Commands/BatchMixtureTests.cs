using System.Text.Json;
using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Cli.Tests.Commands;

public class BatchMixtureTests
{
    private const string Header = "substance;property;T_K;P_Pa\n";

    private static readonly Substance Ethanol = Substance.Find("ethanol");
    private static readonly Substance Water = Substance.Find("water");
    private static readonly Mixture Spirit = Mixture.ByMoles((Ethanol, 0.4), (Water, 0.6));

    [Fact]
    public void EveryPropertyOfAMixtureIsTheLibrarys()
    {
        (string Row, Answer Answer)[] questions =
        [
            ("bubble-pressure;330;", Spirit.BubblePressure(330)), ("dew-pressure;330;", Spirit.DewPressure(330)),
            ("bubble-temperature;;1e5", Spirit.BubbleTemperature(1e5)), ("dew-temperature;;1e5", Spirit.DewTemperature(1e5)), ("boiling-point;;1e5", Spirit.BubbleTemperature(1e5)),
            ("vapor-fraction;330;", Spirit.VaporFractions(330)[0]), ("vapor-fraction;;1e5", Spirit.VaporFractions(Spirit.BubbleTemperature(1e5).Value)[0]),
            ("activity-coefficient;330;", Spirit.ActivityCoefficients(330)[0]), ("excess-enthalpy;300;", Spirit.ExcessEnthalpy(300)),
            ("excess-molar-volume;300;", Spirit.ExcessMolarVolume(300)), ("density;300;", Spirit.Density(300)), ("viscosity;300;", Spirit.Viscosity(300)),
            ("surface-tension;300;", Spirit.SurfaceTension(300)), ("speed-of-sound;300;", Spirit.SpeedOfSound(300)), ("heat-capacity;300;", Spirit.HeatCapacity(300)),
        ];
        JsonElement answers = Batch(string.Concat(questions.Select(question => $"ethanol=0.4 + water=0.6;{question.Row}\n"))).Succeeded().Json;
        Assert.All(questions.Index(), question => Checks.Close(question.Item.Answer.Value, answers[question.Index].GetProperty("value").GetDouble(), 1e-7));
    }

    [Theory]
    [InlineData("water=0.6+ethanol=0.4")]
    [InlineData("ethyl alcohol = 0.4 + water = 0.6")]
    [InlineData("ethanol=40% + water=60%")]
    [InlineData("ethanol=0,4 + water=0,6")]
    [InlineData("smiles:CCO=4e-1 + smiles:O=0.6 + smiles:CC(C)=O=0")]
    [InlineData("ethanol=2 + water=3", "--normalize")]
    [InlineData("ethanol=0.630290 + water=0.369710", "--mass")]
    public void EverySpellingIsTheSameMixture(string cell, params string[] options) =>
        Checks.Close(Spirit.Density(300).Value, Value(Batch($"{cell};density;300;\n", options)), 1e-5);

    [Fact]
    public void AFractionOfZeroIsInfiniteDilutionAndOneOfOneThePureLiquid()
    {
        Checks.Close(Value(Batch("ethanol=1e-9 + water=1;activity-coefficient;300;\n")), Value(Batch("ethanol=0 + water=1;activity-coefficient;300;\n")), 1e-6);
        Assert.Equal(Water.Get(Constant.MeltingPoint).Value, Value(Batch("ethanol=0 + water=1;melting-point;;\n")));
        Assert.Equal(Water.VaporPressure(300).Value, Value(Batch("water;bubble-pressure;300;\n")));
    }

    [Theory]
    [InlineData("ethanol=0.4 + water=0.5;density;300;", "--normalize")]
    [InlineData("ethanol=0.4 + water;density;300;", "no fraction")]
    [InlineData("ethanol=-0.4 + water=1.4;density;300;", "negative")]
    [InlineData("ethanol=0.4 + nosuchliquid=0.6;density;300;", "nosuchliquid")]
    [InlineData("ethanol=0.4 + water=0.6;melting-point;;", "of a mixture")]
    [InlineData("ethanol=0.4 + water=0.6;bubble-temperature;300;", "needs a pressure")]
    [InlineData("hexane=0.5 + water=0.5;density;300;", "Allow extrapolation", "--no-extrapolation")]
    public void ABadMixtureIsARefusedRow(string row, string reason, params string[] options)
    {
        JsonElement answers = Batch(row + "\nwater;density;300;\n", options).Json;
        Assert.Equal(["refused", "ok"], answers.EnumerateArray().Select(answer => answer.GetProperty("status").GetString()));
        Assert.Contains(reason, answers[0].GetProperty("warnings")[0].GetString());
    }

    [Fact]
    public void TheModelIsAppliedOrGetsAWord()
    {
        Assert.Equal(1, Value(Batch("ethanol=0.4 + water=0.6;activity-coefficient;300;\n", "--model", "ideal")));
        Assert.Contains("--model was not used", Batch("water;density;300;\n", "--model", "ideal").Error);
    }

    private static CommandRun Batch(string rows, params string[] options) => CommandRun.WithInput(Header + rows, ["batch", "-", "--json", .. options]);

    private static double Value(CommandRun run) => run.Succeeded().Json[0].GetProperty("value").GetDouble();
}

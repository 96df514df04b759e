using System.Text.Json;
using Tensio.Correlations;
using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Tests.Substances;

/// <summary>The library as a program meets it: the user's own numbers beside the databank's, and answers passed on.</summary>
public class OwnKnowledgeTests
{
    private static readonly Substance Toluene = Substance.Find("toluene");
    private static readonly Substance Water = Substance.Find("water");

    [Fact]
    public void AnOwnCurveThatReachesOneAtmosphereGivesTheNormalBoilingPoint() => Checks.Close(
        50 + (3000 / (21 - Math.Log(101325))), Toluene.With(Antoine.Curve(21, 3000, -50, 290, 390), "mine").Get(Constant.NormalBoilingPoint).Value, 1e-9);

    [Fact]
    public void AnOwnBoilingPointThatTheCurveMissesStandsWithAWarning()
    {
        Answer own = Toluene.With(Constant.NormalBoilingPoint, 400, "mine").Get(Constant.NormalBoilingPoint);
        Assert.Equal(400, own.Value);
        Assert.Contains("383.7 K", own.Warnings[0]);
        Assert.Empty(Toluene.With(Constant.NormalBoilingPoint, 383.8, "mine").Get(Constant.NormalBoilingPoint).Warnings);
    }

    [Fact]
    public void EachPropertysMethodAsksForThatProperty() => Assert.All(Enum.GetValues<Property>().Except([Property.BoilingPoint, Property.CompressedDensity]), property =>
        Assert.Equal(Water.Get(property, 300, Extrapolation.Refuse), typeof(Substance).GetMethod(property.ToString())!.Invoke(Water, [300.0, Extrapolation.Refuse])));

    [Fact]
    public void ARefusalSerializesLikeAnyAnswer()
    {
        Assert.Equal(JsonValueKind.Null, JsonSerializer.SerializeToElement(Water.VaporPressure(700)).GetProperty("ValueOrNull").ValueKind);
        Checks.Close(3536.8, JsonSerializer.SerializeToElement(Water.VaporPressure(300)).GetProperty("ValueOrNull").GetDouble(), 2e-4);
    }

    [Fact]
    public void AnAqueousMixtureKeepsItsOrderAndTheIdealRuleWarnsOfItsSurfaceTension()
    {
        Mixture mixture = new MixtureSystem([Water, Substance.Find("methanol")], MixingModel.Ideal).ByMoles(0.3, 0.7);
        Assert.Equal("0.3 water + 0.7 methanol", mixture.ToString());
        Assert.Contains(mixture.SurfaceTension(300).Warnings, warning => warning.Contains("does not hold with water"));
    }
}

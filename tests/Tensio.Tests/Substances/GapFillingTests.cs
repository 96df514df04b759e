using Tensio.Correlations;
using Tensio.Substances;

namespace Tensio.Tests.Substances;

/// <summary>Each test hides what the databank knows from a reference equation, and checks the estimate against it.</summary>
public class GapFillingTests
{
    private const string NewEster = "smiles:CCCCOC(=O)c1ccc(F)c(C)c1";

    private static readonly Substance Toluene = Substance.Find("toluene");

    [Theory]
    [InlineData(Property.VaporPressure, 0.1)]
    [InlineData(Property.VaporizationEnthalpy, 0.01)]
    [InlineData(Property.Density, 0.02)]
    [InlineData(Property.SurfaceTension, 0.05)]
    [InlineData(Property.Viscosity, 0.2)]
    public void AHiddenPropertyIsEstimatedAndMarked(Property property, double tolerance) =>
        HoldsTheTruth(Toluene.Get(property, 320), Without(Toluene, property).Get(property, 320), tolerance);

    [Fact]
    public void ALabeledMoleculeBoilsAsTheNaturalOneAndIsDenserByItsMass()
    {
        var natural = Substance.Create("DMSO", "CS(=O)C");
        var labeled = Substance.Create("DMSO-d6", "[2H]C([2H])([2H])S(=O)C([2H])([2H])[2H]");
        Assert.Equal("C2D6OS", labeled.Formula);
        Assert.Equal(natural.BoilingPoint(2000).Value, labeled.BoilingPoint(2000).Value, 9);
        Checks.Close(84.17 / 78.13, labeled.Get(Property.Density, 300).Value / natural.Get(Property.Density, 300).Value, 2e-4);
        Assert.Contains(labeled.Get(Property.Density, 300).Warnings, warning => warning.Contains("natural isotopes"));
    }

    [Fact]
    public void AVagueHandbookPointDoesNotWidenTheUsersOwn()
    {
        Answer boils = Substance.Find("oxalyl chloride").WithBoilingPoint(336, 101325).BoilingPoint(101325);
        Assert.InRange(boils.High!.Value - boils.Low!.Value, 1.9, 2.5);
    }

    [Fact]
    public void TheCrystalsDataMarkASolidWhoseMeltingPointIsUnknown()
    {
        Answer density = new Substance(Substance.Find("naphthalene").StructureOnly().Data.With(Substance.Find("naphthalene").Data[Property.SublimationPressure]!)).Get(Property.Density, 298.15);
        Assert.Equal(AnswerStatus.Extrapolated, density.Status);
        Assert.Contains("measured as a solid", density.Warnings[0]);
    }

    [Fact]
    public void ASingleDensityAnchorsTheCurve()
    {
        var known = new SourcedValue(Toluene.Get(Property.Density, 293.15).Value, Basis.Compiled, "supplied", ["a handbook"]) { LogHalfWidth = 0.001 };
        var anchored = new Substance(Without(Toluene, Property.Density).Data with { SingleDensity = (293.15, known) });
        Checks.Close(known.Value, anchored.Get(Property.Density, 293.15).Value, 1e-12);
        HoldsTheTruth(Toluene.Get(Property.Density, 350), anchored.Get(Property.Density, 350), 0.005);
    }

    [Fact]
    public void ASolidsDensityAnchorsNothing()
    {
        var crystal = new SourcedValue(1140, Basis.Compiled, "supplied", ["a handbook"]);
        var naphthalene = new Substance(Without(Substance.Find("naphthalene"), Property.Density).Data with { SingleDensity = (293.15, crystal) });
        Assert.DoesNotContain("a handbook", naphthalene.Get(Property.Density, 380).Sources);
    }

    // Ice at 250 K: 76.01 Pa (Wagner, Riethmann, Feistel and Harvey, J. Phys. Chem. Ref. Data 40 (2011) 043103).
    [Fact]
    public void TheCrystalsPressureFollowsFromTheLiquids()
    {
        Answer ice = Without(Substance.Find("water"), Property.SublimationPressure).SaturationPressure(250);
        Assert.Equal(("sublimation-pressure", Basis.Estimated), (ice.Property, ice.Basis));
        Checks.Close(76.01, ice.Value, 0.03);
        Assert.InRange(76.01, ice.Low!.Value, ice.High!.Value);
    }

    // Water at 25 °C: T α / κT = 298.15 × 2.573e-4 / 4.525e-10 (Kell, J. Chem. Eng. Data 20 (1975) 97).
    [Fact]
    public void InternalPressureTakesTheExactRouteWhereItCan()
    {
        Answer water = Substance.Find("water").Get(Property.InternalPressure, 298.15);
        Assert.Equal("thermodynamic", water.Method);
        Checks.Close(169.5e6, water.Value, 0.02);
        Assert.True(Substance.Find("water").Get(Property.InternalPressure, 274).Value < 0);
        HoldsTheTruth(Toluene.Get(Property.InternalPressure, 298.15), Without(Without(Without(Toluene, Property.InternalPressure), Property.IsothermalCompressibility), Property.SpeedOfSound).Get(Property.InternalPressure, 298.15), 0.15);
    }

    [Fact]
    public void StructureOnlyForgetsTheData()
    {
        Answer answer = Toluene.StructureOnly().BoilingPoint(101_325);
        HoldsTheTruth(Toluene.BoilingPoint(101_325), answer, 0.03);
        Assert.Empty(answer.Sources.Intersect(Toluene.BoilingPoint(101_325).Sources));
    }

    [Fact]
    public void AKnownPointAnchorsAStructureAndNarrowsItsInterval()
    {
        Answer unaided = Substance.Find(NewEster).BoilingPoint(500);
        Substance anchored = Substance.Find(NewEster).WithBoilingPoint(400, 1200);
        Assert.Equal(400, anchored.BoilingPoint(1200).Value, 1.0);
        Assert.True(anchored.BoilingPoint(500).High - anchored.BoilingPoint(500).Low < 0.5 * (unaided.High - unaided.Low));
    }

    [Fact]
    public void AKnownPointAloneGivesACurve() =>
        HoldsTheTruth(Toluene.BoilingPoint(2000), Substance.Create("a liquid").WithBoilingPoint(383.75, 101_325).BoilingPoint(2000), 0.02);

    [Fact]
    public void PreciseDataThatAgreeWithAKnownPointAreKept()
    {
        Answer answer = Toluene.WithBoilingPoint(384, 101_325).BoilingPoint(2000);
        Assert.Equal(Toluene.BoilingPoint(2000).Value, answer.Value);
        Assert.Contains("agrees", answer.Warnings[0]);
    }

    [Fact]
    public void AKnownPointThatContradictsTheDataIsFollowedWithAWarning()
    {
        Answer answer = Toluene.WithBoilingPoint(400, 101_325).BoilingPoint(101_325);
        Assert.Equal(400, answer.Value, 2.0);
        Assert.Contains(answer.Warnings, warning => warning.Contains("disagrees"));
    }

    [Fact]
    public void KnownPointsThatContradictEachOtherAreRefused() =>
        Assert.Throws<TensioException>(() => Substance.Create("a liquid").WithBoilingPoint(400, 1000).WithBoilingPoint(350, 2000));

    [Fact]
    public void WithoutDataOrStructureThereIsNoAnswer() =>
        Assert.All(Enum.GetValues<Property>(), property => Assert.False(Substance.Create("nothing").Get(property, 300).HasValue));

    [Fact]
    public void ACallerChoosesBetweenRefusingAndExtrapolating()
    {
        Substance water = Substance.Find("water");
        Assert.False(water.VaporPressure(260, Extrapolation.Refuse).HasValue);
        Assert.False(water.GetVaporPressureCurve().TryAt(260, out _));
        Assert.Equal(water.VaporPressure(260).Value, water.GetVaporPressureCurve(Extrapolation.Allow).At(260));
    }

    private static Substance Without(Substance substance, Property hidden) => new(substance.Data with
    {
        Curves = [.. substance.Data.Curves.Select(curve => curve?.Curve.Property == hidden ? null : curve)],
        SingleDensity = null,
    });

    private static void HoldsTheTruth(Answer truth, Answer estimate, double tolerance)
    {
        Assert.NotEqual(Basis.Estimated, truth.Basis);
        Assert.Equal(Basis.Estimated, estimate.Basis);
        Checks.Close(truth.Value, estimate.Value, tolerance);
        Assert.InRange(truth.Value, estimate.Low!.Value, estimate.High!.Value);
    }
}

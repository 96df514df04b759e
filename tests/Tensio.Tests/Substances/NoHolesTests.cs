using Tensio.Correlations;
using Tensio.Substances;

namespace Tensio.Tests.Substances;

/// <summary>What is estimated for a molecule of which nothing is known, and how its phase is told.</summary>
public class NoHolesTests
{
    private static readonly Substance Toluene = Substance.Find("toluene").StructureOnly();

    // Anthracene melts at 489 K.
    private static readonly Substance Anthracene = Substance.Create("anthracene", "c1ccc2cc3ccccc3cc2c1");

    // Toluene at 298.15 K, from its reference equations. It was in the training: this checks units and forms, not accuracy.
    [Theory]
    [InlineData(Property.HeatCapacity, 156.7, 0.05)]
    [InlineData(Property.SpeedOfSound, 1304, 0.04)]
    [InlineData(Property.IsothermalCompressibility, 0.919e-9, 0.08)]
    [InlineData(Property.ThermalConductivity, 0.1304, 0.06)]
    [InlineData(Property.VaporizationEnthalpy, 38_000, 0.04)]
    [InlineData(Property.InternalPressure, 350e6, 0.08)]
    public void TheStructureGivesEachProperty(Property property, double truth, double tolerance)
    {
        Answer answer = Toluene.Get(property, 298.15);
        Assert.Equal((Basis.Estimated, AnswerStatus.Ok), (answer.Basis, answer.Status));
        Checks.Close(truth, answer.Value, tolerance);
        Assert.InRange(truth, answer.Low!.Value, answer.High!.Value);
    }

    [Theory]
    [InlineData(Constant.MeltingPoint, 489)]
    [InlineData(Constant.FusionEnthalpy, 29_400)]
    public void TheStructureGivesHowItMelts(Constant constant, double truth)
    {
        Answer answer = Anthracene.Get(constant);
        Assert.Equal(Basis.Estimated, answer.Basis);
        Assert.InRange(truth, answer.Low!.Value, answer.High!.Value);
        Assert.InRange(answer.High.Value / answer.Value, 1.05, 4);
    }

    // κT ρ u² of toluene's reference values.
    [Fact]
    public void TheRatioOfHeatCapacitiesNeedsNoData() => Checks.Close(0.919e-9 * 862.2 * 1304 * 1304, Toluene.HeatCapacityRatio(298.15)!.Value, 0.03);

    // The crystal has about 9e-4 Pa at 298.15 K (Oja and Suuberg, J. Chem. Eng. Data 43 (1998) 486, extrapolated), the supercooled liquid some 50 times that.
    [Fact]
    public void AProbableSolidGetsTheCrystalsPressure()
    {
        Answer crystal = Anthracene.SaturationPressure(298.15), liquid = Anthracene.VaporPressure(298.15);
        Assert.Equal("sublimation-pressure", crystal.Property);
        Assert.InRange(9e-4, crystal.Low!.Value, crystal.High!.Value);
        Assert.True(liquid.Value > 10 * crystal.Value);
        Assert.All([crystal, liquid], (Answer answer) => Assert.Contains(answer.Notices, notice => notice.Kind == NoticeKind.Phase && notice.Text.Contains("probably solid")));
    }

    [Fact]
    public void ThePressureHasNoJumpAtTheEstimatedMeltingPoint()
    {
        double melting = Anthracene.Get(Constant.MeltingPoint).Value;
        (Answer below, Answer above) = (Anthracene.SaturationPressure(melting - 1e-6), Anthracene.SaturationPressure(melting + 1e-6));
        Assert.Equal(("sublimation-pressure", "vapor-pressure"), (below.Property, above.Property));
        Checks.Close(above.Value, below.Value, 1e-5);
        Assert.Empty(above.Warnings);
    }

    [Fact]
    public void ADrugsPressureIsGivenThoughItsIntervalIsWide()
    {
        Answer answer = Substance.Create("atorvastatin", "CC(C)c1c(C(=O)Nc2ccccc2)c(-c2ccccc2)c(-c2ccc(F)cc2)n1CCC(O)CC(O)CC(=O)O").SaturationPressure(298.15);
        Assert.True(answer.High > 1000 * answer.Value && answer.High < 0.5, answer.ToString());
    }

    [Fact]
    public void AnEstimatedMeltingPointRefusesNothing() => Assert.True(Anthracene.Get(Property.Density, 298.15, Extrapolation.Refuse).HasValue);

    [Fact]
    public void DataOnTheLiquidOverruleTheEstimatedMeltingPoint()
    {
        var seen = new Substance(Anthracene.Data with { SingleDensity = (293.15, new SourcedValue(1100, Basis.Compiled, "supplied", ["a handbook"])) });
        Assert.True(seen.Get(Constant.MeltingPoint).Value <= 293.15);
        Assert.Equal("vapor-pressure", seen.SaturationPressure(298.15).Property);
    }

    [Fact]
    public void AKnownMeltingPointScalesTheHeatOfFusion() => Checks.Close(
        1.25,
        Anthracene.With(Constant.MeltingPoint, 500, "a guess").Get(Constant.FusionEnthalpy).Value / Anthracene.With(Constant.MeltingPoint, 400, "a guess").Get(Constant.FusionEnthalpy).Value,
        1e-12);

    [Fact]
    public void ABoilingPointUnderVacuumAnchorsTheCurve()
    {
        var point = new SourcedValue(376.15, Basis.Compiled, "evaluated", ["a catalogue"]) { LogHalfWidth = 0.02 };
        Answer boils = new Substance(Substance.Create("CbzCl", "ClC(=O)OCc1ccccc1").Data with { SinglePressures = [new(2666, point)] }).BoilingPoint(2666);
        Assert.Equal(376.15, boils.Value, 1e-6);
        Assert.Contains("a catalogue", boils.Sources);
    }

    // Titanium is outside the networks' scope. TiCl4 boils at 409.6 K and has 1726 kg/m³ at 293.15 K (CRC Handbook).
    [Fact]
    public void OneDensityAnswersForAnInorganicLiquid()
    {
        var known = new SourcedValue(1726, Basis.Compiled, "evaluated", ["a handbook"]) { LogHalfWidth = 0.01 };
        SubstanceData data = Substance.Create("TiCl4", "Cl[Ti](Cl)(Cl)Cl").With(Constant.NormalBoilingPoint, 409.6, "a handbook").Data with { SingleDensity = (293.15, known) };
        Answer density = new Substance(data).Get(Property.Density, 298.15);
        Assert.InRange(density.Value, 1712, 1722);
        Assert.InRange(density.High!.Value / density.Value, 1.01, 1.02);
    }
}

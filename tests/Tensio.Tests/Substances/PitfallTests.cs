using System.Globalization;
using Tensio.Correlations;
using Tensio.Substances;

namespace Tensio.Tests.Substances;

/// <summary>Faults that users of other property software have met. The values are those of the reference equations of state.</summary>
public class PitfallTests
{
    private const double ReferenceTolerance = 2e-4;

    private static readonly Substance Water = Substance.Find("water");

    [Theory]
    [InlineData("toluene", 383.75, 101_337)]
    [InlineData("acetone", 298.15, 30_727)]
    [InlineData("isopentane", 298.15, 91_795)]
    public void VaporPressureMatchesTheReferenceEquation(string name, double kelvin, double pascals)
    {
        Answer answer = Substance.Find(name).VaporPressure(kelvin);
        Checks.Close(pascals, answer.Value, ReferenceTolerance);
        Assert.Equal((Basis.Reference, AnswerStatus.Ok), (answer.Basis, answer.Status));
        Assert.InRange(pascals, answer.Low!.Value, answer.High!.Value);
        Assert.NotEmpty(answer.Sources);
    }

    [Fact]
    public void SodiumChlorideGetsNoFillerValue()
    {
        Assert.ThrowsAny<TensioException>(() => Substance.Find("sodium chloride").VaporPressure(298.15).Value);
        Assert.Throws<TensioException>(() => Substance.Find("smiles:[Na+].[Cl-]"));
    }

    [Fact]
    public void BoilingAboveTheCriticalPressureIsRefused()
    {
        Answer answer = Water.BoilingPoint(300e5);
        Assert.Equal(AnswerStatus.Refused, answer.Status);
        Assert.Contains("Pc = 22.06", answer.Warnings[0]);
    }

    [Fact]
    public void ASolidIsNotGivenTheLiquidsDensity()
    {
        Answer answer = Substance.Find("nitrogen").Get(Property.Density, 50);
        Assert.NotEqual(AnswerStatus.Ok, answer.Status);
        Assert.Contains("triple point, 63.15", answer.Warnings[0]);
    }

    [Fact]
    public void CarbonDioxideSublimesAtOneAtmosphere()
    {
        Substance dryIce = Substance.Find("carbon dioxide");
        Answer answer = dryIce.BoilingPoint(101_325);
        Assert.False(answer.HasValue);
        Assert.Matches(@"no liquid.*sublimes near 194\.[678] K", answer.Warnings[0]);
        Assert.Equal("sublimation-pressure", dryIce.SaturationPressure(194.7).Property);
    }

    // 0.02 % in pressure is under 0.005 K at each of these points.
    [Theory]
    [InlineData("water", 611.655, 273.16)]
    [InlineData("hexane", 6065, 273.225)]
    [InlineData("water", 1000, 280.120)]
    [InlineData("water", 5000, 306.024)]
    [InlineData("water", 10_000, 318.956)]
    public void BoilingPointsHaveNoHolesUpToTheEndOfTheRange(string name, double pascals, double kelvin)
    {
        Answer answer = Substance.Find(name).BoilingPoint(pascals, Extrapolation.Refuse);
        Assert.Equal(kelvin, answer.Value, 0.005);
    }

    [Fact]
    public void WaterHasNoJumpAcrossItsBoilingPoint()
    {
        VaporPressureCurve curve = Water.GetVaporPressureCurve();
        for (double kelvin = 372; kelvin < 374.5; kelvin += 0.01)
        {
            Checks.Close(curve.At(kelvin + 0.01) - curve.At(kelvin), 0.01 * curve.Slope(kelvin + 0.005), 1e-7);
            Checks.Close(curve.Slope(kelvin), curve.Slope(kelvin + 0.01), 4e-4);
        }
    }

    [Fact]
    public void AFormulaIsNotReadAsSmiles()
    {
        Assert.Equal("carbon monoxide", Substance.Find("CO").Name);
        Assert.Equal("methanol", Substance.Find("smiles:CO").Name);
    }

    [Theory]
    [InlineData("petroleum ether")]
    [InlineData("coal naphtha")]
    public void AMixturesNameIsNoPureSubstance(string name) => Assert.Contains("not a pure substance", Assert.ThrowsAny<TensioException>(() => Substance.Find(name)).Message);

    [Fact]
    public void AFormulaWithIsomersListsThem()
    {
        string message = Assert.ThrowsAny<TensioException>(() => Substance.Find("C2H6O")).Message;
        Assert.Contains("ethanol", message);
        Assert.Contains("dimethyl ether", message);
    }

    [Fact]
    public void AnEarlierQuestionDoesNotChangeAnAnswer()
    {
        Answer first = Water.VaporPressure(300);
        Assert.Equal(AnswerStatus.Extrapolated, Water.VaporPressure(250).Status);
        Assert.Equal(first, Water.VaporPressure(300));
    }

    [Fact]
    public void WaterIsDensestNearFourDegrees()
    {
        double densest = Enumerable.Range(1, 100).Select(tenth => tenth / 10.0).MaxBy(celsius => Water.Get(Property.Density, 273.15 + celsius).Value);
        Assert.InRange(densest, 3.5, 4.5);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void TheLocaleChangesNothing(string locale)
    {
        static List<string> Ask() => [.. AskEverything(new Substance(Substance.Find("PYRIDINE").Data)).Select(answer => answer + string.Join(' ', answer.Warnings))];
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            List<string> invariant = Ask();
            CultureInfo.CurrentCulture = new CultureInfo(locale);
            Assert.Equal(",", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
            Assert.Equal(invariant, Ask());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("toluene")]
    [InlineData("smiles:CCCCOC(=O)c1ccc(F)c(C)c1")]
    public void SixteenThreadsGetTheSingleThreadedBits(string query)
    {
        List<Answer> alone = AskEverything(new Substance(Substance.Find(query).Data));
        var shared = new Substance(Substance.Find(query).Data);
        var results = new List<Answer>[16];
        using var start = new Barrier(results.Length);
        Thread[] threads = [.. results.Select((_, i) => new Thread(() =>
        {
            start.SignalAndWait();
            results[i] = AskEverything(shared);
        }))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.Contains(alone, answer => answer.HasValue);
        Assert.All(results, result => Assert.Equal(alone, result));
    }

    private static List<Answer> AskEverything(Substance substance) =>
    [
        .. from property in Enum.GetValues<Property>() from step in Enumerable.Range(0, 20) select substance.Get(property, 150.5 + (30 * step)),
        .. Enumerable.Range(0, 8).Select(power => substance.BoilingPoint(Math.Pow(10, power))),
        .. Enum.GetValues<Constant>().Select(substance.Get),
    ];
}

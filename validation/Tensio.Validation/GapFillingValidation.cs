using Tensio.Correlations;
using Tensio.Substances;
using Tensio.Substances.Index;
using Xunit.Abstractions;

namespace Tensio.Validation;

/// <summary>Questions to thousands of the databank's substances, too many for the ordinary tests.</summary>
public class GapFillingValidation(ITestOutputHelper output)
{
    private static IEnumerable<Substance> All => Every(1);

    [Fact]
    public void NineThousandSubstancesBoilAt20MillibarsFromTheirOwnData()
    {
        Substance[] known = [.. All.Where(substance => substance.Data[Property.VaporPressure] is not null || substance.Data[Constant.NormalBoilingPoint] is not null)];
        Answer[] answers = [.. known.Select(substance => substance.BoilingPoint(2000))];
        int count = answers.Count(answer => answer is { HasValue: true, Method: not "structure" });
        output.WriteLine($"{count} of {known.Length} boil at 20 mbar; {answers.Count(answer => !answer.HasValue && answer.Warnings[0].Contains("sublimes"))} sublime.");
        Assert.True(count >= 9000, $"Only {count}.");
    }

    [Fact]
    public void EveryQuestionGetsAValueInsideItsIntervalOrAReason()
    {
        double[] kelvins = [5, 150, 298.15, 450, 900];
        double[] pascals = [1e-3, 2000, 101_325, 3e6];
        Assert.All(Every(23), substance => Assert.All(
            [
                .. from property in Enum.GetValues<Property>() from kelvin in kelvins select substance.Get(property, kelvin),
                .. pascals.Select(pressure => substance.BoilingPoint(pressure)),
                .. Enum.GetValues<Constant>().Select(substance.Get),
            ],
            (Answer answer) => Assert.True(
                answer.HasValue ? !(answer.Low > answer.Value || answer.High < answer.Value) && answer.Sources.Count > 0 : answer.Warnings[0].Length > 0,
                $"{substance} {answer.Property}: {answer}")));
    }

    [Fact]
    public void ALeaningVaporPressureRisesEverywhere() => Assert.All(Every(5).Where(substance => substance.Data[Property.VaporPressure] is not null), substance =>
    {
        Curve curve = substance.GetCurve(Property.VaporPressure, Extrapolation.Allow);
        Assert.True(Enumerable.Range(0, 40).All(step => curve.Slope(double.Lerp(curve.MinKelvin, curve.MaxKelvin, step / 40.0)) > 0), substance.Name);
    });

    // These two take their interval from a formula, not from a calibration, so the formula is checked here. The hidden curve
    // has an interval of its own. It also helped to shape the vapor pressure, so the errors printed are no measure of accuracy.
    [Theory]
    [InlineData(Property.VaporizationEnthalpy)]
    [InlineData(Property.SublimationPressure)]
    public void DerivedIntervalsHoldTheHiddenData(Property property)
    {
        List<(double Error, double HalfWidth, bool Held)> scores = [];
        foreach (Substance substance in Every(3))
        {
            if (substance.Data[property] is SourcedCurve data)
            {
                double kelvin = 0.5 * (data.DataMinKelvin + data.DataMaxKelvin);
                var hidden = new Substance(substance.Data with { Curves = [.. substance.Data.Curves.Select(curve => curve == data ? null : curve)] });
                if (hidden.Get(property, kelvin) is { HasValue: true, High: double high } estimate)
                {
                    double error = Math.Abs(Math.Log(estimate.Value / data.Curve.At(kelvin)));
                    double halfWidth = Math.Log(high / estimate.Value);
                    scores.Add((error, halfWidth, error <= double.Hypot(halfWidth, data.LogHalfWidth!(kelvin))));
                }
            }
        }

        double held = scores.Average(score => score.Held ? 1.0 : 0);
        output.WriteLine($"{property}: {scores.Count} substances, median error {scores.Select(score => score.Error).Order().ElementAt(scores.Count / 2):P1}, "
            + $"median half-width {scores.Select(score => score.HalfWidth).Order().ElementAt(scores.Count / 2):P1}, held {held:P1}.");
        Assert.InRange(held, 0.9, 0.99);
    }

    private static IEnumerable<Substance> Every(int stride) => Enumerable.Range(0, Databank.Count / stride).Select(index => Substance.At(index * stride));
}

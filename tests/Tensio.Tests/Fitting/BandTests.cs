using MathNet.Numerics.Distributions;
using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Numerics;
using Tensio.Substances;
using Xunit.Abstractions;

namespace Tensio.Tests.Fitting;

/// <summary>On simulated data, each 95 % interval must hold its truth in 93 to 97 % of trials.</summary>
public class BandTests(ITestOutputHelper output)
{
    // The share found then has a standard error of 0.56 %.
    private const int Trials = 1500;

    private static readonly double[] Temperatures = Simulated.Range(295, 385, 10);

    [Fact]
    public void With_relative_errors() => Cover(new FitOptions(), (random, kelvin) => new(kelvin, Simulated.Liquid.At(kelvin) * Math.Exp(0.01 * random.Normal())));

    [Fact]
    public void With_absolute_errors() =>
        Cover(new FitOptions { Objective = Objective.Absolute }, (random, kelvin) => new(kelvin, Simulated.Liquid.At(kelvin) + (50 * random.Normal())));

    [Fact]
    public void With_stated_errors_in_both_temperature_and_pressure() => Cover(
        new FitOptions(),
        (random, kelvin) => new(kelvin + (0.05 * random.Normal()), Simulated.Liquid.At(kelvin) + (40 * random.Normal())) { KelvinUncertainty = 0.05, ValueUncertainty = 40 });

    [Theory]
    [InlineData(0, 0.001)]
    [InlineData(0.001, 0)]
    [InlineData(0.0002, 0.001)]
    public void With_three_rows_at_each_temperature(double own, double shared) => Cover(random =>
    {
        static double Truth(double kelvin) => 1070 - (0.95 * kelvin);
        IEnumerable<Measurement> Rows(double kelvin, double error) => Enumerable.Range(0, 3).Select(_ => new Measurement(kelvin, Truth(kelvin) * (1 + error + (own * random.Normal()))));
        var data = new DataSet(Property.Density, Simulated.Range(290, 330, 6).SelectMany(kelvin => Rows(kelvin, shared * random.Normal())));
        Fit fit = Fitter.Fit(data, Equations.Linear);
        return [("end", fit.At(290), Truth(290)), ("middle", fit.At(312), Truth(312)), ("beyond", fit.At(345), Truth(345))];
    });

    [Fact]
    public void Where_two_phases_meet() => Cover(random =>
    {
        // Two straight lines through 340 K and 1000 Pa. Each has its own errors, and so many points that their intervals add as variances do.
        Fit Line(Property property, double slope, double from, double to) => Fitter.Fit(
            Simulated.Noisy(Correlation.Find("clausius-clapeyron").CreateCurve([Math.Log(1000) + (slope / 340), slope], from, to, property), 20, 0.01, random), "clausius-clapeyron");
        var fit = new TwoPhaseFit(Line(Property.SublimationPressure, 8000, 300, 335), Line(Property.VaporPressure, 6000, 345, 400));
        return [("triple point", fit.TriplePoint, 340), ("triple pressure", fit.TriplePressure, 1000), ("heat of fusion", fit.FusionEnthalpy, 2000 * 8.314462618)];
    });

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(300)]
    public void The_distributions_agree_with_MathNet(int freedom)
    {
        Checks.Close(StudentT.InvCDF(0, 1, freedom, 0.975), Distributions.StudentT95(freedom), 1e-7);
        Checks.Close(1 - FisherSnedecor.CDF(3, freedom, 2.5), Distributions.FisherTail(2.5, 3, freedom), 1e-10);
    }

    [Fact]
    public void Beyond_the_data_a_value_is_marked_and_far_beyond_them_refused()
    {
        Fit fit = Fitter.Fit(Simulated.Noisy(Simulated.Liquid, 10, 0.01, new Random(5)), "antoine");
        Assert.Equal([AnswerStatus.Ok, AnswerStatus.Extrapolated, AnswerStatus.Refused], new[] { 390.0, 400, 900 }.Select(kelvin => fit.At(kelvin).Status));
        Assert.Equal(AnswerStatus.Extrapolated, fit.BoilingPoint(3e5).Status);
        Checks.Close(fit.At(420).High!.Value, Substance.Create("mine").With(fit).VaporPressure(420).High!.Value, 1e-12);
    }

    private void Cover(FitOptions options, Func<Random, double, Measurement> measure) => Cover(random =>
    {
        Fit fit = Fitter.Fit(new DataSet(Property.VaporPressure, Temperatures.Select(kelvin => measure(random, kelvin))), "antoine", options);
        Measurement next = measure(random, 330);
        return
        [
            ("pressure at the low end", fit.At(296), Simulated.Liquid.At(296)),
            ("pressure in the middle", fit.At(340), Simulated.Liquid.At(340)),
            ("boiling point", fit.BoilingPoint(101325), Simulated.Liquid.TemperatureAt(101325)),
            ("heat of vaporization", fit.VaporizationEnthalpy(370), Simulated.Liquid.VaporizationEnthalpy(370)),
            ("next pressure", fit.At(next.Kelvin, Band.Prediction), next.Value),
            ("next boiling point", fit.BoilingPoint(next.Value, Band.Prediction), next.Kelvin),
        ];
    });

    private void Cover(Func<Random, (string What, Answer Answer, double Truth)[]> trial)
    {
        var random = new Random(20261221);
        var shares = Enumerable.Range(0, Trials).SelectMany(_ => trial(random)).GroupBy(one => one.What)
            .ToDictionary(all => all.Key, all => all.Average(one => one.Answer.Low <= one.Truth && one.Truth <= one.Answer.High ? 1.0 : 0));
        output.WriteLine(string.Join('\n', shares.Select(share => $"{share.Key}: {100 * share.Value:F1} %")));
        Assert.All(shares, share => Assert.InRange(share.Value, 0.93, 0.97));
    }
}

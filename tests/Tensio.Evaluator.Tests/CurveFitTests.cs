using CsCheck;
using Tensio.Evaluator.Regression;
using Tensio.Numerics;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Tests;

/// <summary>Made-up sources about a known curve, whose shape the prior does not quite have.</summary>
public class CurveFitTests
{
    private static readonly Form Pressure = new(Property.VaporPressure, 600, 7, 200, 600);

    [Fact]
    public void A_source_in_the_wrong_unit_is_left_out_however_many_points_it_has()
    {
        CurveFit fit = Fit(Source("a", 300, 400, 6), Source("b", 320, 420, 6), Source("kPa", 300, 420, 100, Math.Log(1e-3)));
        Assert.Equal("kPa", Assert.Single(fit.LeftOut).Series.Source);
        Assert.Equal(Truth(360), fit.Log(360), 0.002);
    }

    [Fact]
    public void A_precise_blunder_loses_to_two_rough_sources()
    {
        CurveFit fit = Fit(Source("a", 300, 400, 8, deviation: 0.03), Source("b", 300, 400, 8, deviation: 0.03), Source("blunder", 300, 400, 8, 0.5, 0.005));
        Assert.Equal("blunder", Assert.Single(fit.LeftOut).Series.Source);
    }

    [Fact]
    public void Many_points_weigh_little_more_than_a_few()
    {
        // Weighed by point, the curve would lie at 0.0082.
        CurveFit fit = Fit(Source("long", 300, 400, 100, 0.01), Source("short", 300, 400, 10, -0.01));
        Assert.InRange(fit.Log(350) - Truth(350), -0.002, 0.004);
    }

    [Fact]
    public void Handbooks_that_agree_prove_less_than_measurements_that_agree()
    {
        Series[] measured = [.. "abcd".Select(name => Source(name.ToString(), 300, 400, 8))];
        CurveFit handbooks = Fit([.. measured.Select(one => one with { Basis = Basis.Compiled })]);
        Assert.True(handbooks.Deviation(350) > 1.3 * Fit(measured).Deviation(350));
    }

    [Fact]
    public void A_misprinted_point_does_not_move_its_series()
    {
        Series series = Source("a", 300, 400, 11);
        CurveFit fit = Fit(series with { Points = [.. series.Points.Select((point, i) => i == 5 ? point with { Value = point.Value + Math.Log(10) } : point)] });
        Assert.Equal(Truth(350), fit.Log(350), 0.003);
        Assert.Equal(10, fit.Used[0].SoundPoints.Count());
    }

    [Fact]
    public void The_error_grows_away_from_the_data_and_holds_the_truth() =>
        Gen.Select(Gen.Double[280, 420], Gen.Double[15, 80]).ForAll(
            range =>
            {
                (double low, double span) = range;
                CurveFit fit = Fit(Source("a", low, low + span, 8));
                Assert.True(fit.Deviation(220) > fit.Deviation(low - 20) && fit.Deviation(low - 20) > fit.Deviation(low + (span / 2)));
                Assert.All([220, 590], kelvin => Assert.Equal(Truth(kelvin), fit.Log(kelvin), 2 * fit.Deviation(kelvin)));
            },
            count: 30);

    [Theory]
    [InlineData(Property.VaporPressure)]
    [InlineData(Property.SublimationPressure)]
    [InlineData(Property.VaporizationEnthalpy)]
    [InlineData(Property.Density)]
    [InlineData(Property.SurfaceTension)]
    [InlineData(Property.Viscosity)]
    [InlineData(Property.HeatCapacity)]
    [InlineData(Property.SpeedOfSound)]
    [InlineData(Property.RefractiveIndex)]
    public void The_library_evaluates_the_formula_that_was_fitted(Property property)
    {
        var form = new Form(property, 600, StoredForm.Quarters(property).Length, 200, 600);
        Gen.Select(Gen.Double[-2, 2].Array[form.Count], Gen.Double[200, 599]).ForAll(sample =>
        {
            (double[] coefficients, double kelvin) = sample;
            double fitted = Math.Exp(form.KnownPart(kelvin) + LeastSquares.Dot(form.Terms(kelvin), coefficients));
            Testing.Checks.Close(fitted, StoredForm.Build(property, 600, coefficients, 200, 600).At(kelvin), 1e-11);
        });
    }

    private static double Truth(double kelvin) => 45 - (5500 / kelvin) - (3.2 * Math.Log(kelvin));

    private static Series Source(string name, double low, double high, int count, double bias = 0, double deviation = 0.01) => new(
        name,
        Basis.Measured,
        [.. Enumerable.Range(0, count).Select(i => double.Lerp(low, high, i / (count - 1.0))).Select(kelvin => new Observation(kelvin, Truth(kelvin) + bias, deviation))]);

    private static CurveFit Fit(params Series[] series) => new(Pressure, new Prior(kelvin => (-5000 / kelvin) - (2 * Math.Log(kelvin)), reduced => 1 / reduced, 2, 1.5, 3), series);
}

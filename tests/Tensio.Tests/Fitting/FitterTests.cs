using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Tensio.Correlations;
using Tensio.Estimation;
using Tensio.Fitting;
using Tensio.Tests.Correlations;

namespace Tensio.Tests.Fitting;

public class FitterTests
{
    private static readonly DataSet Noisy = Simulated.Noisy(Simulated.Liquid, 12, 0.005, new Random(1));

    [Theory]
    [InlineData(Objective.Log)]
    [InlineData(Objective.Absolute)]
    [InlineData(Objective.Linearized)]
    public void Antoines_parameters_are_recovered_from_2_K_to_3000_K(Objective objective) =>
        Gen.Select(Gen.Double[Math.Log(2), Math.Log(2000)], Gen.Double[-0.3, 0.15], Gen.Double[4, 14], Gen.Int[5, 25]).ForAll(
            drawn =>
            {
                (double low, double c, double b) = (Math.Exp(drawn.Item1), drawn.Item2 * Math.Exp(drawn.Item1), drawn.Item3 * Math.Exp(drawn.Item1));
                Fit fit = Fitter.Fit(Simulated.Exact(Antoine.Curve(21, b, c, low, 1.5 * low), drawn.Item4), "antoine", new FitOptions { Objective = objective });
                Checks.Close(21, fit["A"], 1e-6);
                Checks.Close(b, fit["B"], 1e-6);
                Assert.Equal(c, fit["C"], 1e-6 * low);
            },
            count: 60);

    [Fact]
    public void No_pole_on_a_fine_grid_fits_wild_data_better() => Gen.Select(Gen.Double[280, 400], Gen.Double[0, 12]).Array[5, 12].ForAll(
        drawn =>
        {
            (double, double)[] points = [.. drawn.DistinctBy(point => (point.Item1, Math.Exp(point.Item2)))];
            Fit fit = Fitter.Fit(new DataSet(Property.VaporPressure, points.Select(point => new Measurement(point.Item1, Math.Exp(point.Item2)))), "antoine");
            double lowest = points.Min(point => point.Item1);
            double[] logs = [.. points.Select(point => point.Item2)];
            double SumAt(double distance)
            {
                double[] x = [.. points.Select(point => 1 / (point.Item1 - lowest + distance))];
                (double level, double slope) = MathNet.Numerics.Fit.Line(x, logs);
                return x.Zip(logs, (one, log) => Math.Pow(log - level - (slope * one), 2)).Sum();
            }

            Assert.True(lowest + fit["C"] > 0);
            Assert.True(fit.Rows.Sum(row => Math.Pow(Math.Log(row.Measured / row.Fitted), 2)) <= (1 + 1e-6) * Simulated.Range(-5, 10, 200).Min(log => SumAt(Math.Exp(log))));
        },
        count: 60);

    [Fact]
    public void The_covariance_is_that_of_the_analytic_Jacobian()
    {
        Fit fit = Fitter.Fit(Noisy, "antoine");
        Matrix<double> jacobian = Matrix<double>.Build.DenseOfRowArrays(
            fit.Rows.Select(row => new[] { 1, -1 / (row.Kelvin + fit["C"]), fit["B"] / Math.Pow(row.Kelvin + fit["C"], 2) }));
        Matrix<double> inverse = jacobian.QR().R.Inverse();
        Matrix<double> expected = inverse.TransposeAndMultiply(inverse) * fit.Rows.Sum(row => Math.Pow(Math.Log(row.Measured / row.Fitted), 2)) / 9;
        Assert.All(expected.EnumerateIndexed(), cell => Checks.Close(cell.Item3, fit.Covariance(cell.Item1, cell.Item2), 2e-3));
        Checks.Close(Math.Sqrt(fit.Rows.Sum(row => Math.Pow(row.Measured - row.Fitted, 2)) / 9), fit.S, 1e-12);
    }

    [Theory]
    [InlineData(12, 1e-6)]
    [InlineData(40, 1e-2)]
    public void The_leave_one_out_error_is_that_of_fits_without_each_point(int count, double tolerance)
    {
        DataSet data = Simulated.Noisy(Simulated.Liquid, count, 0.005, new Random(2));
        double Missed(Measurement point) => Math.Log(point.Value / Fitter.Fit(new DataSet(data.Property, data.Points.Where(other => other != point)), "antoine").At(point.Kelvin).Value);
        Checks.Close(Math.Sqrt(data.Points.Average(point => Math.Pow(Missed(point), 2))), Fitter.Fit(data, "antoine").LeaveOneOutError, tolerance);
    }

    [Fact]
    public void The_ranking_follows_that_error_and_says_what_it_left_out()
    {
        Ranking ranking = Fitter.Rank(BarskyTables.Measured["toluene"]);
        double[] errors = [.. ranking.Fits.Select(fit => fit.LeaveOneOutError)];
        Assert.Equal(errors.Order(), errors);
        Assert.StartsWith($"1. {ranking.Best.Correlation}: ", ranking.ToString());
        Assert.Contains("FitOptions.CriticalKelvin", ranking.Skipped["wagner"]);
        Assert.Contains("Too few", ranking.Skipped["extended-antoine"]);
    }

    [Fact]
    public void A_flexible_equation_wins_where_precise_data_need_it()
    {
        Curve water = Correlation.Find("dippr101").CreateCurve([74.55502, -7295.586, -7.442448, 4.2881e-6, 2], 275, 640);
        Assert.True(Fitter.Rank(Simulated.Noisy(water, 11, 1e-4, new Random(9))).Best.Parameters.Count > 3);
    }

    [Fact]
    public void Of_equations_that_are_all_exact_the_simplest_ranks_first() =>
        Assert.Equal("clausius-clapeyron", Fitter.Rank(Simulated.Exact(Antoine.Curve(22, 4000, 0, 300, 400), 9)).Best.Correlation.Name);

    [Theory]
    [InlineData("antoine", Objective.Log)]
    [InlineData("antoine", Objective.Absolute)]
    [InlineData("barsky", Objective.Linearized)]
    [InlineData("wagner", Objective.Log)]
    public void A_forced_curve_passes_through_its_points_and_has_no_band_there(string model, Objective objective)
    {
        Fit fit = Fitter.Fit(Noisy, model, new FitOptions { Objective = objective, CriticalKelvin = 591.75, Through = [new(383.75, 101325), new(591.75, 4.126e6)] });
        Checks.Close(4.126e6, fit.Curve.At(591.75), 1e-9);
        Checks.Close(383.75, fit.BoilingPoint(101325).Value, 1e-9);
        Checks.Close(101325, fit.At(383.75).High!.Value, 1e-7);
        Assert.Equal(model == "wagner" ? 9 : 11, fit.DegreesOfFreedom);
    }

    [Fact]
    public void Antoine_with_C_fixed_at_zero_is_Clausius_Clapeyron()
    {
        Fit fit = Fitter.Fit(Noisy, "antoine", new FitOptions { Fixed = new Dictionary<string, double> { ["C"] = 0 } });
        (double a, double b) = MathNet.Numerics.Fit.Line([.. Noisy.Points.Select(point => -1 / point.Kelvin)], [.. Noisy.Points.Select(point => Math.Log(point.Value))]);
        Checks.Close(a, fit["A"], 1e-10);
        Checks.Close(b, fit["B"], 1e-10);
        Assert.Equal((0, 10), (fit.StandardErrors[2], fit.DegreesOfFreedom));
    }

    [Fact]
    public void Wagner_fits_the_critical_pressure_unless_it_is_given()
    {
        DataSet methane = Simulated.Exact(Correlation.Find("wagner").CreateCurve([190.551, 4599200, -6.02242, 1.26652, -0.5707, -1.366], 95, 180), 10);
        Checks.Close(4599200, Fitter.Fit(methane, "wagner", new FitOptions { CriticalKelvin = 190.551 })["Pc"], 1e-8);
        Assert.Equal(4.6e6, Fitter.Fit(methane, "wagner", new FitOptions { CriticalKelvin = 190.551, CriticalPascals = 4.6e6 })["Pc"]);
        Assert.Contains("ends at 170 K", Assert.Throws<TensioException>(() => Fitter.Fit(methane, "wagner", new FitOptions { CriticalKelvin = 170 })).Message);
    }

    [Fact]
    public void An_uncertainty_in_temperature_weighs_as_the_same_uncertainty_in_pressure()
    {
        DataSet spoiled = Noisy.Scaled(5, 1.2);
        double Kelvins(int index) => index == 5 ? 50 : 0.1;
        Fit byKelvin = Fitter.Fit(spoiled.Changed((point, i) => point with { KelvinUncertainty = Kelvins(i) }), "antoine");
        Fit byValue = Fitter.Fit(
            spoiled.Changed((point, i) => point with { ValueUncertainty = Kelvins(i) * point.Value * byKelvin.Curve.Slope(point.Kelvin) / byKelvin.Curve.At(point.Kelvin) }), "antoine");
        Checks.Close(byValue["B"], byKelvin["B"], 1e-5);
        Checks.Close(Simulated.Liquid.At(335), byKelvin.Curve.At(335), 0.005);
        Assert.True(Fitter.Fit(byKelvin.Data, "antoine", new FitOptions { IgnoreUncertainties = true }).Curve.At(335) > 1.02 * Simulated.Liquid.At(335));
    }

    [Theory]
    [InlineData(12, 0, 10)]
    [InlineData(12, 6, 1.1)]
    [InlineData(12, 11, 0.001)]
    [InlineData(60, 20, 1.1)]
    public void A_robust_fit_leaves_out_a_wild_point_and_names_it(int count, int index, double factor)
    {
        Fit fit = Fitter.Fit(Simulated.Noisy(Simulated.Liquid, count, 0.003, new Random(3)).Scaled(index, factor), "antoine", new FitOptions { Robust = true });
        Assert.Equal([index], Enumerable.Range(0, count).Where(row => !fit.Rows[row].Used));
        Assert.Contains(fit.Warnings, warning => warning.Contains($"point {index + 1}:") && warning.Contains("left it out"));
        Checks.Close(Simulated.Liquid.At(340), fit.Curve.At(340), 0.005);
    }

    [Fact]
    public void Kislenkos_constants_are_recovered()
    {
        Measurement Point(double kelvin)
        {
            (double pascals, double density) = (Simulated.Liquid.At(kelvin), 1140 - (0.93 * kelvin));
            return new(kelvin, Kislenko.SurfaceTension(Kislenko.Clusters(kelvin, pascals, density / 0.092), -15.5, 3.5)) { VaporPressurePascals = pascals, DensityKilogramsPerCubicMeter = density };
        }

        Fit fit = Fitter.FitKislenko(new DataSet(Property.SurfaceTension, Simulated.Range(295, 380, 8).Select(Point)), 0.092);
        Checks.Close(-15.5, fit["intercept"], 1e-9);
        Checks.Close(3.5, fit["slope"], 1e-9);
        Checks.Close(Point(333).Value, fit.At(333).Value, 1e-3);
        Assert.Contains("point 1 has none", Assert.Throws<TensioException>(() => Fitter.FitKislenko(Noisy, 0.092)).Message);
    }

    [Theory]
    [InlineData(300, 0, "line 7, the vapor pressure is 0 Pa")]
    [InlineData(300, -5, "line 7, the vapor pressure is -5 Pa")]
    [InlineData(300, double.NaN, "line 7, the vapor pressure is NaN")]
    [InlineData(-3, 100, "line 7, the temperature is -3 K")]
    public void A_point_that_is_not_physical_is_named(double kelvin, double pascals, string cause) => Assert.Contains(
        cause, Assert.Throws<TensioException>(() => Fitter.Rank(Noisy.Changed((point, i) => i == 4 ? new(kelvin, pascals) { Line = 7 } : point))).Message);

    [Theory]
    [InlineData(new double[0], "no points")]
    [InlineData(new double[] { 300, 310, 320 }, "needs 4 points")]
    [InlineData(new double[] { 300, 300, 310, 310 }, "2 different temperatures")]
    [InlineData(new double[] { 300, 300, 300, 300 }, "single temperature")]
    public void Too_few_points_are_refused(double[] kelvin, string cause) => Assert.Contains(
        cause, Assert.Throws<TensioException>(() => Fitter.Fit(new DataSet(Property.VaporPressure, kelvin.Select(one => new Measurement(one, one))), "antoine")).Message);

    [Fact]
    public void Any_positive_data_end_in_a_fit_or_a_reason() =>
        Gen.Select(Gen.Select(Gen.OneOf(Gen.Double[1, 3000], Gen.Const(300.0)), Gen.Double[-30, 30]).Array[2, 9], Gen.Int[0, 2], Gen.Bool, Gen.Int[0, Correlation.All.Count - 1]).ForAll(drawn =>
        {
            Correlation correlation = Correlation.All[drawn.Item4];
            var data = new DataSet(correlation.Properties[0], drawn.Item1.Select(point => new Measurement(point.Item1, Math.Exp(point.Item2))));
            Exception? fault = Record.Exception(() =>
            {
                Fit fit = Fitter.Fit(data, correlation.Name, new FitOptions { Objective = (Objective)drawn.Item2, Robust = drawn.Item3, CriticalKelvin = 3100 });
                Assert.All(fit.Parameters, value => Assert.True(double.IsFinite(value)));
                _ = (fit.Warnings, fit.StandardErrors, fit.LeaveOneOutError, fit.At(300), fit.BoilingPoint(1e5), fit.VaporizationEnthalpy(300));
            });
            Assert.True(fault is null or TensioException, fault?.ToString());
        },
        count: 100);

    [Fact]
    public void Threads_that_share_a_fit_get_the_same_bits()
    {
        (double, double?, double) Read(Fit fit) => (fit.LeaveOneOutError, fit.At(350).High, fit.StandardErrors[1]);
        Fit shared = Fitter.Fit(Noisy, "barsky");
        Assert.Equal([Read(Fitter.Fit(Noisy, "barsky"))], Enumerable.Range(0, 16).AsParallel().Select(_ => Read(shared)).Distinct());
    }
}

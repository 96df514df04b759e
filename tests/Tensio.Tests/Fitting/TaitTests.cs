using Tensio.Fitting;

namespace Tensio.Tests.Fitting;

public class TaitTests
{
    [Fact]
    public void The_parameters_are_recovered()
    {
        TaitFit fit = Fitter.FitTait(Grid(6, 0, new Random(1)));
        double[] expected = [1100, -0.65, -5e-4, 0, 4.2e8, -1.6e6, 1600, 0.085];
        Assert.All(expected.Zip(fit.Parameters.Values).Where(pair => pair.First != 0), pair => Checks.Close(pair.First, pair.Second, 1e-4));
        Checks.Close(Truth(333, 7e7), fit.At(333, 7e7).Value, 1e-8);
        Assert.Equal([AnswerStatus.Ok, AnswerStatus.Extrapolated, AnswerStatus.Refused], new[] { 5e7, 1.5e8, 1e9 }.Select(pascals => fit.At(300, pascals).Status));
    }

    [Fact]
    public void One_isotherm_holds_at_its_own_temperature_only()
    {
        TaitFit fit = Fitter.FitTait(new DataSet(Property.CompressedDensity, Grid(2, 1e-5, new Random(2)).Points.Take(7)));
        Checks.Close(Truth(290, 4e7), fit.At(290, 4e7).Value, 5e-5);
        Assert.False(fit.At(300, 4e7).HasValue);
    }

    [Fact]
    public void The_interval_holds_the_truth_about_95_times_in_100()
    {
        var random = new Random(3);
        double share = Enumerable.Range(0, 100).Select(_ => Fitter.FitTait(Grid(4, 2e-5, random)))
            .SelectMany(fit => new[] { fit.At(295, 1e6), fit.At(330, 5e7), fit.At(365, 9e7) })
            .Average(answer => answer.Low <= Truth(answer.Kelvin!.Value, answer.Pascals!.Value) && Truth(answer.Kelvin.Value, answer.Pascals.Value) <= answer.High ? 1.0 : 0);
        Assert.InRange(share, 0.9, 0.99);
    }

    [Fact]
    public void A_wild_point_is_named_and_a_robust_fit_leaves_it_out()
    {
        DataSet data = Grid(5, 5e-5, new Random(4)).Scaled(17, 1.01);
        Assert.Contains(Fitter.FitTait(data).Notices, notice => notice.Kind == NoticeKind.Outlier && notice.Text.Contains("point 18"));
        Assert.Equal([17], Fitter.FitTait(data, new FitOptions { Robust = true }).Rows.Index().Where(row => !row.Item.Used).Select(row => row.Index));
    }

    [Fact]
    public void Densities_at_one_pressure_are_refused() => Assert.Contains(
        "different pressures", Assert.Throws<TensioException>(() => Fitter.FitTait(Grid(5, 0, new Random(5)).Changed((point, _) => point with { Pascals = 1e5 }))).Message);

    // Roughly toluene.
    private static double Truth(double kelvin, double pascals)
    {
        double b = 4.2e8 - (1.6e6 * kelvin) + (1600 * kelvin * kelvin);
        return (1100 - (0.65 * kelvin) - (5e-4 * kelvin * kelvin)) / (1 - (0.085 * Math.Log((b + pascals) / (b + 1e5))));
    }

    private static DataSet Grid(int isotherms, double scatter, Random random) => new(
        Property.CompressedDensity,
        from kelvin in Simulated.Range(290, 370, isotherms)
        from pascals in Simulated.Range(1e5, 1e8, 7)
        select new Measurement(kelvin, Truth(kelvin, pascals) * (1 + (scatter * random.Normal()))) { Pascals = pascals });
}

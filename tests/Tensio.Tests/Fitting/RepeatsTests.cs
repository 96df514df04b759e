using CsCheck;
using Tensio.Correlations;
using Tensio.Fitting;

namespace Tensio.Tests.Fitting;

public class RepeatsTests
{
    private static readonly Measurement[] Densities = [new(293.15, 791.72), new(298.15, 787.35), new(303.15, 782.24), new(313.15, 772.73)];

    [Fact]
    public void Copies_of_any_rows_change_nothing() => Gen.Int[0, 3].Array[1, 12].ForAll(
        copied =>
        {
            static object Result(Fit fit) => (fit.Correlation.Name, fit.At(330).Value, fit.At(330).Low, fit.S, fit.DegreesOfFreedom, fit.LeaveOneOutError, fit.StandardErrors[0]);
            Fit fit = Fitter.Rank(new DataSet(Property.Density, [.. Densities, .. copied.Select(row => Densities[row])])).Best;
            Assert.Equal(Result(Fitter.Rank(new DataSet(Property.Density, Densities)).Best), Result(fit));
            Assert.Equal(fit.Data.Points.Select(point => point.Value), fit.Rows.Select(row => row.Measured));
            Assert.Contains(fit.Notices, notice => notice.Kind == NoticeKind.Reading);
        },
        count: 8);

    [Theory]
    [InlineData(0, 0.01)]
    [InlineData(0.01, 0)]
    public void Rows_that_all_but_repeat_do_not_vouch_for_each_other(double kelvinStep, double valueStep)
    {
        Fit once = Fitter.Rank(new DataSet(Property.Density, Densities)).Best;
        Ranking ranking = Fitter.Rank(new DataSet(
            Property.Density, from step in new[] { -1, 0, 1 } from point in Densities select new Measurement(point.Kelvin + (step * kelvinStep), point.Value + (step * valueStep))));
        Assert.Contains(Equations.Cubic, ranking.Skipped.Keys);
        Checks.Close(once.At(330).High!.Value - once.At(330).Value, ranking.Best.At(330).High!.Value - ranking.Best.At(330).Value, 0.02);
    }

    [Theory]
    [InlineData(3, 1e-6)]
    [InlineData(30, 0.02)]
    public void Replicates_are_left_out_together(int replicates, double tolerance)
    {
        var random = new Random(3);
        Measurement[] points = [.. Enumerable.Range(0, replicates).SelectMany(_ => Simulated.Noisy(Simulated.Liquid, 7, 0.002, random).Points)];
        Fit Without(double kelvin) => Fitter.Fit(new DataSet(Property.VaporPressure, points.Where(point => point.Kelvin != kelvin)), Equations.ClausiusClapeyron);
        double expected = Math.Sqrt(points.GroupBy(point => point.Kelvin).Average(
            setting => Without(setting.Key).At(setting.Key).Value is var fitted ? setting.Average(point => Math.Pow(Math.Log(point.Value / fitted), 2)) : 0));
        Checks.Close(expected, Without(0).LeaveOneOutError, tolerance);
    }

    [Fact]
    public void Two_liquids_in_one_set_are_a_poor_fit()
    {
        var data = new DataSet(Property.Density, [.. Densities, .. Densities.Select(point => point with { Value = 1.05 * point.Value })]);
        Assert.All(Fitter.Rank(data).Fits, fit => Assert.Contains(fit.Notices, notice => notice.Kind == NoticeKind.PoorFit));
    }
}

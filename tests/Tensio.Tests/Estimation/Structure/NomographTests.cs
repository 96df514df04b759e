using CsCheck;
using Tensio.Correlations;
using Tensio.Estimation.Structure;

namespace Tensio.Tests.Estimation.Structure;

public class NomographTests
{
    // From the reference equations of toluene and hexane.
    [Theory]
    [InlineData(383.75, 298.15, 3799)]
    [InlineData(341.87, 273.225, 6065)]
    public void The_interval_holds_a_usual_liquid(double boilingKelvin, double kelvin, double pascals)
    {
        SourcedCurve curve = Nomograph.Through([new(boilingKelvin, 101325, 0.5)]);
        Assert.InRange(Math.Abs(Math.Log(curve.Curve.At(kelvin) / pascals)), 0, curve.LogHalfWidth!(kelvin));
        Assert.InRange(curve.LogHalfWidth(kelvin), 0.05, 1);
    }

    // Water's curve is steeper than the usual one; its reference equation gives 10 kPa at 318.956 K.
    [Fact]
    public void A_second_point_sets_the_slope()
    {
        SourcedCurve curve = Nomograph.Through([new(373.124, 101325, 0.1), new(280.120, 1000, 0.1)]);
        Assert.Equal(318.956, ((VaporPressureCurve)curve.Curve).TemperatureAt(10e3), tolerance: 1);
        Assert.Empty(curve.Notices.Select(notice => notice.Text));
    }

    [Fact]
    public void Any_point_gives_a_curve_through_it_or_a_clear_error()
    {
        int answered = 0;
        Gen.Select(Gen.Double[-3, 12], Gen.Double[-40, 25]).ForAll(logs =>
        {
            (double kelvin, double pascals) = (Math.Exp(logs.Item1), Math.Exp(logs.Item2));
            Exception? fault = Record.Exception(() => Checks.Close(pascals, Nomograph.Through([new(kelvin, pascals, 1)]).Curve.At(kelvin), 1e-6));
            Assert.True(fault is null || (fault is TensioException && fault.Message.Contains("Check", StringComparison.Ordinal)), fault?.Message);
            answered += fault is null ? 1 : 0;
        });
        Assert.InRange(answered, 20, 199);
    }

    [Fact]
    public void Points_off_one_curve_are_reported() =>
        Assert.NotEmpty(Nomograph.Through([new(450, 101325, 0.5), new(395, 10e3, 0.5), new(325, 1e3, 0.5)]).Notices.Select(notice => notice.Text));

    [Theory]
    [InlineData(400, 2000, 350, 101325, "rises with the pressure")]
    [InlineData(400, 2000, 401, 101325, "No liquid")]
    [InlineData(400, 2000, -5, 101325, "positive")]
    public void Impossible_points_are_refused(double firstKelvin, double firstPascals, double secondKelvin, double secondPascals, string words) => Assert.Contains(
        words, Assert.Throws<TensioException>(() => Nomograph.Through([new(firstKelvin, firstPascals, 0.1), new(secondKelvin, secondPascals, 0.1)])).Message, StringComparison.Ordinal);
}

using Tensio.Fitting;
using Tensio.Tests.Correlations;

namespace Tensio.Tests.Fitting;

public class DiagnosticsTests
{
    private static readonly DataSet Clean = Simulated.Noisy(Simulated.Liquid, 14, 0.003, new Random(4));

    [Fact]
    public void Clean_data_seldom_get_a_warning()
    {
        var random = new Random(6);
        Assert.InRange(Enumerable.Range(0, 150).Count(_ => Fitter.Fit(Simulated.Noisy(Simulated.Liquid, 12, 0.003, random), "antoine").Warnings.Count > 0), 0, 7);
    }

    [Fact]
    public void Two_outliers_are_both_flagged_and_kept()
    {
        Fit fit = Fitter.Fit(Clean.Scaled(3, 1.1).Scaled(9, 0.9), "antoine");
        Assert.Collection(fit.Warnings.Take(2), first => Assert.Contains("outlier at point 4", first), second => Assert.Contains("outlier at point 10", second));
        Assert.All(fit.Rows, row => Assert.True(row.Used));
    }

    [Fact]
    public void In_a_long_log_every_spike_is_flagged()
    {
        Fit fit = Fitter.Fit(Simulated.Noisy(Simulated.Liquid, 2000, 0.01, new Random(10)).Changed((point, i) => i % 40 == 0 ? point with { Value = 1.3 * point.Value } : point), "antoine");
        Assert.Equal(Enumerable.Range(0, 50).Select(spike => 40 * spike), Enumerable.Range(0, 2000).Where(fit.IsOutlier));
        Assert.Contains(fit.Warnings, warning => warning.Contains("45 more outliers"));
    }

    [Fact]
    public void Too_stiff_an_equation_leaves_a_trend() => Warns("trend", Clean, "clausius-clapeyron");

    [Fact]
    public void Five_kelvins_are_too_narrow_for_Antoine() => Warns("too narrow", Simulated.Noisy(Simulated.Liquid.Over(330, 335), 10, 0.003, new Random(7)));

    [Fact]
    public void A_falling_pressure_is_not_monotonic_and_has_no_boiling_point()
    {
        Fit fit = Warns("not monotonic", Clean.Changed((point, _) => point with { Kelvin = 680 - point.Kelvin }));
        Assert.False(fit.BoilingPoint(5e4).HasValue);
        Assert.Throws<TensioException>(fit.ToSourced);
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(0.001)]
    public void A_wrong_unit_gives_an_implausible_entropy(double factor) => Warns("entropy", Clean.Changed((point, _) => point with { Value = factor * point.Value }));

    [Fact]
    public void So_does_a_gauge_pressure() =>
        Warns("gauge", Simulated.Exact(Simulated.Liquid.Over(390, 450), 10).Changed((point, _) => point with { Value = point.Value - 101325 }));

    [Fact]
    public void Helium_is_plausible()
    {
        // Near the values of ITS-90.
        Measurement[] helium = [new(2.1768, 5041.8), new(2.5, 10227.8), new(3, 24047), new(3.5, 47045), new(4, 81616), new(4.2221, 101325), new(5, 196016)];
        Fit fit = Fitter.Fit(new DataSet(Property.VaporPressure, helium), "antoine");
        Assert.DoesNotContain(fit.Warnings, warning => warning.Contains("entropy"));
        Checks.Close(4.2221, fit.BoilingPoint(101325).Value, 0.005);
    }

    [Fact]
    public void Understated_uncertainties_are_noticed() => Warns("stated uncertainties", Clean.Changed((point, _) => point with { ValueUncertainty = 2e-4 * point.Value }));

    // The substances' known melting points, which the tables do not state.
    [Theory]
    [InlineData("naphthalene", 353.4)]
    [InlineData("anthracene", 489.0)]
    [InlineData("benzene", 278.7)]
    [InlineData("ammonia", 195.4)]
    [InlineData("water", 273.15)]
    public void The_melting_point_is_found_in_Barskys_tables(string name, double melting)
    {
        Assert.Equal(melting, PhaseChange.Find(BarskyTables.Measured[name])!.Kelvin, 4.0);
        Warns("change of phase", BarskyTables.Measured[name]);
    }

    [Fact]
    public void No_change_of_phase_is_found_in_the_other_tables() =>
        Assert.Equal(["ammonia", "anthracene", "benzene", "naphthalene", "water"], BarskyTables.Measured.Where(table => PhaseChange.Find(table.Value) is not null).Select(table => table.Key).Order());

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Two_phases_give_their_triple_point_and_heat_of_fusion(bool stated)
    {
        // Two straight lines through 340 K and 1000 Pa, whose slopes differ by 2000 K.
        double Pascals(double kelvin) => 1000 * Math.Exp((kelvin < 340 ? 8000 : 6000) * ((1 / 340.0) - (1 / kelvin)));
        var random = new Random(8);
        var data = new DataSet(Property.VaporPressure, Simulated.Range(300, 400, 11).Where(kelvin => Math.Abs(kelvin - 340) > 1).Select(kelvin =>
            new Measurement(kelvin, Pascals(kelvin) * Math.Exp(0.002 * random.Normal())) { Phase = !stated ? Phase.Unknown : kelvin < 340 ? Phase.Crystal : Phase.Liquid }));
        TwoPhaseFit fit = Fitter.FitPhases(data);
        Assert.Equal((Property.SublimationPressure, 4, 6), (fit.Crystal.Data.Property, fit.Crystal.Rows.Count, fit.Liquid.Rows.Count));
        Assert.Equal(340, fit.TriplePoint.Value, 1.0);
        Checks.Close(1000, fit.TriplePressure.Value, 0.05);
        Checks.Close(2000 * 8.314462618, fit.FusionEnthalpy.Value, 0.08);
    }

    [Fact]
    public void A_liquid_alone_cannot_be_split() => Assert.Equal("meltingKelvin", Assert.Single(Assert.Throws<TensioException>(() => Fitter.FitPhases(Clean)).Needs).Setting);

    private static Fit Warns(string words, DataSet data, string model = "antoine")
    {
        Fit fit = Fitter.Fit(data, model);
        Assert.Contains(fit.Warnings, warning => warning.Contains(words));
        return fit;
    }
}

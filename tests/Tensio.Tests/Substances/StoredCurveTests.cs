using Tensio.Correlations;
using Tensio.Substances;
using Tensio.Substances.Index;

namespace Tensio.Tests.Substances;

/// <summary>Sweeps every stored curve, and checks the curves and constants of each substance against each other.</summary>
public class StoredCurveTests
{
    private const int Steps = 30;

    private static readonly SubstanceData[] All = [.. Enumerable.Range(0, Databank.Count).Select(Databank.Load).Where(data => Array.Exists(data.Curves, curve => curve is not null))];

    [Theory]
    [InlineData(Property.VaporPressure, 5500, 1)]
    [InlineData(Property.SublimationPressure, 1350, 1)]
    [InlineData(Property.VaporizationEnthalpy, 3500, 0)]
    [InlineData(Property.Density, 1150, -1)]
    [InlineData(Property.SurfaceTension, 1150, -1)]
    [InlineData(Property.Viscosity, 1450, -1)]
    [InlineData(Property.HeatCapacity, 1050, 0)]
    [InlineData(Property.SpeedOfSound, 250, 0)]
    [InlineData(Property.ThermalConductivity, 900, 0)]
    [InlineData(Property.IsothermalCompressibility, 300, 0)]
    [InlineData(Property.InternalPressure, 120, 0)]
    [InlineData(Property.RefractiveIndex, 3900, 0)]
    [InlineData(Property.Permittivity, 1150, 0)]
    public void Every_curve_is_finite_and_runs_the_right_way(Property property, int fewest, int trend)
    {
        Assert.InRange(All.Count(data => data[property] is not null), fewest, All.Length);
        AssertEach(property, (data, sourced) =>
        {
            Curve curve = sourced.Curve;
            bool sound = sourced.Sources[0].Length > 0 && curve.MinKelvin <= sourced.DataMinKelvin && sourced.DataMinKelvin <= sourced.DataMaxKelvin
                && sourced.DataMaxKelvin <= curve.MaxKelvin && !(curve.MaxKelvin > data[Constant.CriticalTemperature]?.Value);
            foreach (double kelvin in Sweep(curve))
            {
                // Water, heavy water and helium are densest above their freezing points, and helium thickens as it warms.
                bool anomalous = kelvin < 4 || (property == Property.Density && data.Identity.Formula is "H2O" or "D2O" && kelvin < 285);
                bool critical = kelvin == data[Constant.CriticalTemperature]?.Value;
                double value = curve.At(kelvin);
                sound &= double.IsFinite(value) && (value > 0 || critical) && double.IsFinite(curve.Slope(kelvin)) && sourced.LogHalfWidth!(kelvin) is > 0 and < 100
                    && (trend == 0 || anomalous || critical || trend * curve.Slope(kelvin) > 0);
            }

            return sound;
        });
    }

    [Theory]
    [InlineData(Property.VaporPressure)]
    [InlineData(Property.SublimationPressure)]
    public void Every_pressure_gives_its_temperature_back_at_both_ends_and_between(Property property) => AssertEach(property, (_, sourced) =>
    {
        var curve = (VaporPressureCurve)sourced.Curve;
        return new[] { curve.MinPascals, Math.Sqrt(curve.MinPascals * curve.MaxPascals), curve.MaxPascals }
            .All(pascals => curve.TryTemperatureAt(pascals, out double kelvin) && Math.Abs((curve.At(kelvin) / pascals) - 1) < 1e-9);
    });

    [Fact]
    public void Every_vapor_pressure_meets_its_boiling_point_and_its_critical_point() => AssertEach(Property.VaporPressure, (data, sourced) =>
    {
        bool Meets(Constant temperature, double? pascals, double tolerance) =>
            data[temperature] is not SourcedValue kelvin || (sourced.Curve.TryAt(kelvin.Value, out double value) && !(Math.Abs((value / pascals ?? 1) - 1) > tolerance));
        return Meets(Constant.NormalBoilingPoint, 101325, 1e-3) && Meets(Constant.CriticalTemperature, data[Constant.CriticalPressure]?.Value, 2e-4);
    });

    [Theory]
    [InlineData(Property.SurfaceTension)]
    [InlineData(Property.VaporizationEnthalpy)]
    public void What_needs_two_phases_vanishes_at_the_critical_point(Property property) =>
        AssertEach(property, (data, sourced) => data[Constant.CriticalTemperature] is not SourcedValue critical || (sourced.Curve.TryAt(critical.Value, out double value) && value == 0));

    // Trouton's rule gives 10.5; helium has 4, its light isotope less, and heavy polar molecules reach 20. A wrong unit or exponent falls outside.
    [Fact]
    public void Every_vapor_pressure_is_about_as_steep_as_Troutons_rule_says() => AssertEach(Property.VaporPressure, (_, sourced) =>
        !((VaporPressureCurve)sourced.Curve).TryTemperatureAt(101325, out double kelvin)
        || kelvin * sourced.Curve.Slope(kelvin) / 101325 > (kelvin < 30 ? 2 : 6) && kelvin * sourced.Curve.Slope(kelvin) / 101325 < 28);

    [Theory]
    [InlineData(Property.Density, 60, 23_000)]
    [InlineData(Property.SurfaceTension, 5e-5, 0.2)]
    [InlineData(Property.Viscosity, 1e-6, 1e4)]
    [InlineData(Property.HeatCapacity, 8, 2500)]
    [InlineData(Property.SpeedOfSound, 100, 4500)]
    [InlineData(Property.ThermalConductivity, 0.01, 200)]
    [InlineData(Property.IsothermalCompressibility, 1e-11, 2e-6)]
    [InlineData(Property.InternalPressure, 1e5, 1e9)]
    [InlineData(Property.RefractiveIndex, 1.1, 1.9)]
    [InlineData(Property.Permittivity, 1, 200)]
    [InlineData(Property.VaporizationEnthalpy, 20, 800_000)]
    public void Every_value_is_one_that_a_liquid_can_have(Property property, double least, double most) =>
        AssertEach(property, (_, sourced) => sourced.Curve.At(0.5 * (sourced.DataMinKelvin + sourced.DataMaxKelvin)) is double value && value > least && value < most);

    [Fact]
    public void An_interval_is_wider_at_the_cold_end_of_a_pressure_curve_than_at_its_best() => AssertEach(Property.VaporPressure, (_, sourced) =>
        sourced.LogHalfWidth!(sourced.Curve.MinKelvin) > sourced.LogHalfWidth(sourced.DataMaxKelvin) || sourced.LogHalfWidth(sourced.Curve.MinKelvin) > sourced.LogHalfWidth(sourced.DataMinKelvin));

    private static IEnumerable<double> Sweep(Curve curve) =>
        Enumerable.Range(0, Steps).Select(step => double.Lerp(curve.MinKelvin, curve.MaxKelvin, (double)step / Steps)).Append(curve.MaxKelvin);

    private static void AssertEach(Property property, Func<SubstanceData, SourcedCurve, bool> holds)
    {
        string[] failing = [.. All.Where(data => data[property] is SourcedCurve sourced && !holds(data, sourced)).Select(data => data.Identity.Name)];
        Assert.True(failing.Length == 0, $"{failing.Length} fail: {string.Join("; ", failing.Take(20))}");
    }
}

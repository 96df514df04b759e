using System.Runtime.CompilerServices;
using Tensio.Numerics;

namespace Tensio.Correlations;

internal readonly struct QuarticFormula(double a, double b, double c, double d, double e) : IFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T> => a + (kelvin * (b + (kelvin * (c + (kelvin * (d + (kelvin * e)))))));
}

/// <summary>A polynomial in T. Each degree is a model of its own, so that the ranking chooses the degree.</summary>
internal sealed class PolynomialCorrelation(string name, string terms, Property usual, WorkedExample example) : FormulaCorrelation<QuarticFormula>(
    name, "Polynomial, " + name, $"y = {terms}, y in SI", [usual, .. Array.FindAll(Served, other => other != usual)], Coefficients[..example.Parameters.Length])
{
    private static readonly Property[] Served =
    [
        Property.Density, Property.SurfaceTension, Property.HeatCapacity, Property.SpeedOfSound, Property.VaporizationEnthalpy, Property.InternalPressure,
        Property.ThermalConductivity, Property.IsothermalCompressibility, Property.RefractiveIndex, Property.Permittivity,
    ];

    private static readonly CorrelationParameter[] Coefficients =
    [
        CorrelationParameter.Linear("A", "[y]"),
        CorrelationParameter.Linear("B", "[y]/K"),
        CorrelationParameter.Linear("C", "[y]/K2"),
        CorrelationParameter.Linear("D", "[y]/K3"),
        CorrelationParameter.Linear("E", "[y]/K4"),
    ];

    public override string Reference => "DIPPR Project 801, equation 100; Perry's Chemical Engineers' Handbook, section 2";

    public override string Scope => "Only inside the range of the fit, and away from the critical point.";

    internal override WorkedExample Example => example;

    internal override bool IsLogLinear => false;

    public static PolynomialCorrelation Linear() => new(
        "linear", "A + B T", Property.SurfaceTension, new("surface tension of toluene; Jasper 1972", [0.0633775, -1.189e-4], 298.15, 0.02793, 1e-3));

    public static PolynomialCorrelation Quadratic() => new(
        "quadratic",
        "A + B T + C T^2",
        Property.HeatCapacity,
        new("heat capacity of methanol; Perry's coefficients, against the CRC Handbook", [105.8, -0.36223, 9.379e-4], 298.15, 81.1, 2e-3));

    public static PolynomialCorrelation Cubic() => new(
        "cubic",
        "A + B T + C T^2 + D T^3",
        Property.HeatCapacity,
        new("heat capacity of ethanol; Perry's coefficients, against the CRC Handbook", [102.64, -0.13963, -3.0341e-5, 2.0386e-6], 298.15, 112.3, 2e-3));

    public static PolynomialCorrelation Quartic() => new(
        "quartic",
        "A + B T + C T^2 + D T^3 + E T^4",
        Property.HeatCapacity,
        new("heat capacity of water; Perry's coefficients, as evaluated in the chemicals library", [276.37, -2.0901, 8.125e-3, -1.4116e-5, 9.3701e-9], 300, 75.3558, 1e-5));

    protected override QuarticFormula With(double[] values) =>
        new(values[0], values[1], values.ElementAtOrDefault(2), values.ElementAtOrDefault(3), values.ElementAtOrDefault(4));
}

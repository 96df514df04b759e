using Tensio.Correlations;
using Tensio.Numerics;
using static Tensio.Correlations.CorrelationParameter;

namespace Tensio.Files.ChemSep;

/// <summary>
/// ChemSep's numbered equations as Tensio's correlations. The forms follow CRD-Toolbox (Schnitzlein, getProperty_T.m), a secondary
/// account of the ChemSep book. Only those are taken that a second account or known property values confirm.
/// </summary>
internal static class ChemSepEquations
{
    public const string Verified = "1 to 5, 10, 16, 100, 101, 105 and 106";

    /// <summary>Forms that ChemSep's library uses and Tensio does not fit.</summary>
    public static IReadOnlyList<Correlation> Own { get; } = [new Equation16(), new Density106()];

    /// <param name="number">ChemSep's.</param>
    /// <param name="property">What the equation gives.</param>
    /// <param name="p">A to E; zero where the file has none.</param>
    /// <param name="scale">From the equation's unit to the property's SI unit.</param>
    /// <param name="criticalKelvin">Asked only for an equation in the reduced temperature.</param>
    /// <returns>Null if the number is not a verified one.</returns>
    public static Equation? Translate(double number, Property property, double[] p, double scale, Func<double> criticalKelvin)
    {
        double logScale = Math.Log(scale);
        return number switch
        {
            1 or 2 or 3 or 4 or 5 or 100 => new(Correlation.Find("quartic"), [.. p.Select((term, power) => power < number ? term * scale : 0)]),
            10 when property == Property.Viscosity => new(Correlation.Find("vogel"), [p[0] + logScale, -p[1], p[2]]),
            10 => new(Correlation.Find("antoine"), [p[0] + logScale, p[1], p[2]]),
            16 => new(Own[0], [p[0] * scale, p[1], p[2] + logScale, p[3], p[4]]),
            101 => new(Correlation.Find("dippr101"), [p[0] + logScale, .. p[1..]]),
            105 => new(Correlation.Find("dippr105"), [p[0] * scale, .. p[1..4]]),
            106 => new(property == Property.Density ? Own[1] : Correlation.Find("dippr106"), [criticalKelvin(), p[0] * scale, .. p[1..]]),
            _ => null,
        };
    }

    private readonly struct Formula16(double[] p) : IFormula
    {
        public T At<T>(T kelvin)
            where T : struct, IReal<T> => p[0] + T.Exp((p[1] / kelvin) + p[2] + (kelvin * (p[3] + (kelvin * p[4]))));
    }

    private sealed class Equation16() : FormulaCorrelation<Formula16>(
        "chemsep16",
        "ChemSep 16",
        "y = A + exp(B/T + C + D T + E T^2), y in SI",
        [Property.HeatCapacity, Property.SurfaceTension, Property.Viscosity, Property.Density, Property.VaporizationEnthalpy, Property.ThermalConductivity],
        [Linear("A", "[y]"), Linear("B", "K"), Linear("C"), Linear("D", "1/K"), Linear("E", "1/K2")])
    {
        public override string Reference => "ChemSep (Kooijman and Taylor), equation 16";

        public override string Scope => "Only inside its stated range.";

        internal override WorkedExample Example => new(
            "surface tension of argon; ChemSep 7.3, against the reference value", [-0.0029464, 165.33, -8.8347, 0.058394, -0.00030536], 90, 0.01187, 0.01);

        protected override Formula16 With(double[] values) => new(values);
    }

    private sealed class Density106() : FormulaCorrelation<Dippr106Formula>(
        "chemsep106",
        "ChemSep 106",
        "rho = A (1 - Tr)^(B + C Tr + D Tr^2 + E Tr^3), Tr = T/Tc",
        [Property.Density],
        [.. Correlation.Find("dippr106").Parameters])
    {
        public override string Reference => "ChemSep (Kooijman and Taylor), equation 106";

        public override string Scope => "ChemSep's density of water. It falls to zero at Tc, so it does not hold near there.";

        internal override WorkedExample Example => new(
            "water; ChemSep, against the reference value", [647.14, 32.51621 * 18.015, -3.213004, 7.92411, -7.359898, 2.703522], 298.15, 997.0, 0.002);

        protected override Dippr106Formula With(double[] values) => new(values[0], values[1], values[2], values[3], values[4], values[5]);
    }
}

using Tensio.Correlations;
using Tensio.Units;
using static Tensio.Catalogue.Inputs;

namespace Tensio.Catalogue.Models;

internal static class BarskyModels
{
    private const string Benzene = "b=16.7875 c=-0.083411";

    private static readonly Correlation Equation = new BarskyCorrelation();
    private static readonly ModelInput[] Parameters = FittedInputs.Of(Equation);
    private static readonly ModelInput[] AntoineParameters = FittedInputs.Of(AntoineCorrelation.Instance);
    private static readonly ModelInput FirstKelvin = KnownTemperature(Property.VaporPressure);
    private static readonly ModelInput FirstPascals = KnownValue("P1", Property.VaporPressure, FirstKelvin);
    private static readonly ModelInput SecondKelvin = new("T2", "temperature of a second point", Dimension.Temperature);
    private static readonly ModelInput SecondPascals = KnownValue("P2", Property.VaporPressure, SecondKelvin);
    private static readonly ModelInput Partial = new("P", "partial pressure of the vapor", Dimension.Pressure);
    private static readonly ModelInput Saturated = Of("Psat", Property.VaporPressure);

    /// <summary>Eq. 18, with what the paper says of it.</summary>
    public static Model Equation18 => new EquationModel(Equation)
    {
        ClaimedAccuracy = "a deviation S 1.06 to 60 times smaller than Antoine's, on 24 substances; the gain comes from the objective of the fit alone",
        Misprints =
        [
            "No parameters reach the printed S of water (1.517 kPa; the minimum is 1.525).",
            "The S printed for Antoine's equation does not follow from the printed points for acetophenone, quinoline, water and ammonia.",
        ],
    }.Model;

    public static Model TwoPoint => new(
        "barsky-two-point", "Vapor pressure from one known point, without a", [Temperature, FirstKelvin, FirstPascals, Parameters[1], Parameters[2]],
        run => [FittedInputs.Value(
            run, Property.VaporPressure, run.Kelvin, Barsky.PressureFrom(run[FirstKelvin], run[FirstPascals], run[Parameters[1]], run[Parameters[2]], run.Kelvin))])
    {
        Formula = "P = P1 exp(b (t - t1)/((b - c t1)(b - c t))),  t in degC",
        Reference = Citing("eq. 17"),
        Scope = Equation.Scope,
        Example = "T=60C T1=80.1C P1=101.325kPa " + Benzene,
        SurveyedAs = Equation.Name,
    };

    public static Model StartingValues => new(
        "barsky-starting-values", "Barsky's b and c from a and two points", [Parameters[0], FirstKelvin, FirstPascals, SecondKelvin, SecondPascals], Start)
    {
        Formula = "t/ln(P/a) = b - c t at both points,  t in degC",
        Reference = Citing("eqs. 23 to 27"),
        Scope = "Two points away from 0 °C. The fitter needs no starting values.",
        Example = "a=3336Pa T1=26.1C P1=13.332kPa T2=80.1C P2=101.325kPa",
    };

    public static Model Saturation => new(
        "barsky-saturation", "Degree of saturation of a vapor", [Partial, Saturated, Temperature.Optional() with { Description = "temperature, to look Psat up" }],
        run => [run.Result("degree-of-saturation", Barsky.DegreeOfSaturation(run[Partial], run[Saturated]), "1", Basis.Compiled)])
    {
        Formula = "phi = P/Psat",
        Reference = Citing("eq. 8"),
        Scope = "Any vapor; for water it is the relative humidity. Above 1 the vapor is supersaturated.",
        Example = "P=1585Pa Psat=3170Pa",
    };

    public static Model ToAntoine => new(
        "barsky-to-antoine", "Barsky's curve in Antoine's parameters, exactly", Parameters,
        run => Converted(run, AntoineParameters, Barsky.ToAntoine(run[Parameters[0]], run[Parameters[1]], run[Parameters[2]])))
    {
        Formula = "A = ln(a/Pa) - 1/c,  B = b/c^2,  C = -b/c - 273.15,  for " + AntoineCorrelation.Instance.Formula,
        Reference = Equation.Reference,
        Scope = "Any c but zero.",
        Example = "a=3336Pa " + Benzene,
    };

    public static Model FromAntoine => new(
        "barsky-from-antoine", "Antoine's curve in Barsky's parameters, exactly", AntoineParameters,
        run => Converted(run, Parameters, Barsky.FromAntoine(run[AntoineParameters[0]], run[AntoineParameters[1]], run[AntoineParameters[2]])))
    {
        Formula = "a = exp(A - B/(C + 273.15)) Pa,  b = (C + 273.15)^2/B,  c = -(C + 273.15)/B,  from " + AntoineCorrelation.Instance.Formula,
        Reference = Equation.Reference,
        Scope = "Any set whose pole is not at 0 °C.",
        Example = "A=23.401 B=3987.3 C=-37.161",
    };

    private static string Citing(string equations) => Equation.Reference.Replace("eq. 18", equations, StringComparison.Ordinal);

    private static Answer[] Start(ModelRun run)
    {
        (double b, double c) = Barsky.StartingValues(run[Parameters[0]], run[FirstKelvin], run[FirstPascals], run[SecondKelvin], run[SecondPascals]);
        return [run.Coefficient(Parameters[1], b), run.Coefficient(Parameters[2], c)];
    }

    private static Answer[] Converted(ModelRun run, ModelInput[] to, (double, double, double) values) =>
        [run.Coefficient(to[0], values.Item1), run.Coefficient(to[1], values.Item2), run.Coefficient(to[2], values.Item3)];
}

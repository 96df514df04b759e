using System.Runtime.CompilerServices;
using Tensio.Numerics;
using Tensio.Units;
using static Tensio.Correlations.CorrelationParameter;

namespace Tensio.Correlations;

/// <summary>
/// The equation of Barsky, Kravchenko, Rudnitsky and Gurevina (2013), eq. 18: P = a exp(t/(b − c t)), with t in °C.
/// It is Antoine's equation in other parameters. Here a, the pressure at 0 °C, is in Pa; the paper prints it in kPa.
/// </summary>
public static class Barsky
{
    /// <summary>The curve of eq. 18, over the range in which the parameters hold.</summary>
    /// <exception cref="TensioException">The pole, t = b/c, is inside the range, or the pressure does not rise.</exception>
    public static VaporPressureCurve Curve(double aPascals, double b, double c, double minKelvin, double maxKelvin) =>
        (VaporPressureCurve)new BarskyCorrelation().CreateCurve([aPascals, b, c], minKelvin, maxKelvin);

    /// <summary>The two-point form, eq. 17: the pressure, in Pa, at one temperature from the pressure at another. It needs no a.</summary>
    /// <exception cref="TensioException">The pole lies between the two temperatures.</exception>
    public static double PressureFrom(double knownKelvin, double knownPascals, double b, double c, double kelvin)
    {
        double known = Celsius(knownKelvin);
        double t = Celsius(kelvin);
        Pole.RequireOutside(Physics.ZeroCelsius + (b / c), Math.Min(knownKelvin, kelvin), Math.Max(knownKelvin, kelvin));
        double ratio = Math.Exp(b * (t - known) / ((b - (c * known)) * (b - (c * t))));
        return Require.Finite(Require.Positive(knownPascals, "The known pressure") * ratio, "The pressure from these b and c");
    }

    /// <summary>The paper's starting values, eqs. 23 to 27: the b and c of the curve through a and two more points.</summary>
    /// <exception cref="TensioException">Two of the three points share a temperature or a pressure.</exception>
    public static (double B, double C) StartingValues(double aPascals, double firstKelvin, double firstPascals, double secondKelvin, double secondPascals)
    {
        // t / ln(P/a) = b - c t is a straight line in t.
        (double t1, double t2) = (Celsius(firstKelvin), Celsius(secondKelvin));
        double y1 = t1 / Math.Log(Require.Positive(firstPascals, "The first pressure") / Require.Positive(aPascals, "a"));
        double y2 = t2 / Math.Log(Require.Positive(secondPascals, "The second pressure") / aPascals);
        double c = (y1 - y2) / (t2 - t1);
        return double.IsFinite(c) && t1 != 0 && t2 != 0
            ? (y1 + (c * t1), c)
            : throw new TensioException("Barsky's starting values need two different points, neither of them at 0 °C or at the pressure a.");
    }

    /// <summary>The degree of saturation, eq. 8: a partial pressure over the saturated one. Above 1 the vapor is supersaturated.</summary>
    /// <exception cref="TensioException">A pressure is negative, or the saturated one is zero.</exception>
    public static double DegreeOfSaturation(double partialPascals, double saturatedPascals) =>
        (partialPascals == 0 ? 0 : Require.Positive(partialPascals, "The partial pressure")) / Require.Positive(saturatedPascals, "The saturated pressure");

    /// <summary>The same curve as ln(P/Pa) = A − B/(T + C), exactly.</summary>
    /// <exception cref="TensioException">c is zero: ln P is then a straight line in t, which Antoine's form cannot be.</exception>
    public static (double A, double B, double C) ToAntoine(double aPascals, double b, double c) => Require.Finite(c, "c") != 0
        ? (Math.Log(Require.Positive(aPascals, "a")) - (1 / c), Require.Finite(b, "b") / (c * c), (-b / c) - Physics.ZeroCelsius)
        : throw new TensioException("With c = 0, ln P is a straight line in t, and no Antoine coefficients give that curve.");

    /// <summary>The parameters of the curve ln(P/Pa) = A − B/(T + C), exactly.</summary>
    /// <exception cref="TensioException">The pole is so near 0 °C that the pressure there, a, is not a number.</exception>
    public static (double APascals, double B, double C) FromAntoine(double a, double b, double c)
    {
        double shift = c + Physics.ZeroCelsius;
        double atZero = Math.Exp(a - (b / shift));
        return double.IsNormal(atZero) && b != 0
            ? (atZero, shift * shift / b, -shift / b)
            : throw new TensioException("Barsky's a is the pressure at 0 °C, where this curve has no finite, positive value. Use antoine, which is the same equation.");
    }

    private static double Celsius(double kelvin) => Require.Positive(kelvin, "The temperature in K") - Physics.ZeroCelsius;
}

internal readonly struct BarskyFormula(double a, double b, double c) : IFormula
{
    private readonly double logA = Math.Log(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T celsius = kelvin - Physics.ZeroCelsius;
        return logA + (celsius / (b - (c * celsius)));
    }
}

// A free fit is made as Antoine's and converted; b and c are searched only when a parameter is fixed.
internal sealed class BarskyCorrelation() : LogCorrelation<BarskyFormula>(
    "barsky",
    "Barsky-Kravchenko-Rudnitsky-Gurevina",
    "P = a exp(t/(b - c t)), t = T - 273.15",
    Pressures,
    Factor("a", Dimension.Pressure),
    Searched("b", "K", (place, _, _, _) => Math.Pow(10, (8 * place) - 4)),
    Searched("c", "1", (place, min, max, settled) => settled[1] / (Pole.Below(place, min, max) - Physics.ZeroCelsius)))
{
    public override string Reference => "Barsky, Kravchenko, Rudnitsky and Gurevina, Vapor pressure: a new dependence of pressure on temperature (2013, in Russian), eq. 18";

    public override string Scope => "As Antoine's equation, which it is in other parameters.";

    internal override WorkedExample Example => new("benzene at its boiling point; the paper's parameters", [3336, 16.7875, -0.083411], 353.25, 101325, 1e-3);

    internal override Correlation Twin => AntoineCorrelation.Instance;

    internal override double[] FromTwin(double[] parameters)
    {
        (double a, double b, double c) = Barsky.FromAntoine(parameters[0], parameters[1], parameters[2]);
        return [a, b, c];
    }

    internal override string AsPublished(IReadOnlyList<double> parameters) => $"a = {Text.Number(parameters[0] / 1000, 8)} kPa";

    internal override double PoleKelvin(double[] parameters) => Physics.ZeroCelsius + (parameters[1] / parameters[2]);

    protected override BarskyFormula With(double[] values) => new(values[0], values[1], values[2]);
}

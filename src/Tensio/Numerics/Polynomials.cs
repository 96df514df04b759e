namespace Tensio.Numerics;

internal static class Polynomials
{
    public static double Binomial(int n, int k) => k == 0 ? 1 : Binomial(n - 1, k - 1) * n / k;

    /// <summary>The coefficients in u of a polynomial in x = scale × u + shift, the constant first.</summary>
    public static double[] Substitute(double[] coefficients, double scale, double shift) =>
    [
        .. coefficients.Select((_, power) =>
            Math.Pow(scale, power) * coefficients.Skip(power).Select((value, more) => value * Binomial(power + more, power) * Math.Pow(shift, more)).Sum()),
    ];
}

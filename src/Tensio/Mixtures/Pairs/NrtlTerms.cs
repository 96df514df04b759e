using Tensio.Mixtures.Activity;

namespace Tensio.Mixtures.Pairs;

/// <summary>
/// NRTL in eight numbers that are nearly independent, for fitting and storing: τ12 at 330 K with its two terms of <see cref="Warmth"/>,
/// the same for τ21, α at 330 K, and its change over 100 K. <see cref="ExtendedNrtl"/> has three more for each dilute end.
/// </summary>
internal static class NrtlTerms
{
    public const int Plain = 8;
    public const int Extended = 14;

    public static NrtlParameters ToParameters(ReadOnlySpan<double> terms)
    {
        static (double A, double B, double E) Expand(ReadOnlySpan<double> tau)
        {
            (double slope, double bend) = (Warmth.SlopeScale * tau[1], Warmth.BendScale * tau[2]);
            return (tau[0] - slope - (bend * (1 + Math.Log(Warmth.Center))), (slope + bend) * Warmth.Center, bend);
        }

        (double a12, double b12, double e12) = Expand(terms);
        (double a21, double b21, double e21) = Expand(terms[3..]);
        return new() { A12 = a12, B12 = b12, E12 = e12, A21 = a21, B21 = b21, E21 = e21, Alpha = Alpha(terms, Physics.ZeroCelsius), AlphaSlope = terms[7] / 100 };
    }

    public static double Alpha(ReadOnlySpan<double> terms, double kelvin) => terms[6] + (terms[7] * (kelvin - Warmth.Center) / 100);

    /// <summary>Extended terms for the components in the other order.</summary>
    public static double[] Swapped(double[] terms) => [.. terms[3..6], .. terms[..3], terms[6], terms[7], .. terms[11..], .. terms[8..11]];

    /// <summary>The same model, with room for the terms of the ends.</summary>
    public static double[] Widened(double[] terms) => [.. terms, .. new double[Extended - terms.Length]];
}

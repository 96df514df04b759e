using Tensio.Mixtures.Activity;

namespace Tensio.Mixtures.Pairs;

/// <summary>
/// NRTL in eight numbers that are nearly independent, for fitting and storing: τ12 at 330 K with its two terms of <see cref="Warmth"/>,
/// the same for τ21, α at 330 K, and its change over 100 K.
/// </summary>
internal static class NrtlTerms
{
    public const int Count = 8;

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

    public static (double Tau12, double Tau21, double G12, double G21) At(ReadOnlySpan<double> terms, in Warmth warmth)
    {
        double tau12 = terms[0] + (terms[1] * warmth.Slope) + (terms[2] * warmth.Bend), tau21 = terms[3] + (terms[4] * warmth.Slope) + (terms[5] * warmth.Bend);
        double alpha = Alpha(terms, warmth.Kelvin);
        return (tau12, tau21, Math.Exp(-alpha * tau12), Math.Exp(-alpha * tau21));
    }

    /// <summary>Q at the nodes of a <see cref="GibbsGrid"/>.</summary>
    public static void Sample(ReadOnlySpan<double> terms, in Warmth warmth, Span<double> values)
    {
        (double tau12, double tau21, double g12, double g21) = At(terms, warmth);
        for (int n = 0; n < GibbsGrid.Nodes; n++)
        {
            double x = GibbsGrid.Fractions[n];
            values[n] = (tau21 * g21 / (x + ((1 - x) * g21))) + (tau12 * g12 / (1 - x + (x * g12)));
        }
    }
}

namespace Tensio.Numerics;

/// <summary>Student's t and Fisher's F, from the incomplete beta function (NIST DLMF 8.17).</summary>
internal static class Distributions
{
    /// <summary>The t that 95 % of values lie within, on both sides.</summary>
    public static double StudentT95(double freedom) => StudentT(0.975, freedom);

    /// <summary>The t with this probability below it.</summary>
    public static double StudentT(double probability, double freedom) =>
        probability == 0.5 ? 0 : Math.CopySign(Math.Sqrt(FisherF(Math.Abs((2 * probability) - 1), 1, freedom)), probability - 0.5);

    /// <summary>The probability of a t at least this far from zero, on either side.</summary>
    public static double StudentTail(double t, double freedom) => FisherTail(t * t, 1, freedom);

    /// <summary>The F with this probability below it.</summary>
    public static double FisherF(double probability, double numeratorFreedom, double denominatorFreedom)
    {
        (double low, double high) = (-100, 100);
        while (high - low > 1e-13)
        {
            double middle = 0.5 * (low + high);
            (low, high) = FisherTail(Math.Exp(middle), numeratorFreedom, denominatorFreedom) > 1 - probability ? (middle, high) : (low, middle);
        }

        return Math.Exp(0.5 * (low + high));
    }

    /// <summary>The probability of an F at least this large.</summary>
    public static double FisherTail(double f, double numeratorFreedom, double denominatorFreedom)
    {
        if (f <= 0 || double.IsPositiveInfinity(f))
        {
            return f <= 0 ? 1 : 0;
        }

        (double a, double b) = (denominatorFreedom / 2, numeratorFreedom / 2);
        (double x, double rest) = (a / (a + (b * f)), b * f / (a + (b * f)));
        double front = Math.Exp((a * Math.Log(x)) + (b * Math.Log(rest)) + LogGamma(a + b) - LogGamma(a) - LogGamma(b));

        // The fraction converges fast only on one side of the mean; symmetry gives the other.
        return x < (a + 1) / (a + b + 2) ? front / (a * BetaFraction(x, a, b)) : 1 - (front / (b * BetaFraction(rest, b, a)));
    }

    // 1 + d1/(1 + d2/(1 + ...)) of DLMF 8.17.22, by Lentz's method.
    private static double BetaFraction(double x, double a, double b)
    {
        (double value, double numerators, double denominators) = (1, 1, 0);
        for (int step = 1; step < 10_000; step++)
        {
            int m = step / 2;
            double d = (step % 2 == 0 ? m * (b - m) : -(a + m) * (a + b + m)) * x / ((a + step - 1) * (a + step));
            denominators = 1 / (1 + (d * denominators));
            numerators = 1 + (d / numerators);
            value *= numerators * denominators;
            if (!(Math.Abs((numerators * denominators) - 1) > 1e-15))
            {
                break;
            }
        }

        return value;
    }

    // Stirling's series (DLMF 5.11.1), after stepping up to where four terms are enough.
    private static double LogGamma(double x)
    {
        double product = 1;
        for (; x < 20; x++)
        {
            product *= x;
        }

        double w = 1 / (x * x);
        double series = ((1.0 / 12) - (w * ((1.0 / 360) - (w * ((1.0 / 1260) - (w / 1680)))))) / x;
        return ((x - 0.5) * Math.Log(x)) - x + (0.5 * Math.Log(2 * Math.PI)) + series - Math.Log(product);
    }
}

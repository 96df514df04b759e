namespace Tensio.Numerics;

/// <summary>Newton's step for a small minimization, which goes downhill even where the surface is not convex.</summary>
internal static class DescentStep
{
    /// <summary>Solves (H + shift I) v = b, with the first shift of a rising series that makes the matrix positive definite.</summary>
    /// <param name="hessian">H, symmetric, by rows, scaled so that its diagonal is near 1.</param>
    /// <param name="vector">b on entry, v on return.</param>
    /// <returns>False if H holds no finite numbers.</returns>
    public static bool Solve(ReadOnlySpan<double> hessian, Span<double> vector)
    {
        int n = vector.Length;
        Span<double> lower = n <= 32 ? stackalloc double[n * n] : new double[n * n];
        double shift = 1e-13;
        while (!Factor(hessian, shift, n, lower))
        {
            shift = Math.Max(4 * shift, 1e-6);
            if (shift > 1e8)
            {
                return false;
            }
        }

        for (int i = 0; i < n; i++)
        {
            for (int k = 0; k < i; k++)
            {
                vector[i] -= lower[(i * n) + k] * vector[k];
            }

            vector[i] /= lower[(i * n) + i];
        }

        for (int i = n - 1; i >= 0; i--)
        {
            for (int k = i + 1; k < n; k++)
            {
                vector[i] -= lower[(k * n) + i] * vector[k];
            }

            vector[i] /= lower[(i * n) + i];
        }

        return true;
    }

    private static bool Factor(ReadOnlySpan<double> hessian, double shift, int n, Span<double> lower)
    {
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double sum = hessian[(i * n) + j] + (i == j ? shift : 0);
                for (int k = 0; k < j; k++)
                {
                    sum -= lower[(i * n) + k] * lower[(j * n) + k];
                }

                if (i == j && !(sum > 0))
                {
                    return false;
                }

                lower[(i * n) + j] = i == j ? Math.Sqrt(sum) : sum / lower[(j * n) + j];
            }
        }

        return true;
    }
}

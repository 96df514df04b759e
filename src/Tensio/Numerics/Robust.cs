namespace Tensio.Numerics;

/// <summary>Weights and scales that a few wild points cannot carry off. The tuning constants keep 95 % efficiency on normal errors.</summary>
internal static class Robust
{
    private const double HuberLimit = 1.345;
    private const double BisquareLimit = 4.685;

    // The standard deviation of a normal distribution over its median absolute value.
    private const double DeviationPerMedian = 1.482602218505602;

    /// <summary>Huber's weight for a residual in standard deviations: it has one minimum, and never reaches zero.</summary>
    public static double HuberWeight(double residual) => Math.Min(1, HuberLimit / Math.Abs(residual));

    /// <summary>Tukey's weight for a residual in standard deviations: zero beyond 4.685. Start it from a Huber fit.</summary>
    public static double BisquareWeight(double residual)
    {
        double inside = Math.Max(0, 1 - (residual * residual / (BisquareLimit * BisquareLimit)));
        return inside * inside;
    }

    /// <summary>The standard deviation of residuals about zero, from their median size.</summary>
    /// <param name="residuals">Left as they are.</param>
    /// <param name="fitted">How many of the smallest to pass over: a fit can make one residual zero for each parameter.</param>
    public static double Scale(ReadOnlySpan<double> residuals, int fitted = 0)
    {
        Span<double> sizes = residuals.Length <= 256 ? stackalloc double[residuals.Length] : new double[residuals.Length];
        for (int i = 0; i < sizes.Length; i++)
        {
            sizes[i] = Math.Abs(residuals[i]);
        }

        sizes.Sort();
        return DeviationPerMedian * Median(sizes[fitted..]);
    }

    /// <summary>The median; sorts the values in place.</summary>
    public static double Median(Span<double> values)
    {
        values.Sort();
        return 0.5 * (values[(values.Length - 1) / 2] + values[values.Length / 2]);
    }
}

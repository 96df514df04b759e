using Tensio.Numerics;
using Tensio.Substances;

namespace Tensio.Evaluator.Regression;

/// <summary>
/// Tait's equation through one publication's densities under pressure, which carries them to the saturation line.
/// The saturated density is cubic in T, and the logarithm of the compressibility quadratic in ln τ.
/// </summary>
internal sealed class TaitFit
{
    private const int Rounds = 10;
    private const int DensityTerms = 4, CompressibilityTerms = 3, Tait = DensityTerms + CompressibilityTerms, Terms = Tait + 1;
    private const double LeastScatter = 1e-4;

    // The errors along an isotherm are not independent, so a long table counts as this many points.
    private const double IndependentPoints = 25;

    // What is expected of each coefficient, and its standard deviation.
    private static readonly (double Value, double Deviation)[] Expected =
        [(7, 10), (-0.1, 0.1), (0, 0.02), (0, 0.01), (-20.7, 3), (-1.7, 0.6), (0, 0.3), (Math.Log(Compression.Usual.Tait), 0.1)];

    private readonly double[] coefficients = [.. Expected.Select(one => one.Value)];
    private readonly double criticalKelvin;
    private readonly double centerKelvin;
    private readonly LeastSquares squares;

    /// <param name="points">Each with its pressure above the vapor pressure, and its density.</param>
    /// <param name="criticalKelvin">The critical temperature or its stand-in.</param>
    public TaitFit(IReadOnlyList<(double Kelvin, double Excess, double Density)> points, double criticalKelvin)
    {
        this.criticalKelvin = criticalKelvin;
        centerKelvin = points.Average(point => point.Kelvin);
        coefficients[0] = Math.Log(points.Min(point => point.Density));
        squares = new LeastSquares(points.Count + Terms, Terms);
        double[] step = new double[Terms];
        for (int round = 0; round < Rounds; round++)
        {
            (double Residual, double[] Slopes)[] rows = [.. points.Select(Linearized)];
            Scatter = Math.Max(LeastScatter, 1.5 * Robust.Median([.. rows.Select(row => Math.Abs(row.Residual))]));
            double weight = Math.Min(1, IndependentPoints / points.Count) / Math.Pow(round < 3 ? Math.Min(Scatter, 1e-3) : Scatter, 2);
            for (int i = 0; i < rows.Length; i++)
            {
                squares.SetRow(i, rows[i].Slopes, rows[i].Residual, weight / (1 + Math.Pow(rows[i].Residual / (3 * Scatter), 2)));
            }

            for (int term = 0; term < Terms; term++)
            {
                double[] unit = new double[Terms];
                unit[term] = 1;
                squares.SetRow(rows.Length + term, unit, Expected[term].Value - coefficients[term], Math.Pow(Expected[term].Deviation, -2));
            }

            if (!squares.Solve(step))
            {
                Scatter = double.PositiveInfinity;
                return;
            }

            double damping = 1 / Math.Max(1, step.Max(Math.Abs));
            for (int term = 0; term < Terms; term++)
            {
                coefficients[term] += damping * step[term];
            }
        }
    }

    /// <summary>The standard deviation of ln ρ about the fit; infinite if there is none.</summary>
    public double Scatter { get; }

    /// <summary>The saturated liquid's density, and the standard deviation of its logarithm.</summary>
    public (double Value, double Deviation) Density(double kelvin) => Read(DensityPowers(kelvin));

    /// <summary>The same for its compressibility.</summary>
    public (double Value, double Deviation) Compressibility(double kelvin) => Read(CompressibilityPowers(kelvin));

    private (double Value, double Deviation) Read(double[] powers) => (Math.Exp(LeastSquares.Dot(powers, coefficients)), Math.Sqrt(squares.Variance(powers)));

    private double[] DensityPowers(double kelvin)
    {
        double x = (kelvin - centerKelvin) / (0.17 * criticalKelvin);
        return [1, x, x * x, x * x * x, 0, 0, 0, 0];
    }

    private double[] CompressibilityPowers(double kelvin)
    {
        double x = Math.Log((criticalKelvin - kelvin) / (criticalKelvin - centerKelvin));
        return [0, 0, 0, 0, 1, x, x * x, 0];
    }

    private (double Residual, double[] Slopes) Linearized((double Kelvin, double Excess, double Density) point)
    {
        (double[] slopes, double[] powers) = (DensityPowers(point.Kelvin), CompressibilityPowers(point.Kelvin));
        (double tait, double compressibility) = (Math.Exp(coefficients[Tait]), Math.Exp(LeastSquares.Dot(powers, coefficients)));
        double shrinkage = Math.Min(0.9, Compression.Shrinkage(tait, compressibility, point.Excess));
        double residual = Math.Log(point.Density * (1 - shrinkage)) - LeastSquares.Dot(slopes, coefficients);
        double byCompressibility = tait * compressibility * point.Excess / (tait + (compressibility * point.Excess));
        for (int term = DensityTerms; term < Tait; term++)
        {
            slopes[term] = powers[term] * byCompressibility / (1 - shrinkage);
        }

        slopes[Tait] = (shrinkage - byCompressibility) / (1 - shrinkage);
        return (residual, slopes);
    }
}

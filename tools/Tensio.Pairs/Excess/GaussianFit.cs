namespace Tensio.Pairs.Excess;

/// <summary>Linear least squares under a normal prior about zero. The rows are summed once, and then solved under many priors.</summary>
internal sealed class GaussianFit(int size)
{
    private readonly double[] normal = new double[size * size];
    private readonly double[] right = new double[size];
    private double squares;

    /// <summary>Adds an equation whose weight is 1/variance.</summary>
    public void Add(ReadOnlySpan<double> row, double target, double weight)
    {
        squares += weight * target * target;
        for (int i = 0; i < size; i++)
        {
            if (row[i] != 0)
            {
                double factor = weight * row[i];
                right[i] += factor * target;
                for (int j = 0; j <= i; j++)
                {
                    normal[(i * size) + j] += factor * row[j];
                }
            }
        }
    }

    /// <summary>Cholesky's method, on unknowns that are scaled by their prior deviations.</summary>
    public Posterior Solve(double[] deviations)
    {
        double[] lower = new double[size * size], half = new double[size];
        double surprise = squares;
        for (int i = 0; i < size; i++)
        {
            Span<double> line = lower.AsSpan(i * size, i + 1);
            for (int j = 0; j <= i; j++)
            {
                double value = (normal[(i * size) + j] * deviations[i] * deviations[j]) - Numerics.LeastSquares.Dot(line[..j], lower.AsSpan(j * size, j));
                line[j] = j < i ? value / lower[(j * size) + j] : Math.Sqrt(1 + Math.Max(0, value));
            }

            half[i] = ((right[i] * deviations[i]) - Numerics.LeastSquares.Dot(line[..i], half.AsSpan(0, i))) / line[i];
            surprise += (2 * Math.Log(line[i])) - (half[i] * half[i]);
        }

        return new(lower, half, deviations, surprise);
    }

    /// <summary>What is known of the unknowns after the fit.</summary>
    internal sealed class Posterior(double[] lower, double[] half, double[] deviations, double surprise)
    {
        /// <summary>−2 ln of the evidence, but for what no prior changes.</summary>
        public double Surprise => surprise;

        public double[] Mean()
        {
            int size = half.Length;
            double[] mean = [.. half];
            for (int i = size - 1; i >= 0; i--)
            {
                mean[i] /= lower[(i * size) + i];
                for (int j = 0; j < i; j++)
                {
                    mean[j] -= lower[(i * size) + j] * mean[i];
                }
            }

            return [.. mean.Zip(deviations, (value, deviation) => value * deviation)];
        }

        /// <summary>The variance of a weighted sum of the unknowns.</summary>
        public double Variance(ReadOnlySpan<double> weights)
        {
            int size = half.Length;
            double[] solved = new double[size];
            for (int i = 0; i < size; i++)
            {
                solved[i] = ((weights[i] * deviations[i]) - Numerics.LeastSquares.Dot(lower.AsSpan(i * size, i), solved.AsSpan(0, i))) / lower[(i * size) + i];
            }

            return Numerics.LeastSquares.Dot(solved, solved);
        }
    }
}

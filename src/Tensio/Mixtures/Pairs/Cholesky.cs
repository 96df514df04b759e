namespace Tensio.Mixtures.Pairs;

/// <summary>A small symmetric, positive matrix as L Lᵀ. If it is not positive, its solutions are NaN.</summary>
internal sealed class Cholesky
{
    private readonly double[] lower;
    private readonly int size;

    /// <param name="matrix">By rows; only the lower triangle is read, and it is overwritten.</param>
    /// <param name="size">The number of rows.</param>
    public Cholesky(double[] matrix, int size)
    {
        (lower, this.size) = (matrix, size);
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double rest = lower[(i * size) + j];
                for (int k = 0; k < j; k++)
                {
                    rest -= lower[(i * size) + k] * lower[(j * size) + k];
                }

                lower[(i * size) + j] = i == j ? Math.Sqrt(rest) : rest / lower[(j * size) + j];
            }
        }
    }

    /// <summary>Multiplies by the inverse of L, which makes errors with this covariance independent.</summary>
    public void Whiten(Span<double> vector)
    {
        for (int i = 0; i < size; i++)
        {
            for (int k = 0; k < i; k++)
            {
                vector[i] -= lower[(i * size) + k] * vector[k];
            }

            vector[i] /= lower[(i * size) + i];
        }
    }

    public void Solve(Span<double> vector)
    {
        Whiten(vector);
        for (int i = size - 1; i >= 0; i--)
        {
            for (int k = i + 1; k < size; k++)
            {
                vector[i] -= lower[(k * size) + i] * vector[k];
            }

            vector[i] /= lower[(i * size) + i];
        }
    }
}

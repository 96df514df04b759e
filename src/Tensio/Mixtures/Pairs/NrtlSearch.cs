using Tensio.Numerics;

namespace Tensio.Mixtures.Pairs;

/// <summary>Levenberg and Marquardt's search for the <see cref="NrtlTerms"/> with the least sum of squares.</summary>
/// <param name="rows">The number of residuals.</param>
/// <param name="residuals">Writes them, given the terms.</param>
internal sealed class NrtlSearch(int rows, Action<double[], double[]> residuals)
{
    private const int Count = NrtlTerms.Count;
    private const double Nudge = 1e-6;

    private readonly double[] slopes = new double[Count * rows];
    private double[] here = new double[rows];
    private double[] there = new double[rows];

    /// <summary>JᵀJ at the last step, whose inverse is the covariance of the terms.</summary>
    public double[] Curvature { get; } = new double[Count * Count];

    /// <summary>Moves the terms downhill, and returns their sum of squares.</summary>
    public double Improve(double[] terms, int mostSteps)
    {
        residuals(terms, here);
        double cost = LeastSquares.Dot(here, here), damping = 1e-3;
        double[] downhill = new double[Count];
        for (int step = 0; step < mostSteps; step++)
        {
            Linearize(terms, downhill);
            double before = cost;
            for (; cost == before && damping < 1e6; damping *= cost < before ? 0.2 : 5)
            {
                double[] trial = Step(terms, downhill, damping);
                residuals(trial, there);
                if (LeastSquares.Dot(there, there) is double lower && lower < cost)
                {
                    (cost, here, there) = (lower, there, here);
                    trial.CopyTo(terms, 0);
                }
            }

            if (!(before - cost > 1e-3 + (1e-4 * cost)))
            {
                break;
            }
        }

        return cost;
    }

    private double[] Step(double[] terms, double[] downhill, double damping)
    {
        double[] matrix = (double[])Curvature.Clone(), trial = (double[])downhill.Clone();
        for (int i = 0; i < Count; i++)
        {
            matrix[(i * Count) + i] *= 1 + damping;
        }

        new Cholesky(matrix, Count).Solve(trial);
        for (int i = 0; i < Count; i++)
        {
            trial[i] += terms[i];
        }

        return trial;
    }

    private void Linearize(double[] terms, double[] downhill)
    {
        for (int i = 0; i < Count; i++)
        {
            double kept = terms[i];
            terms[i] += Nudge;
            residuals(terms, there);
            terms[i] = kept;
            Span<double> column = slopes.AsSpan(i * rows, rows);
            for (int row = 0; row < column.Length; row++)
            {
                column[row] = (there[row] - here[row]) * (1 / Nudge);
            }

            downhill[i] = -LeastSquares.Dot(column, here);
            for (int j = 0; j <= i; j++)
            {
                Curvature[(i * Count) + j] = LeastSquares.Dot(column, slopes.AsSpan(j * rows, rows));
            }
        }
    }
}

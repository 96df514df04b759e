using Tensio.Numerics;

namespace Tensio.Mixtures.Pairs;

/// <summary>A pair's <see cref="NrtlTerms"/>: the plain ones, which any simulator takes, and extended ones where the plain fall short.</summary>
internal sealed record NrtlFit(double[] Plain, double[]? Extended)
{
    public double[] Best => Extended ?? Plain;
}

/// <summary>Levenberg and Marquardt's search for the <see cref="NrtlTerms"/> with the least sum of squares.</summary>
/// <param name="rows">The number of residuals.</param>
/// <param name="residuals">Writes them, given the terms.</param>
internal sealed class NrtlSearch(int rows, Action<double[], double[]> residuals)
{
    /// <summary>By how much the terms of the ends must lower the sum of squares to be kept.</summary>
    public const double ClearGain = 8;

    private const double Nudge = 1e-6;

    private readonly double[] slopes = new double[NrtlTerms.Extended * rows];
    private double[] here = new double[rows];
    private double[] there = new double[rows];

    /// <summary>JᵀJ at the last step, whose inverse is the covariance of the terms.</summary>
    public double[] Curvature { get; private set; } = [];

    /// <summary>Moves the terms downhill, and returns their sum of squares.</summary>
    public double Improve(double[] terms, int mostSteps)
    {
        residuals(terms, here);
        double cost = LeastSquares.Dot(here, here), damping = 1e-3;
        double[] downhill = new double[terms.Length];
        Curvature = new double[terms.Length * terms.Length];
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

    /// <summary>The plain terms that fit best, from some starts, and the extended ones if those fit clearly better.</summary>
    public NrtlFit Choose(double[] extended, double cost, List<double[]> plainStarts)
    {
        (double[] plain, double least) = (plainStarts[0], double.MaxValue);
        foreach (double[] start in plainStarts)
        {
            double[] terms = start[..NrtlTerms.Plain];
            (plain, least) = Improve(terms, 25) is double own && own < least ? (terms, own) : (plain, least);
        }

        return new(plain, least - cost > ClearGain ? extended : null);
    }

    private double[] Step(double[] terms, double[] downhill, double damping)
    {
        double[] matrix = (double[])Curvature.Clone(), trial = (double[])downhill.Clone();
        for (int i = 0; i < terms.Length; i++)
        {
            matrix[(i * terms.Length) + i] *= 1 + damping;
        }

        new Cholesky(matrix, terms.Length).Solve(trial);
        for (int i = 0; i < terms.Length; i++)
        {
            trial[i] += terms[i];
        }

        return trial;
    }

    private void Linearize(double[] terms, double[] downhill)
    {
        for (int i = 0; i < terms.Length; i++)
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
                Curvature[(i * terms.Length) + j] = LeastSquares.Dot(column, slopes.AsSpan(j * rows, rows));
            }
        }
    }
}

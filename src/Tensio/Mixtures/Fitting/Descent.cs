using Tensio.Numerics;

namespace Tensio.Mixtures.Fitting;

/// <summary>Levenberg and Marquardt's method inside a box, for a few parameters of about the size 1, with slopes by differences.</summary>
/// <param name="rows">How many residuals there are.</param>
/// <param name="free">The places of the parameters that may move.</param>
/// <param name="limits">The box, for every parameter.</param>
/// <param name="residuals">Writes the residuals of some parameters.</param>
internal sealed class Descent(int rows, int[] free, (double Low, double High)[] limits, Action<double[], double[]> residuals)
{
    public const double Nudge = 1e-6;

    private const int MostSteps = 300;

    private readonly double[] slopes = new double[rows * free.Length];
    private readonly double[] normal = new double[free.Length * (free.Length + 1)];
    private double[] current = new double[rows], trial = new double[rows];

    /// <summary>Moves the parameters to a minimum, and returns the sum of squares there; infinity if there is none.</summary>
    /// <param name="parameters">The start, and then the minimum.</param>
    /// <param name="tolerance">The share of the sum by which a step must lower it for the search to go on.</param>
    /// <param name="isKnown">Given the parameters and their sum, says whether they lead to a minimum that was found before.</param>
    public double Improve(double[] parameters, double tolerance, Func<double[], double, bool>? isKnown = null)
    {
        (double cost, double damping, double[] next) = (Cost(parameters, current), 1e-2, [.. parameters]);
        Span<double> step = stackalloc double[free.Length];
        for (int count = 0; count < MostSteps && cost is > 1e-20 and < double.MaxValue && isKnown?.Invoke(parameters, cost) != true; count++)
        {
            Differentiate(parameters);
            double lower = double.PositiveInfinity;
            for (double growth = 2; !(lower < cost); (damping, growth) = (damping * growth, 2 * growth))
            {
                double promised = Solve(parameters, damping, step);
                if (damping > 1e12 || promised <= 1e-3 * tolerance * cost)
                {
                    return cost;
                }

                for (int k = 0; k < free.Length; k++)
                {
                    next[free[k]] = Math.Clamp(parameters[free[k]] + step[k], limits[free[k]].Low, limits[free[k]].High);
                }

                if ((lower = Cost(next, trial)) < cost)
                {
                    double gain = (2 * (cost - lower) / promised) - 1;
                    damping = Math.Max(damping * Math.Max(0.1, 1 - (gain * gain * gain)), 1e-12);
                    break;
                }
            }

            next.CopyTo(parameters, 0);
            (current, trial, double fall, cost) = (trial, current, cost - lower, lower);
            if (fall <= tolerance * cost && damping < 1e-3)
            {
                break;
            }
        }

        return cost;
    }

    /// <summary>The problem made linear at a minimum, for variances; null if the residuals do not decide every parameter.</summary>
    public LeastSquares? Linearized(double[] parameters)
    {
        Cost(parameters, current);
        Differentiate(parameters);
        var linear = new LeastSquares(rows, free.Length);
        for (int k = 0; k < free.Length; k++)
        {
            Slope(k).CopyTo(linear.Column(k));
        }

        return linear.Solve(stackalloc double[free.Length]) ? linear : null;
    }

    private Span<double> Slope(int k) => slopes.AsSpan(k * rows, rows);

    private double Cost(double[] parameters, double[] room)
    {
        residuals(parameters, room);
        return LeastSquares.Dot(room, room) is < double.MaxValue and double cost ? cost : double.PositiveInfinity;
    }

    // Also fills the lower half of J'J, with −J'r after each row.
    private void Differentiate(double[] parameters)
    {
        int n = free.Length;
        for (int k = 0; k < n; k++)
        {
            double kept = parameters[free[k]];
            parameters[free[k]] += Nudge;
            residuals(parameters, trial);
            parameters[free[k]] = kept;
            Span<double> slope = Slope(k);
            for (int row = 0; row < slope.Length; row++)
            {
                slope[row] = (trial[row] - current[row]) * (1 / Nudge);
            }

            for (int j = 0; j <= k; j++)
            {
                normal[(k * (n + 1)) + j] = LeastSquares.Dot(slope, Slope(j));
            }

            normal[(k * (n + 1)) + n] = -LeastSquares.Dot(slope, current);
        }
    }

    // The damped step by Cholesky's method, and the fall that it promises. A parameter that presses on its limit stays there.
    private double Solve(double[] parameters, double damping, Span<double> step)
    {
        (int n, double size, double promised) = (free.Length, 0, 0);
        Span<double> factor = stackalloc double[n * n];
        for (int k = 0; k < n; k++)
        {
            size = Math.Max(size, normal[(k * (n + 1)) + k]);
        }

        for (int k = 0; k < n; k++)
        {
            double push = step[k] = normal[(k * (n + 1)) + n];
            bool held = push > 0 ? parameters[free[k]] >= limits[free[k]].High : parameters[free[k]] <= limits[free[k]].Low;
            for (int j = 0; j <= k; j++)
            {
                double sum = normal[(k * (n + 1)) + j] - LeastSquares.Dot(factor.Slice(k * n, j), factor.Slice(j * n, j));
                factor[(k * n) + j] = j < k ? sum / factor[(j * n) + j] : held ? 1e100 : Math.Sqrt(sum + (damping * size) + 1e-100);
            }

            step[k] = (push - LeastSquares.Dot(factor.Slice(k * n, k), step[..k])) / factor[(k * n) + k];
        }

        for (int k = n - 1; k >= 0; k--)
        {
            for (int j = k + 1; j < n; j++)
            {
                step[k] -= factor[(j * n) + k] * step[j];
            }

            step[k] /= factor[(k * n) + k];
            promised += step[k] * (normal[(k * (n + 1)) + n] + (damping * size * step[k]));
        }

        return promised;
    }
}

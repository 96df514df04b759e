using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>The best parameters for one set of weights.</summary>
/// <param name="Parameters">All of the equation's, fixed ones too.</param>
/// <param name="Places">Where in its range, from 0 to 1, each searched parameter ended.</param>
/// <param name="Weights">One a row; zero for a point that was left out.</param>
/// <param name="SumOfSquares">The objective.</param>
internal sealed record Solution(double[] Parameters, double[] Places, double[] Weights, double SumOfSquares)
{
    public bool IsAtLimit(int level) => level < Places.Length && Places[level] is < 1e-3 or > 1 - 1e-3;
}

/// <summary>
/// Finds the global minimum by variable projection. No equation has more than two parameters that enter nonlinearly:
/// their whole range is scanned, and at each place linear algebra gives the rest. So it needs no starting values.
/// </summary>
internal sealed class Solver
{
    // A product of two such factors still fits in a double.
    private const double LargestLogFactor = 300;
    private const double Converged = 1e-13;

    // Where the objective is far above the lowest so far, a rough value of it will do.
    private const double FarAbove = 2;
    private const double Rough = 1e-2;

    // Where the searched parameters of ordinary liquids lie.
    private const double UsualPlace = 0.55;

    private readonly FitProblem problem;
    private readonly LinearTerms terms;
    private readonly LeastSquares system;
    private readonly double[] weights;
    private readonly double[] roots;
    private readonly double[] parameters;
    private readonly double[] places;
    private readonly double[] coefficients;
    private double lowest = double.PositiveInfinity;

    private Solver(FitProblem problem, double[] weights)
    {
        (this.problem, this.weights) = (problem, weights);
        terms = new LinearTerms(problem, problem.Kelvin);
        system = new LeastSquares(problem.Rows, problem.Linear.Length, problem.Exact);
        roots = Array.ConvertAll(weights, Math.Sqrt);
        parameters = [.. problem.Settled];
        places = new double[problem.Searched.Length];
        coefficients = new double[problem.Linear.Length];
    }

    /// <returns>Null if the rows do not decide the parameters.</returns>
    public static Solution? Solve(FitProblem problem, double[] weights) => new Solver(problem, weights).Solve();

    /// <summary>The solution with more rows left out.</summary>
    public static Solution? Without(FitProblem problem, Solution solution, params ReadOnlySpan<int> rows)
    {
        double[] weights = [.. solution.Weights];
        foreach (int row in rows)
        {
            weights[row] = 0;
        }

        return Solve(problem, weights);
    }

    private Solution? Solve()
    {
        for (int level = 0; level < places.Length; level++)
        {
            Move(level, UsualPlace);
        }

        lowest = Project();
        for (int level = 0; level < places.Length; level++)
        {
            Move(level, Search(level).Place);
        }

        double sum = Project();
        for (int term = 0; term < coefficients.Length; term++)
        {
            int index = problem.Linear[term];
            parameters[index] = problem.IsFactor(index) ? Math.Exp(coefficients[term]) : coefficients[term];
        }

        return double.IsFinite(sum) ? new Solution(parameters, places, weights, sum) : null;
    }

    private GlobalMinimum.Trial Search(int level) => GlobalMinimum.Of(place =>
    {
        Move(level, place);
        return level + 1 < places.Length ? Search(level + 1).Value : Project();
    });

    private void Move(int level, double place)
    {
        places[level] = place;
        parameters[problem.Searched[level]] = problem.SearchedValue(level, place, parameters);
    }

    // The least objective that the linear coefficients can reach; infinite where they cannot be found.
    private double Project()
    {
        problem.Options.Cancellation.ThrowIfCancellationRequested();
        double pole = problem.Correlation.PoleKelvin(parameters);
        if (pole >= problem.MinKelvin && pole <= problem.MaxKelvin)
        {
            return double.PositiveInfinity;
        }

        if (problem.Options.Objective == Objective.Linearized)
        {
            for (int row = 0; row < roots.Length; row++)
            {
                roots[row] = Math.Sqrt(weights[row]) * problem.Lever(parameters, problem.Kelvin[row]);
            }
        }

        terms.Evaluate(parameters);
        double[] measured = problem.Correlation.IsLogLinear ? problem.Logs : problem.Values;
        double sum = problem.IsAbsolute == problem.Correlation.IsLogLinear ? Iterate(measured) : Regress(measured, roots);
        for (int term = 0; term < coefficients.Length; term++)
        {
            if (Math.Abs(coefficients[term]) > LargestLogFactor && problem.IsFactor(problem.Linear[term]))
            {
                return double.PositiveInfinity;
            }
        }

        lowest = Math.Min(lowest, sum);
        return sum;
    }

    private double Regress(double[] targets, double[] rowFactors)
    {
        for (int term = 0; term < coefficients.Length; term++)
        {
            ReadOnlySpan<double> values = terms.Column(term);
            Span<double> column = system.Column(term);
            for (int row = 0; row < column.Length; row++)
            {
                column[row] = values[row] * rowFactors[row];
            }
        }

        Span<double> target = system.Target;
        ReadOnlySpan<double> rest = terms.Rest;
        for (int row = 0; row < target.Length; row++)
        {
            target[row] = (targets[row] - rest[row]) * rowFactors[row];
        }

        return system.Solve(coefficients) ? system.SumOfSquares : double.PositiveInfinity;
    }

    // Gauss-Newton steps, halved where they overshoot, for an objective on another scale than the one the equation is linear on.
    private double Iterate(double[] measured)
    {
        (double[] predicted, double[] targets, double[] factors) = ([.. measured], [.. measured], [.. roots]);
        double[] previous = new double[coefficients.Length];
        double least = double.PositiveInfinity;
        for (int round = 0; round < 200; round++)
        {
            for (int row = problem.Exact; row < problem.Rows; row++)
            {
                double gain = problem.Gain(predicted[row]);
                (targets[row], factors[row]) = roots[row] * gain is > 0 and double factor ? (predicted[row] + (problem.Residual(row, predicted[row]) / gain), factor) : (0, 0);
            }

            double sum = double.IsFinite(Regress(targets, factors)) ? SumOfSquares(predicted) : double.NaN;
            for (int halving = 0; halving < 12 && round > 0 && !(sum <= least * (1 + 1e-9)); halving++)
            {
                for (int term = 0; term < previous.Length; term++)
                {
                    coefficients[term] = 0.5 * (coefficients[term] + previous[term]);
                }

                sum = SumOfSquares(predicted);
            }

            if (!(sum < least * (1 - (least > FarAbove * lowest ? Rough : Converged))))
            {
                break;
            }

            least = sum;
            coefficients.CopyTo(previous, 0);
        }

        previous.CopyTo(coefficients, 0);
        return least;
    }

    private double SumOfSquares(double[] predicted)
    {
        terms.Combine(coefficients, predicted);
        double sum = 0;
        for (int row = problem.Exact; row < problem.Rows; row++)
        {
            double residual = roots[row] > 0 ? roots[row] * problem.Residual(row, predicted[row]) : 0;
            sum += residual * residual;
        }

        return sum;
    }
}

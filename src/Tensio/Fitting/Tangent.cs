using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>A fit made linear about its solution. Covariances, bands and leverages all follow from it; each is for residuals of variance 1.</summary>
internal sealed class Tangent
{
    private const double PlaceStep = 1e-3;
    private const double RelativeStep = 1e-6;

    private readonly FitProblem problem;
    private readonly Solution solution;
    private readonly int[] levels;
    private readonly LeastSquares system;

    // One row a point: the derivatives of its standardized residual.
    private readonly double[][] rows;

    private Tangent(FitProblem problem, Solution solution, int[] levels)
    {
        (this.problem, this.solution, this.levels) = (problem, solution, levels);
        Parameters = [.. problem.Linear, .. levels.Select(level => problem.Searched[level])];
        rows = Gradients(problem.Kelvin);
        system = new LeastSquares(problem.Rows, Parameters.Length, problem.Exact);
        double[] predicted = problem.Predict(solution.Parameters);
        for (int row = 0; row < rows.Length; row++)
        {
            double factor = solution.Weights[row] == 0 ? 0 : Math.Sqrt(solution.Weights[row]) * problem.Gain(predicted[row]) * problem.Lever(solution.Parameters, problem.Kelvin[row]);
            rows[row] = Array.ConvertAll(rows[row], derivative => factor * derivative);
            system.SetRow(row, rows[row], 0);
        }
    }

    /// <summary>The parameters that the derivatives are taken by, in their order. For a factor it is its logarithm.</summary>
    public int[] Parameters { get; }

    /// <summary>Where the data cannot tell a searched parameter from the others, it is held fixed; null if that does not help.</summary>
    public static Tangent? Of(FitProblem problem, Solution solution)
    {
        // An exponent at the end of its range is held there by the range, not by the data.
        int[] levels = [.. Enumerable.Range(0, problem.Searched.Length).Where(level => !(solution.IsAtLimit(level) && problem.IsExponent(level)))];
        for (int searched = levels.Length; searched >= 0; searched--)
        {
            var tangent = new Tangent(problem, solution, levels[..searched]);
            if (tangent.system.Solve(new double[tangent.Parameters.Length]))
            {
                return tangent;
            }
        }

        return null;
    }

    /// <summary>How far a row's own value pulls its fitted value, from 0 to 1.</summary>
    public double Leverage(int row) => system.Variance(rows[row]);

    public ReadOnlySpan<double> Row(int row) => rows[row];

    public double Variance(double[] gradient) => system.Variance(gradient);

    /// <summary>The covariance of all the equation's parameters: zero for a fixed one, NaN for one that the data do not decide.</summary>
    public double[,] Covariance()
    {
        double[,] free = system.Covariance();
        int count = solution.Parameters.Length;
        double[,] all = new double[count, count];
        double Scale(int index) => problem.IsFactor(index) ? solution.Parameters[index] : 1;
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
            {
                (int row, int column) = (Array.IndexOf(Parameters, i), Array.IndexOf(Parameters, j));
                all[i, j] = row >= 0 && column >= 0 ? free[row, column] * Scale(i) * Scale(j)
                    : double.IsNaN(problem.Settled[i]) && double.IsNaN(problem.Settled[j]) ? double.NaN : 0;
            }
        }

        return all;
    }

    /// <summary>The derivatives of the prediction by the parameters, at each temperature.</summary>
    public double[][] Gradients(params double[] kelvin)
    {
        var terms = new LinearTerms(problem, kelvin);
        terms.Evaluate([.. solution.Parameters]);
        double[][] columns =
        [
            .. Enumerable.Range(0, problem.Linear.Length).Select(term => terms.Column(term).ToArray()),
            .. levels.Select(level => Secant(level, kelvin)),
        ];
        return [.. kelvin.Select((_, row) => Array.ConvertAll(columns, column => column[row]))];
    }

    // A step along the search range stays where the equation is defined, and grows where the parameter has little effect.
    private double[] Secant(int level, double[] kelvin)
    {
        int index = problem.Searched[level];
        (double Value, double[] Predicted) Stepped(int side)
        {
            double[] parameters = [.. solution.Parameters];
            parameters[index] = solution.Places.Length == 0
                ? parameters[index] * (1 + (side * RelativeStep))
                : problem.SearchedValue(level, Math.Clamp(solution.Places[level] + (side * PlaceStep), 0, 1), parameters);
            double[] predicted = new double[kelvin.Length];
            problem.Correlation.Predict(parameters, kelvin, predicted);
            return (parameters[index], predicted);
        }

        var (below, above) = (Stepped(-1), Stepped(1));
        return [.. below.Predicted.Zip(above.Predicted, (low, high) => (high - low) / (above.Value - below.Value))];
    }
}

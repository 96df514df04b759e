namespace Tensio.Fitting;

/// <summary>How well a fit predicts the points at each temperature when it is made without them.</summary>
internal static class LeaveOneOut
{
    // Points times temperatures. With more, no temperature moves the curve far, and its leverage tells the result without a new fit.
    private const int MostRefitted = 900;

    /// <summary>The weighted root mean square on the objective's scale; for a robust fit, the mean size. NaN if a temperature cannot be spared.</summary>
    public static double Error(FitProblem problem, Solution solution, Tangent? tangent)
    {
        int[][] settings = problem.Given.Repeats.Settings;
        if (Weighting.Freedom(problem, solution) < 1 || settings.Length <= problem.Unknowns)
        {
            return double.NaN;
        }

        double[] weights = solution.Weights;
        double[] predicted = problem.Predict(solution.Parameters);
        double[] missed = new double[problem.Rows];
        foreach (int[] setting in settings)
        {
            int[] rows = Array.ConvertAll(setting, point => problem.Exact + point);
            double weight = rows.Sum(row => weights[row]);
            if (weight > 0 && (long)problem.Data.Points.Count * settings.Length <= MostRefitted)
            {
                double[]? others = Solver.Without(problem, solution, rows) is Solution other ? problem.Predict(other.Parameters) : null;
                Array.ForEach(rows, row => missed[row] = problem.Residual(row, others?[row] ?? double.NaN));
                continue;
            }

            double leverage = rows.Sum(row => tangent?.Leverage(row) ?? double.NaN);
            double pull = weight > 0 ? rows.Sum(row => weights[row] * problem.Residual(row, predicted[row])) / weight * leverage / (1 - leverage) : 0;
            Array.ForEach(rows, row => missed[row] = problem.Residual(row, predicted[row]) + pull);
        }

        // Each equation may reject other points, so a robust fit is judged on all of them, by a measure that a wild one does not rule.
        IEnumerable<int> all = Enumerable.Range(problem.Exact, problem.Data.Points.Count);
        return problem.Options.Robust
            ? all.Average(row => Math.Abs(missed[row]))
            : Math.Sqrt(all.Sum(row => weights[row] * missed[row] * missed[row]) / all.Sum(row => weights[row]));
    }
}

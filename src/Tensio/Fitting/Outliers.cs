using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>Finds the points that the others contradict, by leaving out the worst in turn and testing how far the objective falls.</summary>
internal static class Outliers
{
    // The chance that clean data have a point flagged, shared among all their points.
    private const double FalseAlarm = 0.01;
    private const int LeastFreedomLeft = 3;

    // Among more points the median residual tells the scatter, and the outliers can go all at once.
    private const int MostPointsInTurn = 50;
    private const int Sweeps = 3;

    // Residuals below this, relatively, are rounding.
    private const double Rounding = 1e-7;

    public static bool IsExact(FitProblem problem, Solution solution)
    {
        double[] predicted = problem.Predict(solution.Parameters);
        return Enumerable.Range(0, problem.Rows).All(row => solution.Weights[row] == 0 || Math.Abs((problem.ValueOf(predicted[row]) / problem.Values[row]) - 1) < Rounding);
    }

    /// <summary>The solution in which the outliers have no weight.</summary>
    public static Solution Remove(FitProblem problem, Solution solution) =>
        problem.Data.Points.Count > MostPointsInTurn ? RemoveTogether(problem, solution) : RemoveInTurn(problem, solution);

    private static Solution RemoveTogether(FitProblem problem, Solution solution)
    {
        // A median is as rough as a standard deviation from a third of the points.
        int count = problem.Data.Points.Count;
        double deviations = Distributions.StudentT(1 - (FalseAlarm / count / 2), count / 3.0);
        Solution current = solution;
        for (int sweep = 0; sweep < Sweeps && !IsExact(problem, current); sweep++)
        {
            double[] residuals = Weighting.Standardized(problem, current.Parameters, solution.Weights);
            double limit = deviations * Robust.Scale(residuals.AsSpan(problem.Exact), problem.Unknowns);
            double[] weights = [.. solution.Weights.Select((weight, row) => Math.Abs(residuals[row]) > limit ? 0 : weight)];
            if (weights.SequenceEqual(current.Weights) || Solver.Solve(problem, weights) is not Solution next)
            {
                break;
            }

            current = next;
        }

        return current;
    }

    private static Solution RemoveInTurn(FitProblem problem, Solution solution)
    {
        (Solution clean, Solution current) = (solution, solution);
        int most = Math.Max(problem.Data.Points.Count / 5, 1);

        // One outlier can hide another, so the search goes on for one step past a point that passes.
        for (int removed = 0, passed = 0; removed < most && passed < 2; removed++)
        {
            int freedom = Weighting.Freedom(problem, current) - 1;
            if (freedom < LeastFreedomLeft || IsExact(problem, current) || WithoutWorst(problem, current) is not Solution next)
            {
                break;
            }

            double f = (current.SumOfSquares - next.SumOfSquares) / (next.SumOfSquares / freedom);
            bool outlier = Distributions.FisherTail(f, 1, freedom) < FalseAlarm / problem.Data.Points.Count / (passed == 0 ? 1 : 10);
            (clean, passed, current) = outlier ? (next, 0, next) : (clean, passed + 1, next);
        }

        return clean;
    }

    // A curve can bend to a wild point at either end and leave it no residual, so both ends are tried as well.
    private static Solution? WithoutWorst(FitProblem problem, Solution solution)
    {
        var tangent = Tangent.Of(problem, solution);
        double[] residuals = Weighting.Standardized(problem, solution.Parameters, solution.Weights);
        int[] used = [.. Enumerable.Range(problem.Exact, problem.Data.Points.Count).Where(row => solution.Weights[row] > 0)];
        int[] suspects =
        [
            used.MaxBy(row => residuals[row] * residuals[row] / Math.Max(1e-6, 1 - (tangent?.Leverage(row) ?? 0))),
            used.MinBy(row => problem.Kelvin[row]),
            used.MaxBy(row => problem.Kelvin[row]),
        ];
        return suspects.Distinct().Select(row => Solver.Without(problem, solution, row)).OfType<Solution>().MinBy(found => found.SumOfSquares);
    }
}

using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>Chooses which of Tait's parameters the data can decide, weighs the points, and finds the outliers.</summary>
internal static class TaitSearch
{
    private const double NeededAlarm = 0.05, OutlierAlarm = 0.01;
    private const int OutlierSweeps = 4, LeastFreedomForOutliers = 5;

    // Between these lie the values of C that have been published for liquids, with room to spare.
    private const double LeastC = 0.03, MostC = 0.3;

    /// <summary>The fewest terms that give a slope in temperature, and then each further one that lowers the objective by more than chance would.</summary>
    public static TaitSolution? Best(TaitProblem problem, double? c, double[] weights)
    {
        int[] first = problem.Isotherms > 1 ? [0, 1, TaitProblem.FirstB] : [0, TaitProblem.FirstB];
        TaitSolution? best = problem.Solve(first, c ?? TaitProblem.UsualC, weights);
        for (TaitSolution? before = null; best is not null && best != before;)
        {
            before = best;
            best = Next(problem, c, best).Select(index => problem.Solve([.. before.Free.Append(index).Order()], c ?? TaitProblem.UsualC, weights))
                .Where(more => more is not null && IsNeeded(before, more) && (c is not null || more.Parameters[TaitProblem.C] is > LeastC and < MostC))
                .MinBy(more => more!.SumOfSquares) ?? before;
        }

        return best;
    }

    /// <summary>Inverse variances from the stated uncertainties of the density and, through its slope, of the temperature.</summary>
    public static double[] StatedWeights(TaitProblem problem, TaitSolution plain, IReadOnlyList<Measurement> points, bool isAbsolute)
    {
        double Variance(Measurement point) => Math.Pow((isAbsolute ? 1 : 1 / point.Value) * double.Hypot(
            point.ValueUncertainty ?? 0, problem.Density(plain.Parameters, point with { Kelvin = point.Kelvin + (point.KelvinUncertainty ?? 0) }) - problem.Density(plain.Parameters, point)), 2);
        double[] variances = [.. points.Select(Variance)];
        double largest = variances.Max();
        return Array.ConvertAll(variances, variance => variance > 0 ? 1 / variance : largest > 0 ? 1 / largest : 1);
    }

    /// <summary>The solution without the points whose residuals lie far beyond the median one.</summary>
    public static TaitSolution WithoutOutliers(TaitProblem problem, TaitSolution all, IReadOnlyList<Measurement> points, double? c)
    {
        double deviations = Distributions.StudentT(1 - (OutlierAlarm / points.Count / 2), points.Count / 3.0);
        TaitSolution current = all;
        for (int sweep = 0; sweep < OutlierSweeps && all.Scatter.Freedom >= LeastFreedomForOutliers && !IsExact(problem, current, points); sweep++)
        {
            double[] residuals = [.. points.Select((point, row) => Math.Sqrt(all.Weights[row]) * problem.Residual(current.Parameters, point))];
            double limit = deviations * Robust.Scale(residuals, current.Free.Length);
            double[] weights = [.. all.Weights.Select((weight, row) => Math.Abs(residuals[row]) > limit ? 0 : weight)];
            if (weights.SequenceEqual(current.Weights) || Best(problem, c, weights) is not { Scatter.Freedom: > 0 } next)
            {
                break;
            }

            current = next;
        }

        return current;
    }

    private static bool IsExact(TaitProblem problem, TaitSolution solution, IReadOnlyList<Measurement> points) =>
        points.Where((_, row) => solution.Weights[row] > 0).All(point => Math.Abs((problem.Density(solution.Parameters, point) / point.Value) - 1) < 1e-7);

    private static IEnumerable<int> Next(TaitProblem problem, double? c, TaitSolution solution)
    {
        int ofA = solution.Free.Count(index => index < TaitProblem.FirstB);
        int ofB = solution.Free.Count(index => index is >= TaitProblem.FirstB and < TaitProblem.C);
        int?[] next =
        [
            ofA < Math.Min(problem.Isotherms, TaitProblem.FirstB) ? ofA : null,
            ofB < Math.Min(problem.Isotherms, TaitProblem.C - TaitProblem.FirstB) ? TaitProblem.FirstB + ofB : null,
            c is null && !solution.Free.Contains(TaitProblem.C) ? TaitProblem.C : null,
        ];
        return solution.Scatter.Freedom > 1 ? next.OfType<int>() : [];
    }

    private static bool IsNeeded(TaitSolution fewer, TaitSolution more) => more.SumOfSquares < fewer.SumOfSquares
        && Distributions.FisherTail((fewer.SumOfSquares - more.SumOfSquares) / Math.Max(more.Scatter.Variance, double.Epsilon), 1, more.Scatter.Freedom) < NeededAlarm;
}

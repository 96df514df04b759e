using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>The variance of a residual of weight 1, and the degrees of freedom that it rests on.</summary>
internal readonly record struct Scatter(double Variance, int Freedom)
{
    // Taking a shared error for none costs far more than the reverse, so the test is a lenient one.
    private const double SharedErrorAlarm = 0.1;

    public double StudentT => Freedom > 0 ? Distributions.StudentT95(Freedom) : double.NaN;

    /// <summary>Of all points, each taken as independent.</summary>
    public static Scatter Pooled(double sumOfSquares, int freedom) => new(freedom > 0 ? sumOfSquares / freedom : double.NaN, freedom);

    /// <summary>
    /// What the curve's own error follows from. Replicates may share an error, as readings at one setting of a thermostat do, and then averaging does not
    /// remove it. Where their means scatter more than they allow among themselves (the test of lack of fit), only the means count.
    /// </summary>
    public static Scatter OfCurve(FitProblem problem, Solution solution)
    {
        Scatter pooled = Pooled(solution.SumOfSquares, Weighting.Freedom(problem, solution));
        int[][] settings = problem.Given.Repeats.Settings;
        if (settings.Length == problem.Data.Points.Count)
        {
            return pooled;
        }

        double[] residuals = Weighting.Standardized(problem, solution.Parameters, solution.Weights);
        (double between, int freedom) = (0, -problem.Unknowns);
        foreach (int[] setting in settings)
        {
            double weight = setting.Sum(point => solution.Weights[problem.Exact + point]);
            if (weight > 0)
            {
                between += Math.Pow(setting.Sum(point => Math.Sqrt(solution.Weights[problem.Exact + point]) * residuals[problem.Exact + point]), 2) / weight;
                freedom++;
            }
        }

        int within = pooled.Freedom - freedom;
        double f = between / freedom / (Math.Max(solution.SumOfSquares - between, 1e-12 * between) / within);
        return freedom > 0 && within > 0 && Distributions.FisherTail(f, freedom, within) < SharedErrorAlarm ? Pooled(between, freedom) : pooled;
    }
}

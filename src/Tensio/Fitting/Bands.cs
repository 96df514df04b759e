namespace Tensio.Fitting;

/// <summary>What a 95 % interval of a fit is for.</summary>
public enum Band
{
    /// <summary>The true value, if the equation is right and the errors are random.</summary>
    Confidence,

    /// <summary>One more measurement like those that were fitted.</summary>
    Prediction,
}

/// <summary>The 95 % bands of a fit, scaled by the scatter that its residuals show. NaN where they cannot be known.</summary>
internal sealed class Bands
{
    private const double SlopeStep = 1e-4;

    private readonly FitProblem problem;
    private readonly Solution solution;
    private readonly double[] usedKelvin;
    private readonly double[] usedVariance;

    public Bands(FitProblem problem, Solution solution)
    {
        (this.problem, this.solution) = (problem, solution);
        Tangent = Tangent.Of(problem, solution);
        Scatter scatter = Scatter.OfCurve(problem, solution);
        (Variance, StudentT) = (scatter.Variance, scatter.StudentT);
        PointVariance = Scatter.Pooled(solution.SumOfSquares, Weighting.Freedom(problem, solution)).Variance;
        int[] used = [.. Enumerable.Range(problem.Exact, problem.Data.Points.Count).Where(row => solution.Weights[row] > 0)];
        usedKelvin = Array.ConvertAll(used, row => problem.Kelvin[row]);
        usedVariance = Array.ConvertAll(used, row => 1 / (solution.Weights[row] * Math.Pow(problem.Lever(solution.Parameters, problem.Kelvin[row]), 2)));
        Array.Sort(usedKelvin, usedVariance);
    }

    public Tangent? Tangent { get; }

    /// <summary>The factor on the covariances of <see cref="Tangent"/>.</summary>
    public double Variance { get; }

    /// <summary>The variance of a residual of weight 1: with stated uncertainties, the reduced chi-square.</summary>
    public double PointVariance { get; }

    public double StudentT { get; }

    /// <summary>Half the band's width, as a share of the fitted value.</summary>
    public double RelativeHalfWidth(double kelvin, Band band)
    {
        Span<double> predicted = stackalloc double[1];
        problem.Correlation.Predict(solution.Parameters, [kelvin], predicted);
        double variance = Math.Pow(problem.Gain(predicted[0]), 2) * (Tangent?.Variance(Tangent.Gradients(kelvin)[0]) ?? double.NaN);
        double next = band == Band.Prediction ? PointVariance * Polyline.At(usedKelvin, usedVariance, kelvin) : 0;
        double halfWidth = StudentT * Math.Sqrt((Variance * variance) + next);
        return problem.IsAbsolute ? halfWidth / problem.ValueOf(predicted[0]) : halfWidth;
    }

    /// <summary>Half the width of the confidence interval of slopeFactor × d ln P/dT + levelFactor × ln P.</summary>
    public double SlopeHalfWidth(double kelvin, double slopeFactor = 1, double levelFactor = 0)
    {
        // One-sided at the top, where the equation may end.
        double high = Math.Min(kelvin * (1 + SlopeStep), problem.Correlation.TopKelvin(solution.Parameters));
        double low = kelvin * (1 - SlopeStep);
        return Tangent?.Gradients(low, high) is [double[] below, double[] above]
            ? HalfWidth(Tangent.Variance([.. below.Zip(above, (first, second) => (slopeFactor * (second - first) / (high - low)) + (levelFactor * 0.5 * (first + second)))]))
            : double.NaN;
    }

    private double HalfWidth(double unitVariance) => StudentT * Math.Sqrt(Variance * unitVariance);
}

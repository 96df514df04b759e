using Tensio.Numerics;

namespace Tensio.Mixtures.Acoustic;

/// <summary>An excess function or a deviation at one temperature, as Y = x1 x2 Σ Ak (x1 − x2)^k, by unweighted least squares.</summary>
/// <remarks>
/// The fit is the shortest series that more terms do not improve significantly (F test, 5 %).
/// O. Redlich and A. T. Kister, Ind. Eng. Chem. 40 (1948) 345.
/// </remarks>
public sealed class RedlichKister
{
    internal const string OrderTest = "the shortest series that more terms do not improve significantly (F test, 5 %), "
        + "with at most 6 terms and one for every two mixtures";

    private const int MostTerms = 6;
    private const double Significance = 0.05;

    private readonly LeastSquares solver;
    private readonly double[] coefficients;
    private readonly bool solved;

    private RedlichKister(AcousticQuantity fitted, double kelvin, (double X1, double Value)[] points, int terms)
    {
        (Fitted, Kelvin, Points) = (fitted, kelvin, points.Length);
        (solver, coefficients) = (new LeastSquares(points.Length, terms), new double[terms]);
        foreach ((int row, (double x1, double value)) in points.Index())
        {
            solver.SetRow(row, Terms(x1), value);
        }

        solved = solver.Solve(coefficients);
    }

    /// <summary>What was fitted, as <see cref="AcousticResult.Values"/> names it: <c>excess_molar_volume</c>.</summary>
    public string Quantity => Fitted.Column.Key;

    /// <summary>The temperature.</summary>
    public double Kelvin { get; }

    /// <summary>A0, A1, ..., in the quantity's SI unit.</summary>
    public IReadOnlyList<double> Coefficients => coefficients.AsReadOnly();

    /// <summary>The standard error of each coefficient.</summary>
    public IReadOnlyList<double> StandardErrors => [.. coefficients.Select((_, term) => StandardError(k => k == term ? 1 : 0))];

    /// <summary>The residual deviation s, with n − p degrees of freedom.</summary>
    public double S => Math.Sqrt(solver.SumOfSquares / Freedom);

    internal AcousticQuantity Fitted { get; }

    /// <summary>How many mixtures were fitted. The pure ends are zero by definition, and do not count.</summary>
    internal int Points { get; }

    private int Freedom => Points - coefficients.Length;

    /// <summary>The fitted value, in SI units.</summary>
    /// <param name="x1">The mole fraction of the first component.</param>
    public double At(double x1) => x1 * (1 - x1) * Series(x1);

    /// <summary>Null for fewer than two compositions.</summary>
    internal static RedlichKister? Fit(AcousticQuantity quantity, double kelvin, (double X1, double Value)[] mixtures)
    {
        int compositions = mixtures.DistinctBy(point => point.X1).Count();
        RedlichKister[] fits =
        [
            .. Enumerable.Range(1, compositions < 2 ? 0 : Math.Min(MostTerms, (compositions + 1) / 2))
                .Select(terms => new RedlichKister(quantity, kelvin, mixtures, terms)).TakeWhile(fit => fit.solved),
        ];

        // Not only the next term is tried, because a symmetric curve has no A1 and yet may need A2.
        double rounding = 1e-20 * mixtures.Sum(point => point.Value * point.Value);
        return fits.Where((fit, i) => fit.solver.SumOfSquares <= rounding || !fits.Skip(i + 1).Any(fit.IsBeatenBy)).FirstOrDefault();
    }

    /// <summary>dY/dx1.</summary>
    internal double Slope(double x1) =>
        ((1 - (2 * x1)) * Series(x1)) + (2 * x1 * (1 - x1) * coefficients.Skip(1).Select((a, k) => (k + 1) * a * Math.Pow((2 * x1) - 1, k)).Sum());

    /// <summary>Y / (x1 x2), with its standard error. At an end it is the partial molar Y of the component that is infinitely dilute there.</summary>
    internal (double Value, double StandardError) Reduced(double x1) => (Series(x1), StandardError(k => Math.Pow((2 * x1) - 1, k)));

    private double Series(double x1) => coefficients.Select((a, k) => a * Math.Pow((2 * x1) - 1, k)).Sum();

    private double[] Terms(double x1) => [.. coefficients.Select((_, k) => x1 * (1 - x1) * Math.Pow((2 * x1) - 1, k))];

    private double StandardError(Func<int, double> weight) => S * Math.Sqrt(solver.Variance([.. coefficients.Select((_, k) => weight(k))]));

    private bool IsBeatenBy(RedlichKister longer)
    {
        int added = Freedom - longer.Freedom;
        double gain = (solver.SumOfSquares - longer.solver.SumOfSquares) / added;
        return Distributions.FisherTail(gain / (longer.S * longer.S), added, longer.Freedom) < Significance;
    }
}

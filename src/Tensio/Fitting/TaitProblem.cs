using Tensio.Correlations;
using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>
/// Tait's equation set against densities. Its polynomials are fitted in x, the temperature scaled to run from −1 to 1, where their terms are independent;
/// the parameters lie in the order of <see cref="TaitSurface.ParameterNames"/>.
/// </summary>
internal sealed class TaitProblem
{
    public const int Count = 8, FirstB = 4, C = 7;

    // Nearly every liquid has this C (Dymond and Malhotra), so it is the start, and the value where the data show no curvature.
    public const double UsualC = 0.0894;

    // Isotherms are at least this far apart.
    private const double IsothermKelvin = 1;
    private const double Converged = 1e-12;

    private readonly IReadOnlyList<Measurement> points;
    private readonly FitOptions options;
    private readonly double middle, halfRange;

    public TaitProblem(IReadOnlyList<Measurement> points, FitOptions options)
    {
        (this.points, this.options) = (points, options);
        double[] kelvin = [.. points.Select(point => point.Kelvin).Order()];
        (middle, halfRange) = (0.5 * (kelvin[0] + kelvin[^1]), Math.Max(0.5 * (kelvin[^1] - kelvin[0]), IsothermKelvin));
        double from = double.NegativeInfinity;
        foreach (double next in kelvin)
        {
            (from, Isotherms) = next - from > IsothermKelvin ? (next, Isotherms + 1) : (from, Isotherms);
        }
    }

    public int Isotherms { get; }

    /// <summary>Measured less fitted, on the objective's scale.</summary>
    public double Residual(double[] parameters, Measurement point) =>
        Density(parameters, point) is var fitted && options.Objective == Objective.Absolute ? point.Value - fitted : Math.Log(point.Value / fitted);

    public double Density(double[] parameters, Measurement point) => Evaluate(parameters, point, stackalloc double[Count]);

    /// <summary>The derivatives of ln(density) by the free parameters.</summary>
    public double[] Gradient(double[] parameters, int[] free, Measurement point)
    {
        double[] all = new double[Count];
        Evaluate(parameters, point, all);
        return Array.ConvertAll(free, index => all[index]);
    }

    /// <summary>Levenberg and Marquardt's descent from the best of a scan over B; null if the points do not decide the free parameters.</summary>
    public TaitSolution? Solve(int[] free, double c, double[] weights)
    {
        double[] parameters = Enumerable.Range(0, 13).Select(step => Start(free, c, 1e6 * Math.Pow(2, step), weights)).MinBy(start => SumOfSquares(start, weights))!;
        double sum = SumOfSquares(parameters, weights);
        double damping = 1e-4;
        for (int round = 0; round < 300 && damping < 1e8; round++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            double[] step = new double[free.Length], trial = [.. parameters];
            if (!Linearized(parameters, free, weights, damping).Solve(step))
            {
                return null;
            }

            Array.ForEach(free, index => trial[index] += step[Array.IndexOf(free, index)]);
            double next = SumOfSquares(trial, weights);
            if (next <= sum && next >= sum * (1 - Converged))
            {
                break;
            }

            (parameters, sum, damping) = next < sum ? (trial, next, damping / 10) : (parameters, sum, damping * 10);
        }

        LeastSquares system = Linearized(parameters, free, weights, 0);
        return double.IsFinite(sum) && system.Solve(new double[free.Length]) ? new TaitSolution(parameters, free, weights, sum, system) : null;
    }

    /// <summary>How a parameter of the polynomials in T follows from those in x.</summary>
    public double[] InKelvin(int index)
    {
        double[] row = new double[Count];
        (int first, int terms) = index == C ? (C, 1) : index >= FirstB ? (FirstB, C - FirstB) : (0, FirstB);
        for (int power = index - first; power < terms; power++)
        {
            row[first + power] = Polynomials.Binomial(power, index - first) * Math.Pow(-middle, power - (index - first)) / Math.Pow(halfRange, power);
        }

        return row;
    }

    private double Evaluate(double[] p, Measurement point, Span<double> gradient)
    {
        double x = (point.Kelvin - middle) / halfRange;
        double reference = p[0] + (x * (p[1] + (x * (p[2] + (x * p[3])))));
        double b = p[FirstB] + (x * (p[FirstB + 1] + (x * p[FirstB + 2])));
        (double upper, double lower) = (b + point.Pascals!.Value, b + TaitSurface.ReferencePascals);
        double log = lower > 0 ? Math.Log(upper / lower) : double.NaN;
        double volume = 1 - (p[C] * log);
        (gradient[0], gradient[FirstB], gradient[C]) = (1 / reference, p[C] * ((1 / upper) - (1 / lower)) / volume, log / volume);
        for (int index = 1; index < C; index++)
        {
            gradient[index] = index == FirstB ? gradient[index] : gradient[index - 1] * x;
        }

        return reference / volume is > 0 and double density ? density : double.NaN;
    }

    private double SumOfSquares(double[] parameters, double[] weights) =>
        points.Select((point, row) => weights[row] * Math.Pow(Residual(parameters, point), 2)).Sum() is >= 0 and double sum ? sum : double.PositiveInfinity;

    // With B and C given, the densities at the reference pressure follow, and their polynomial from them.
    private double[] Start(int[] free, double c, double b, double[] weights)
    {
        double[] start = [1, 0, 0, 0, b, 0, 0, c], gradient = new double[Count];
        int terms = free.Count(index => index < FirstB);
        var system = new LeastSquares(points.Count, terms);
        for (int row = 0; row < points.Count; row++)
        {
            double compression = Evaluate(start, points[row], gradient);
            system.SetRow(row, gradient, points[row].Value / compression, weights[row]);
        }

        system.Solve(start);
        return start;
    }

    private LeastSquares Linearized(double[] parameters, int[] free, double[] weights, double damping)
    {
        var system = new LeastSquares(points.Count + free.Length, free.Length);
        double[] all = new double[Count], row = new double[free.Length];
        for (int i = 0; i < points.Count; i++)
        {
            double density = Evaluate(parameters, points[i], all);
            for (int term = 0; term < free.Length; term++)
            {
                row[term] = all[free[term]] * (options.Objective == Objective.Absolute ? density : 1);
            }

            system.SetRow(i, row, Residual(parameters, points[i]), weights[i]);
        }

        for (int term = 0; term < free.Length; term++)
        {
            Span<double> column = system.Column(term);
            column[points.Count + term] = Math.Sqrt(damping * LeastSquares.Dot(column, column));
        }

        return system;
    }
}

/// <summary>The best parameters of a <see cref="TaitProblem"/>, with the system that is linear about them.</summary>
internal sealed record TaitSolution(double[] Parameters, int[] Free, double[] Weights, double SumOfSquares, LeastSquares System)
{
    public Scatter Scatter { get; } = Scatter.Pooled(SumOfSquares, Weights.Count(weight => weight > 0) - Free.Length);
}

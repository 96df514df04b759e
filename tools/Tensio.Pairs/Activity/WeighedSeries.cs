using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Activity;

/// <summary>
/// A set in the regression. Its own systematic errors are solved for and count against it, and its points and its scatter follow
/// Student's distribution, so that neither a wild point nor a wild set has much say.
/// </summary>
internal sealed class WeighedSeries
{
    private const int Modes = Observation.ModeCount;
    private const double Freedom = 4;

    // The points of one set share their errors, and those of the model, so that more than these tell little more.
    private const double MostIndependent = 12;

    private readonly Observation[] observations;
    private readonly double[] weights;
    private readonly double[] modeWeights = [1, 1, 1];
    private readonly double share;
    private Cholesky normal;

    /// <param name="series">The observations.</param>
    /// <param name="share">The weight of the whole set.</param>
    public WeighedSeries(Series series, double share)
    {
        (Series, observations, this.share) = (series, series.Observations, Math.Sqrt(share));
        weights = Array.ConvertAll(observations, observation => Crowding / observation.Sigma);
        normal = Factor();
    }

    public Series Series { get; }

    public int Rows => observations.Length + Modes;

    private double Crowding => Series.Set is null ? 1 : Math.Sqrt(Math.Min(1, MostIndependent / observations.Length));

    public static double Miss(Observation observation, double[] terms) =>
        observation.Residual(Logs(terms, observation.Here), observation.There is State there ? Logs(terms, there) : default, out _);

    /// <summary>The median miss of a set, in units of its usual errors.</summary>
    public static double Distance(Series series, double[] terms) =>
        Quantiles.Median(series.Observations.Select(observation => Math.Abs(Miss(observation, terms)) / observation.WholeSigma));

    public void Residuals(double[] terms, Span<double> residuals)
    {
        Span<double> shifts = residuals.Slice(observations.Length, Modes);
        Misses(terms, residuals, shifts);
        for (int i = 0; i < Rows; i++)
        {
            residuals[i] *= share * (i < weights.Length ? weights[i] : modeWeights[i - weights.Length]);
        }
    }

    /// <param name="terms">The fit so far.</param>
    /// <param name="round">In round 0 that has not yet seen the data, so that a miss says little against them.</param>
    /// <param name="common">The square of the miss that its kind of data shares, which is the model's fault and not the set's.</param>
    public void Reweigh(double[] terms, int round, double common)
    {
        double[] misses = new double[observations.Length], shifts = new double[Modes];
        Misses(terms, misses, shifts);
        double[] squares = [.. misses.Select((miss, i) => Math.Pow(miss / observations[i].Sigma, 2) / common)];
        double scatter = Series.Set is null ? 50 : Math.Max(1, ((squares.Length * Quantiles.Median(squares)) + 2) / (squares.Length + 2));
        double inflation = Series.Set is null ? 1 : scatter;

        // Bounds are tightened by degrees, since at full strength they throw the search into another valley.
        double strength = Series.Set is null && round < 2 ? 0.1 + (0.25 * round) : 1;

        // A calorimeter is seldom as wrong as the model is, so a heat of mixing that is hard to follow keeps most of its weight.
        bool isLenient = round == 0 || Series.Kind == Kind.Heat;
        double Trust(double square) => isLenient ? Math.Min(1, 3 / Math.Sqrt(square)) : Math.Min(1, (Freedom + 1) / (Freedom + square));

        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = strength * Crowding * Math.Sqrt(isLenient ? Trust(squares[i]) : Trust(squares[i] / scatter) / inflation) / observations[i].Sigma;
        }

        for (int k = 0; k < Modes; k++)
        {
            modeWeights[k] = Math.Sqrt(Trust(shifts[k] * shifts[k] / common));
        }

        normal = Factor();
    }

    private static Logs Logs(double[] terms, in State state)
    {
        (double first, double second) = new NrtlAt(terms, state.Warmth).Logs(state.X);
        return new(first, second);
    }

    // The misses that remain when the set is shifted in its modes as is likeliest.
    private void Misses(double[] terms, Span<double> misses, Span<double> shifts)
    {
        shifts.Clear();
        for (int i = 0; i < observations.Length; i++)
        {
            misses[i] = Miss(observations[i], terms);
            for (int k = 0; k < Modes; k++)
            {
                shifts[k] += observations[i].Modes[k] * weights[i] * weights[i] * misses[i];
            }
        }

        normal.Solve(shifts);
        for (int i = 0; i < observations.Length; i++)
        {
            double[] modes = observations[i].Modes;
            misses[i] -= (modes[0] * shifts[0]) + (modes[1] * shifts[1]) + (modes[2] * shifts[2]);
        }
    }

    private Cholesky Factor()
    {
        double[] matrix = new double[Modes * Modes];
        for (int at = 0; at < matrix.Length; at++)
        {
            (int row, int column) = Math.DivRem(at, Modes);
            matrix[at] = row == column ? modeWeights[row] * modeWeights[row] : 0;
            for (int i = 0; i < observations.Length; i++)
            {
                matrix[at] += observations[i].Modes[row] * observations[i].Modes[column] * weights[i] * weights[i];
            }
        }

        return new(matrix, Modes);
    }
}

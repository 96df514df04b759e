using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;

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
    /// <param name="share">The weight of the whole set, at most 1.</param>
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
    /// <param name="isFirst">Whether that has not yet seen the data, so that a miss says little against them.</param>
    public void Reweigh(double[] terms, bool isFirst)
    {
        double[] misses = new double[observations.Length], shifts = new double[Modes];
        Misses(terms, misses, shifts);
        double[] squares = [.. misses.Select((miss, i) => Math.Pow(miss / observations[i].Sigma, 2))];
        double scatter = Series.Set is null ? 6 : Math.Max(1, ((squares.Length * Statistics.Median(squares)) + 2) / (squares.Length + 2));
        double inflation = Series.Set is null ? 1 : scatter;
        double Trust(double square) => isFirst ? Math.Min(1, 3 / Math.Sqrt(square)) : Math.Min(1, (Freedom + 1) / (Freedom + square));

        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = Crowding * Math.Sqrt(isFirst ? Trust(squares[i]) : Trust(squares[i] / scatter) / inflation) / observations[i].Sigma;
        }

        for (int k = 0; k < Modes; k++)
        {
            modeWeights[k] = Math.Sqrt(Trust(shifts[k] * shifts[k]));
        }

        normal = Factor();
    }

    private static Logs Logs(double[] terms, in State state)
    {
        (double tau12, double tau21, double g12, double g21) = NrtlTerms.At(terms, state.Warmth);
        (double x1, double x2) = (state.X, 1 - state.X);
        (double around1, double around2) = (x1 + (x2 * g21), x2 + (x1 * g12));
        (double first, double second) = (tau21 * g21 / (around1 * around1), tau12 * g12 / (around2 * around2));
        return new(x2 * x2 * ((first * g21) + second), x1 * x1 * ((second * g12) + first));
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

using Tensio.Mixtures.Pairs;

namespace Tensio.Pairs.Activity;

/// <summary>
/// The prediction as a prior of the regression. Its errors are correlated along the composition and smooth in temperature,
/// so that one measured point moves the whole surface in the way that is likeliest.
/// </summary>
internal sealed class PairPrior
{
    public const int Rows = (Levels * Nodes) + NrtlMatch.Restraints;

    private const int Nodes = GibbsGrid.Nodes;
    private const int Levels = 5;

    private static readonly Cholesky Correlation = new(
        [.. from x in GibbsGrid.Fractions.ToArray() from other in GibbsGrid.Fractions.ToArray() select 0.3 + (0.67 * Math.Exp(-Math.Abs(x - other) / 0.6)) + (x == other ? 0.03 : 0)], Nodes);

    private readonly NrtlMatch match;
    private readonly double[] center = new double[Levels * Nodes];
    private readonly double[] weights = new double[Levels * Nodes];

    public PairPrior(Belief belief, NrtlMatch match, double[] terms, int sets)
    {
        this.match = match;
        Describe(terms, center);
        double span = match.Temperatures[1].Slope - match.Temperatures[3].Slope;

        // A well-measured pair may depart further from what is usual.
        double room = 0.5 * Math.Sqrt(1 + (sets / 4.0));
        for (int n = 0; n < Nodes; n++)
        {
            double value = 0.06 + (0.05 * Math.Abs(belief.Mean.Terms[n])) + (1.5 * belief.Spread.Terms[n]) + (n is 0 or Nodes - 1 ? 0 : 0.3 * NrtlMatch.Hidden(belief.Mean));
            double slope = 0.04 + (0.15 * Math.Abs(belief.Mean.Terms[Nodes + n])) + (0.15 * value) + (1.5 * belief.Spread.Terms[Nodes + n]);
            double[] sigmas = [0.6 * slope, value, slope * span, 0.12 * slope * span * span, 0.6 * slope];
            for (int level = 0; level < Levels; level++)
            {
                weights[(level * Nodes) + n] = 1 / (sigmas[level] * (level is 1 or 2 ? Math.Min(1, room) : room));
            }
        }
    }

    /// <summary>Whether the pair is held to one liquid at the temperatures where the prediction expects that.</summary>
    public bool KeepsMixed { get; init; }

    public void Residuals(double[] terms, Span<double> residuals)
    {
        Describe(terms, residuals);
        for (int at = 0; at < center.Length; at++)
        {
            residuals[at] = (residuals[at] - center[at]) * weights[at];
        }

        for (int level = 0; level < Levels; level++)
        {
            Correlation.Whiten(residuals.Slice(level * Nodes, Nodes));
        }

        match.Restrain(terms, residuals[center.Length..], KeepsMixed);
    }

    // For each node: how the far cold leaves the straight line in 1/T, the middle value, the rise, the bend, and how the far heat leaves the line.
    private void Describe(double[] terms, Span<double> levels)
    {
        Warmth[] at = match.Temperatures;
        for (int level = 0; level < Levels; level++)
        {
            new NrtlAt(terms, at[level]).Sample(levels[(level * Nodes)..]);
        }

        for (int n = 0; n < Nodes; n++)
        {
            (double cold, double middle, double hot) = (levels[Nodes + n], levels[(2 * Nodes) + n], levels[(3 * Nodes) + n]);
            double slope = (cold - hot) / (at[1].Slope - at[3].Slope);
            levels[n] -= cold + (slope * (at[0].Slope - at[1].Slope));
            levels[(4 * Nodes) + n] -= hot + (slope * (at[4].Slope - at[3].Slope));
            (levels[Nodes + n], levels[(2 * Nodes) + n], levels[(3 * Nodes) + n]) = (middle, cold - hot, ((cold + hot) / 2) - middle);
        }
    }
}

using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;

namespace Tensio.Pairs.Activity;

/// <summary>ln γ in one liquid, as a linear function of the terms of a <see cref="GibbsGrid"/>. Between its nodes Q is a line plus hyperbolas, as in NRTL.</summary>
internal sealed class GridState
{
    private const int Nodes = GibbsGrid.Nodes;

    private static readonly double[][] AtNodes = [.. GibbsGrid.Fractions.ToArray().Select(Shapes)];
    private static readonly Cholesky Normal = new([.. from one in AtNodes from other in AtNodes select one.Zip(other, (a, b) => a * b).Sum()], Nodes);

    private readonly float[] weights = new float[2 * Nodes];
    private readonly double slope;
    private readonly double bend;

    public GridState(State state)
    {
        const double Step = 1e-5;
        (double x, slope, bend) = (state.X, state.Warmth.Slope, state.Warmth.Bend);
        (double[] below, double[] above) = (Cardinals(x - Step), Cardinals(x + Step));
        for (int n = 0; n < Nodes; n++)
        {
            (double value, double rise) = ((above[n] + below[n]) / 2, (above[n] - below[n]) / (2 * Step));
            (weights[n], weights[Nodes + n]) = ((float)((1 - x) * (1 - x) * (value + (x * rise))), (float)(x * x * (value - ((1 - x) * rise))));
        }
    }

    public Logs Logs(ReadOnlySpan<double> terms)
    {
        (double first, double second) = (0, 0);
        for (int n = 0; n < Nodes; n++)
        {
            double q = terms[n] + (slope * terms[Nodes + n]) + (bend * terms[(2 * Nodes) + n]);
            (first, second) = (first + (weights[n] * q), second + (weights[Nodes + n] * q));
        }

        return new(first, second);
    }

    public void AddSlopes(Logs by, double factor, Span<double> slopes)
    {
        for (int n = 0; n < Nodes; n++)
        {
            double change = factor * ((by.First * weights[n]) + (by.Second * weights[Nodes + n]));
            slopes[n] += change;
            slopes[Nodes + n] += change * slope;
            slopes[(2 * Nodes) + n] += change * bend;
        }
    }

    private static double[] Shapes(double x) => [1 - x, x, 1 / (1 + (2 * x)), 1 / (3 - (2 * x)), 1 / (1 + (14 * x)), 1 / (15 - (14 * x))];

    // The weight of each node's value at x.
    private static double[] Cardinals(double x)
    {
        double[] shapes = Shapes(x), cardinals = new double[Nodes];
        for (int n = 0; n < Nodes; n++)
        {
            cardinals[n] = Numerics.LeastSquares.Dot(AtNodes[n], shapes);
        }

        Normal.Solve(cardinals);
        return cardinals;
    }
}

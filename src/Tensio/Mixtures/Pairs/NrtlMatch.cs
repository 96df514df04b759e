using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>Finds the NRTL terms that follow a <see cref="GibbsGrid"/> best, most closely between room temperature and the boiling points.</summary>
internal sealed class NrtlMatch
{
    public const int Restraints = 10;

    private const int Nodes = GibbsGrid.Nodes;
    private const int Rows = (7 * Nodes) + Restraints;

    private readonly Warmth[] warmths;
    private readonly double[] targets = new double[7 * Nodes];
    private readonly double[] weights = new double[7 * Nodes];
    private readonly double size;

    public NrtlMatch(GibbsGrid grid, Substance first, Substance second)
    {
        static double Boils(Substance substance) => substance.Sourced(Constant.NormalBoilingPoint)?.Value ?? 400;
        (double low, double high) = (Math.Min(Boils(first), Boils(second)), Math.Max(Boils(first), Boils(second)));
        (double cold, double hot) = (Math.Clamp(low, 240, 293), Math.Clamp((low + high) / 2, 345, 430));
        Temperatures = [new(cold - 45), new(cold), new(2 / ((1 / cold) + (1 / hot))), new(hot), new(hot + 80)];

        // The difference of the last two is the heat of mixing near room temperature.
        warmths = [.. Temperatures, new(298), new(308)];
        size = Math.Max(grid.Terms[0], grid.Terms[Nodes - 1]);
        for (int at = 0; at < targets.Length; at++)
        {
            (int row, int node) = Math.DivRem(at, Nodes);
            targets[at] = grid.At(node, warmths[row]) - (row == 6 ? targets[at - Nodes] : 0);
            double usual = node is 0 or Nodes - 1 ? 0.02 + (0.005 * Math.Abs(grid.Terms[node])) : (node is 2 or 3 ? 0.02 : 0.05) + (0.25 * Hidden(grid));
            weights[at] = 1 / (usual * row switch { 0 or 4 => 8, 5 => 2, 6 => node is 0 or Nodes - 1 ? 0.7 : 0.07, _ => 1.3 });
        }
    }

    /// <summary>Five temperatures: far below common use, its cold end, its middle, its hot end, and far above.</summary>
    public Warmth[] Temperatures { get; }

    /// <summary>How deep the middle lies in a miscibility gap, where nothing can be measured.</summary>
    public static double Hidden(GibbsGrid grid) => Math.Max(0, grid.Middle - 2.6);

    /// <summary>The local minima, best first. NRTL has several, which differ in the signs of τ.</summary>
    public List<double[]> Solutions()
    {
        var search = new NrtlSearch(Rows, Residuals);
        List<(double Cost, double[] Terms)> found = [];
        (double first, double second) = (targets[2 * Nodes], targets[(3 * Nodes) - 1]);
        foreach (double apart in (ReadOnlySpan<double>)[0, -1.5, 1.5])
        {
            double[] terms = [(0.75 * second) - (0.2 * first) + apart + (0.15 * apart * apart), 0, 0, (0.75 * first) - (0.2 * second) - apart + (0.15 * apart * apart), 0, 0, UsualAlpha, 0];
            double cost = search.Improve(terms, 40);
            if (!found.Exists(other => Math.Abs(other.Terms[0] - terms[0]) < 0.2 && other.Cost <= cost + 0.1))
            {
                found.Add((cost, terms));
            }
        }

        found.Sort((left, right) => left.Cost.CompareTo(right.Cost));
        return found.ConvertAll(solution => solution.Terms);
    }

    /// <summary>Residuals that keep τ and α where NRTL behaves, also in mixtures of more components and far from the data.</summary>
    public void Restrain(ReadOnlySpan<double> terms, Span<double> residuals)
    {
        double room = 1 + (0.4 * Math.Abs(size));
        for (int i = 0; i < 6; i++)
        {
            residuals[i] = terms[i] / (room * (i % 3) switch { 0 => 1.5, 1 => 0.7, _ => 0.3 });
        }

        (residuals[6], residuals[7]) = ((terms[6] - UsualAlpha) / (0.4 * UsualAlpha), terms[7] / (0.25 * UsualAlpha));
        for (int i = 0; i < 2; i++)
        {
            double alpha = NrtlTerms.Alpha(terms, i == 0 ? 220 : 520);
            residuals[8 + i] = (alpha - Math.Clamp(alpha, 0.03, 1)) / 0.005;
        }
    }

    // A large α τ would give a very immiscible pair a third liquid.
    private double UsualAlpha => Math.Min(0.35, 2 / Math.Max(size, 1));

    private void Residuals(double[] terms, double[] residuals)
    {
        for (int row = 0; row < warmths.Length; row++)
        {
            NrtlTerms.Sample(terms, warmths[row], residuals.AsSpan(row * Nodes));
        }

        for (int at = targets.Length - 1; at >= 0; at--)
        {
            residuals[at] = (residuals[at] - (at >= 6 * Nodes ? residuals[at - Nodes] : 0) - targets[at]) * weights[at];
        }

        Restrain(terms, residuals.AsSpan(targets.Length));
    }
}

using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>Finds the NRTL terms that follow a <see cref="GibbsGrid"/> best, most closely between room temperature and the boiling points.</summary>
internal sealed class NrtlMatch
{
    public const int Restraints = 10 + (2 * 6) + 6;

    private const double Margin = 0.04, Barely = 0.05;
    private const int Nodes = GibbsGrid.Nodes;
    private const int Rows = (7 * Nodes) + Restraints;

    private readonly Warmth[] warmths;
    private readonly Warmth[] mixing;
    private readonly double[] targets = new double[7 * Nodes];
    private readonly double[] weights = new double[7 * Nodes];
    private readonly double size;
    private readonly bool mixesAtRoom;

    public NrtlMatch(Belief belief, Substance first, Substance second)
    {
        GibbsGrid grid = belief.Mean;
        static double Critical(Substance substance) => substance.Sourced(Constant.CriticalTemperature)?.Value ?? 500;
        static double Boils(Substance substance) => substance.Sourced(Constant.NormalBoilingPoint)?.Value ?? 400;
        (double low, double high) = (Math.Min(Boils(first), Boils(second)), Math.Max(Boils(first), Boils(second)));
        (double cold, double hot) = (Math.Clamp(low, 240, 293), Math.Clamp((low + high) / 2, 345, 430));
        Temperatures = [new(cold - 45), new(cold), new(2 / ((1 / cold) + (1 / hot))), new(hot), new(Math.Clamp(Math.Min(Critical(first), Critical(second)), hot + 60, 530))];

        // The difference of the last two is the heat of mixing near room temperature.
        warmths = [.. Temperatures, new(298), new(308)];
        (mixing, mixesAtRoom) = (Array.FindAll(warmths[..6], belief.Mixes), belief.Mixes(warmths[5]));
        size = Math.Max(grid.Terms[0], grid.Terms[Nodes - 1]);
        for (int at = 0; at < targets.Length; at++)
        {
            (int row, int node) = Math.DivRem(at, Nodes);
            targets[at] = grid.At(node, warmths[row]) - (row == 6 ? targets[at - Nodes] : 0);
            double usual = node is 0 or Nodes - 1 ? 0.014 + (0.003 * Math.Abs(grid.Terms[node])) : (node is 2 or 3 ? 0.02 : 0.07) + (0.25 * Hidden(grid));
            weights[at] = 1 / (usual * row switch { 0 or 4 => 12, 5 => 2, 6 => node is 0 or Nodes - 1 ? 0.7 : 0.05, _ => 1.3 });
        }
    }

    /// <summary>Five temperatures: far below common use, its cold end, its middle, its hot end, and far above.</summary>
    public Warmth[] Temperatures { get; }

    /// <summary>How deep the middle lies in a miscibility gap, where nothing can be measured.</summary>
    public static double Hidden(GibbsGrid grid) => Math.Max(0, grid.Middle - 2.6);

    /// <summary>The best fit.</summary>
    /// <param name="minima">The plain local minima, best first. NRTL has several, which differ in the signs of τ.</param>
    public NrtlFit Solve(out List<double[]> minima)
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
        minima = found.ConvertAll(solution => solution.Terms);
        if (found[0].Cost <= NrtlSearch.ClearGain)
        {
            return new(minima[0], null);
        }

        (double[] widened, double[] even) = (NrtlTerms.Widened(minima[0]), EvenStart());
        (double fromWidened, double fromEven) = (search.Improve(widened, 25), search.Improve(even, 25));
        return new(minima[0], found[0].Cost - Math.Min(fromWidened, fromEven) <= NrtlSearch.ClearGain ? null : fromEven < fromWidened ? even : widened);
    }

    /// <summary>Extended terms in which NRTL is symmetric and the ends do the rest: another valley than that of a large τ.</summary>
    public double[] EvenStart()
    {
        ReadOnlySpan<double> middle = targets.AsSpan(2 * Nodes, Nodes);
        double tau = 0.3 * (middle[2] + middle[3]), end = tau * (1 + Math.Exp(-UsualAlpha * tau));
        return [tau, 0, 0, tau, 0, 0, UsualAlpha, 0, middle[0] - end, 0, 0, middle[^1] - end, 0, 0];
    }

    /// <summary>Residuals that keep τ and α where NRTL behaves, also in mixtures of more components and far from the data, and keep one liquid where that is expected.</summary>
    public void Restrain(ReadOnlySpan<double> terms, Span<double> residuals, bool keepMixed = true)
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

        // The penalty grows slowly, so that it closes a shallow gap and yields to a deep one.
        static double Penalty(double stability) => stability >= Margin ? 0 : 8 * Math.Asinh((Margin - stability) / 0.03);
        residuals[10..Restraints].Clear();
        for (int i = 0; keepMixed && i < mixing.Length; i++)
        {
            (double lean, double rich) = new NrtlAt(terms, mixing[i]).Stability();
            (residuals[10 + (2 * i)], residuals[11 + (2 * i)]) = (Penalty(lean), Penalty(rich));
        }

        // Models of this kind keep a gap open well past its true end, so one that barely reaches room temperature is closed whatever the odds.
        if (keepMixed && !mixesAtRoom && new NrtlAt(terms, warmths[5]).Stability() is var (one, other) && Math.Min(one, other) is double least)
        {
            residuals[20] = 0.5 * Penalty(least) * Math.Exp(-Math.Pow(Math.Min(0, least) / Barely, 2));
        }

        for (int i = NrtlTerms.Plain; i < terms.Length; i++)
        {
            residuals[Restraints - NrtlTerms.Extended + i] = terms[i] / (0.25 * room * ((i - NrtlTerms.Plain) % 3) switch { 0 => 1, 1 => 0.9, _ => 0.4 });
        }
    }

    // A large α τ would give a very immiscible pair a third liquid.
    private double UsualAlpha => Math.Min(0.35, 2 / Math.Max(size, 1));

    private void Residuals(double[] terms, double[] residuals)
    {
        for (int row = 0; row < warmths.Length; row++)
        {
            new NrtlAt(terms, warmths[row]).Sample(residuals.AsSpan(row * Nodes));
        }

        for (int at = targets.Length - 1; at >= 0; at--)
        {
            residuals[at] = (residuals[at] - (at >= 6 * Nodes ? residuals[at - Nodes] : 0) - targets[at]) * weights[at];
        }

        Restrain(terms, residuals.AsSpan(targets.Length));
    }
}

using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Activity;

/// <summary>Fits NRTL to all the evidence on a pair at once, with the prediction as its prior.</summary>
internal sealed class PairRegression
{
    private readonly PairPrior prior;
    private readonly WeighedSeries[] sets;
    private readonly Cholesky curvature;

    public PairRegression(List<Series> evidence, PairPrior prior, double[] predicted, double[] even, List<double[]> starts)
    {
        this.prior = prior;

        // NRTL cannot follow everything, so the many solubilities and dilute values of some pairs must not drown their boiling and heat.
        double Share(Kind kind) => kind is Kind.Boiling or Kind.Heat ? 1 : Math.Min(1, Math.Pow(2.0 / evidence.Count(series => series.Kind == kind), 0.8));
        sets = [.. evidence.Select(series => new WeighedSeries(series, Share(series.Kind)))];
        var search = new NrtlSearch(PairPrior.Rows + sets.Sum(set => set.Rows), Residuals);
        List<double[]> rivals = [NrtlTerms.Widened(predicted), even, .. starts.Skip(1).Select(NrtlTerms.Widened)];
        (Terms, double cost) = (rivals[0], 0);
        for (int round = 0; round < 5; round++)
        {
            Reweigh(round);
            var costs = rivals.Select(rival => (Terms: rival, Cost: search.Improve(rival, 15))).Where(rival => double.IsFinite(rival.Cost)).OrderBy(rival => rival.Cost).ToArray();
            (Terms, cost) = costs[0];
            rivals = [.. costs.Where(rival => rival.Terms == Terms || (round < 2 && Math.Abs(rival.Terms[0] - Terms[0]) + Math.Abs(rival.Terms[3] - Terms[3]) > 0.3)).Select(rival => rival.Terms)];
        }

        curvature = new((double[])search.Curvature.Clone(), NrtlTerms.Extended);
        Fit = search.Choose(Terms, cost, [Terms, starts[0]]);
    }

    public NrtlFit Fit { get; }

    private double[] Terms { get; }

    /// <summary>The fit at a temperature and its slope there, each with its standard deviation, in the form that an <see cref="ErrorLaw"/> reads.</summary>
    public Belief Posterior(double kelvin)
    {
        double[] Describe(double[] terms)
        {
            (Warmth here, Warmth colder, double[] grid) = (new(kelvin), new(kelvin - 1), new double[GibbsGrid.Size]);
            new NrtlAt(terms, here).Sample(grid);
            new NrtlAt(terms, colder).Sample(grid.AsSpan(GibbsGrid.Nodes));
            for (int n = 0; n < GibbsGrid.Nodes; n++)
            {
                grid[GibbsGrid.Nodes + n] = (grid[GibbsGrid.Nodes + n] - grid[n]) / (colder.Slope - here.Slope);
            }

            return grid;
        }

        const double Nudge = 1e-5;
        double[] mean = Describe(Terms);
        double[][] nudged = [.. Terms.Select((_, k) => Describe([.. Terms.Select((term, i) => i == k ? term + Nudge : term)]))];

        // In the units of Q: at x = 0.5 it changes ln P by a quarter, and its slope changes the heat by a quarter of R T times the scale of the slope.
        double middle = Scatter(Kind.Boiling, 0.25, 0.04), ends = Scatter(Kind.Dilution, 1, 0.04), heat = Scatter(Kind.Heat, Physics.GasConstant * Warmth.Center * Warmth.SlopeScale / 4, 0.01);
        double Deviation(double value, int at)
        {
            double[] slopes = Array.ConvertAll(nudged, grid => (grid[at] - value) / Nudge);
            curvature.Whiten(slopes);
            return double.Hypot(Math.Sqrt(slopes.Sum(slope => slope * slope)), at >= GibbsGrid.Nodes ? heat : at is 0 or GibbsGrid.Nodes - 1 ? ends : middle);
        }

        return new(new GibbsGrid(mean))
        {
            Spread = new([.. mean.Select(Deviation)]),
            Novelty = 2 / Math.Sqrt(Math.Max(1, sets.Select(set => set.Series.Set?.Source).OfType<string>().Distinct().Count())),
        };
    }

    private void Reweigh(int round)
    {
        foreach (var kind in sets.GroupBy(set => (set.Series.Kind, End: set.Series.Kind == Kind.Dilution ? set.Series.Observations[0].Here.X : 0)))
        {
            double common = kind.Count() < 3 ? 1 : Math.Clamp(1.5 * Quantiles.Median(kind.Select(set => WeighedSeries.Distance(set.Series, Terms))), 1, 5);
            foreach (WeighedSeries set in kind)
            {
                set.Reweigh(Terms, round, common * common);
            }
        }
    }

    // How far the sets of a kind lie from the fit, drawn toward the usual where they are few.
    private double Scatter(Kind kind, double unit, double usual)
    {
        double[] misses = [.. sets.Where(set => set.Series.Kind == kind)
            .Select(set => Math.Sqrt(set.Series.Observations.Average(observation => Math.Pow(WeighedSeries.Miss(observation, Terms) / unit, 2))))];
        return misses.Length == 0 ? usual : Math.Sqrt(((misses.Length * Math.Pow(Quantiles.Median(misses), 2)) + (usual * usual)) / (misses.Length + 1));
    }

    private void Residuals(double[] terms, double[] residuals)
    {
        prior.Residuals(terms, residuals);
        int at = PairPrior.Rows;
        foreach (WeighedSeries set in sets)
        {
            set.Residuals(terms, residuals.AsSpan(at, set.Rows));
            at += set.Rows;
        }
    }
}

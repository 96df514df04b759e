using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;
using Tensio.Pairs.Inputs;

namespace Tensio.Pairs.Activity;

/// <summary>Fits NRTL to all the evidence on a pair at once, with the prediction as its prior.</summary>
internal sealed class PairRegression
{
    private readonly PairPrior prior;
    private readonly WeighedSeries[] sets;
    private readonly NrtlSearch search;

    public PairRegression(List<Series> evidence, PairPrior prior, List<double[]> starts)
    {
        this.prior = prior;

        // NRTL cannot follow everything, so a kind with many sets must not drown the others.
        sets = [.. evidence.Select(series => new WeighedSeries(series, Math.Min(1, Math.Pow(3.0 / evidence.Count(other => other.Kind == series.Kind), 0.7))))];
        search = new(PairPrior.Rows + sets.Sum(set => set.Rows), Residuals);
        List<double[]> rivals = starts.ConvertAll(start => (double[])start.Clone());
        Terms = rivals[0];
        for (int round = 0; round < 5; round++)
        {
            Array.ForEach(sets, set => set.Reweigh(Terms, round == 0));
            var costs = rivals.Select(rival => (Terms: rival, Cost: search.Improve(rival, 20))).Where(rival => double.IsFinite(rival.Cost)).OrderBy(rival => rival.Cost).ToArray();
            Terms = costs[0].Terms;
            rivals = [.. costs.Where(rival => rival.Terms == Terms || (round < 2 && Math.Abs(rival.Terms[0] - Terms[0]) > 0.2)).Select(rival => rival.Terms)];
        }
    }

    public double[] Terms { get; }

    /// <summary>The fit at a temperature and its slope there, each with its standard deviation, in the form that an <see cref="ErrorLaw"/> reads.</summary>
    public Belief Posterior(double kelvin)
    {
        double[] Describe(double[] terms)
        {
            (Warmth here, Warmth colder, double[] grid) = (new(kelvin), new(kelvin - 1), new double[GibbsGrid.Size]);
            NrtlTerms.Sample(terms, here, grid);
            NrtlTerms.Sample(terms, colder, grid.AsSpan(GibbsGrid.Nodes));
            for (int n = 0; n < GibbsGrid.Nodes; n++)
            {
                grid[GibbsGrid.Nodes + n] = (grid[GibbsGrid.Nodes + n] - grid[n]) / (colder.Slope - here.Slope);
            }

            return grid;
        }

        const double Nudge = 1e-5;
        double[] mean = Describe(Terms);
        double[][] nudged = [.. Terms.Select((_, k) => Describe([.. Terms.Select((term, i) => i == k ? term + Nudge : term)]))];
        var curvature = new Cholesky((double[])search.Curvature.Clone(), NrtlTerms.Count);
        double Deviation(double value, int at)
        {
            double[] slopes = Array.ConvertAll(nudged, grid => (grid[at] - value) / Nudge);
            curvature.Whiten(slopes);
            return Math.Sqrt(slopes.Sum(slope => slope * slope));
        }

        return new(new GibbsGrid(mean))
        {
            Spread = new([.. mean.Select(Deviation)]),
            Strangers = sets.Any(set => set.Series.Kind == Kind.Boiling) ? 0 : 1,
        };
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

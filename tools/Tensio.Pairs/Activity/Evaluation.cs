using Tensio.Learning;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;
using Tensio.Pairs.Inputs;

namespace Tensio.Pairs.Activity;

/// <summary>A pair as evaluated, with the sets that it rests on and the findings on the others.</summary>
internal sealed record Evaluation(Dossier Dossier, double[] Terms, Belief Posterior, double MinKelvin, double MaxKelvin)
{
    /// <summary>Null if the evidence adds nothing to the prediction.</summary>
    public static Evaluation? Of(Dossier dossier, PairEnsemble ensemble)
    {
        List<Series> evidence = Observing.Of(dossier);
        if (evidence.Count == 0)
        {
            return null;
        }

        Belief belief = Belief.Of(ensemble, dossier.Inputs);
        var match = new NrtlMatch(belief.Mean, dossier.First, dossier.Second);
        List<double[]> starts = match.Solutions();
        double[] predicted = starts[0];
        if (!evidence.Exists(series => series.Set is not null) && evidence[0].Observations.All(bound => WeighedSeries.Miss(bound, predicted) > -bound.Sigma))
        {
            return null;
        }

        // A pair that is expected to mix easily keeps doing so at temperatures where it was not measured.
        Observation[] expected = dossier.Has(Kind.Solubility) ? [] : [.. match.Temperatures
            .Where(warmth => OneLiquid.Throughout(warmth.Kelvin, 0.04, 1).All(bound => WeighedSeries.Miss(bound, predicted) == 0))
            .SelectMany(warmth => OneLiquid.Throughout(warmth.Kelvin, 0.02, 0.04).Where((_, i) => belief.Mean.Middle > 0.8 || i % 4 == 1))];
        var prior = new PairPrior(belief, match, predicted);
        PairRegression Fit() => new([.. evidence, new(Kind.Mixing, null, expected)], prior, starts);

        PairRegression fit = Fit();
        if (Review(dossier, evidence, fit.Terms) is { } reviewed)
        {
            (dossier, evidence) = (reviewed, Observing.Of(reviewed));
            fit = Fit();
        }

        double[] kelvins = [.. evidence.Where(series => series.Set is not null || !dossier.IsMeasured).SelectMany(series => series.Observations).Select(observation => observation.Here.Warmth.Kelvin)];
        if (kelvins.Length == 0)
        {
            kelvins = [.. dossier.Sets.SelectMany(set => set.Points).Select(point => point.Kelvin).DefaultIfEmpty(Warmth.Center)];
        }

        return new(dossier, fit.Terms, fit.Posterior(Statistics.Median(kelvins)), kelvins.Min(), kelvins.Max());
    }

    // A set is judged only where a set of another source holds the fit in place.
    private static Dossier? Review(Dossier dossier, List<Series> evidence, double[] terms)
    {
        static double Distance(Series series, double[] terms) => Statistics.Median(series.Observations.Select(observation =>
            Math.Abs(WeighedSeries.Miss(observation, terms)) / Math.Sqrt((observation.Sigma * observation.Sigma) + observation.Modes.Sum(mode => mode * mode))));

        var judged = evidence.Where(series => series.Set is not null).Select(series => (Set: series.Set!, Distance: Distance(series, terms))).ToList();
        List<DataSet> sets = [.. dossier.Sets];
        List<Finding> findings = [];
        foreach ((DataSet set, double distance) in judged)
        {
            double others = Statistics.Median(judged.Where(other => other.Set.Source != set.Source && (other.Set.Kind == set.Kind || set.Kind != Kind.Heat)).Select(other => other.Distance));
            if (distance > 8 && distance > 5 * others)
            {
                sets.Remove(set);
                double swapped = Distance(Observing.Of(set.Swapped(), dossier), terms);
                bool isSwapped = set.Points.Length >= 2 && swapped < 2.5 && swapped < distance / 6;
                sets.AddRange(isSwapped ? [set.Swapped()] : []);
                findings.Add(new(set, isSwapped ? Screening.WasSwapped : Text.Of($"{distance:F0} times the usual scatter from the other evidence")));
            }
        }

        return findings.Count == 0 ? null : dossier with { Sets = [.. sets], Findings = [.. dossier.Findings, .. findings] };
    }
}

using Tensio.Learning;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Activity;

/// <summary>A pair as evaluated, with the sets that it rests on and the findings on the others.</summary>
internal sealed record Evaluation(Dossier Dossier, NrtlFit Fit, Belief Posterior, double MinKelvin, double MaxKelvin)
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
        var match = new NrtlMatch(belief, dossier.First, dossier.Second);
        double[] predicted = match.Solve(out List<double[]> starts).Best;
        if (!evidence.Exists(series => series.Set is not null) && evidence[0].Observations.All(bound => WeighedSeries.Miss(bound, predicted) > -bound.Sigma))
        {
            return null;
        }

        var prior = new PairPrior(belief, match, predicted, evidence.Count(series => series.Set is not null)) { KeepsMixed = !dossier.Has(Kind.Solubility) };
        PairRegression Regress() => new(evidence, prior, predicted, match.EvenStart(), starts);

        PairRegression fit = Regress();
        if (Review(dossier, evidence, fit.Fit.Best) is { } reviewed)
        {
            (dossier, evidence) = (reviewed, Observing.Of(reviewed));
            fit = Regress();
        }

        double[] kelvins = [.. evidence.Where(series => series.Set is not null || !dossier.IsMeasured).SelectMany(series => series.Observations).Select(observation => observation.Here.Warmth.Kelvin)];
        if (kelvins.Length == 0)
        {
            kelvins = [.. dossier.Sets.SelectMany(set => set.Points).Select(point => point.Kelvin).DefaultIfEmpty(Warmth.Center)];
        }

        return new(dossier, fit.Fit, fit.Posterior(Quantiles.Median(kelvins)), kelvins.Min(), kelvins.Max());
    }

    // A set is judged only where a set of another source holds the fit in place. A heat of mixing is measured more finely than any model follows it.
    private static Dossier? Review(Dossier dossier, List<Series> evidence, double[] terms)
    {
        var judged = evidence.Where(series => series.Set is not null).Select(series => (Set: series.Set!, Distance: WeighedSeries.Distance(series, terms))).ToList();
        List<DataSet> sets = [.. dossier.Sets];
        List<Finding> findings = [];
        foreach ((DataSet set, double distance) in judged)
        {
            double others = Quantiles.Median(judged.Where(other => other.Set.Source != set.Source && (other.Set.Kind == set.Kind || set.Kind != Kind.Heat)).Select(other => other.Distance));
            if (distance > (set.Kind == Kind.Heat ? 25 : 8) && distance > 5 * others)
            {
                sets.Remove(set);
                double swapped = WeighedSeries.Distance(Observing.Of(set.Swapped(), dossier), terms);
                bool isSwapped = set.Points.Length >= 2 && swapped < 2.5 && swapped < distance / 6;
                sets.AddRange(isSwapped ? [set.Swapped()] : []);
                findings.Add(new(set, isSwapped ? Screening.WasSwapped : Text.Of($"{distance:F0} times the usual scatter from the other evidence")));
            }
        }

        return findings.Count == 0 ? null : dossier with { Sets = [.. sets], Findings = [.. dossier.Findings, .. findings] };
    }
}

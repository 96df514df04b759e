using Tensio.Learning;
using Tensio.Mixtures.Activity.Unifac;
using Tensio.Mixtures.Pairs;
using Tensio.Molecules;
using Tensio.Pairs.Activity;
using Tensio.Pairs.Inputs;
using Tensio.Pairs.Learning;

namespace Tensio.Pairs.Scoring;

/// <summary>The data, divided into what is learned from and what is only scored: whole pairs, and one publication each of some other pairs.</summary>
internal sealed class HoldOut
{
    public HoldOut(Dossier[] dossiers)
    {
        foreach (Dossier dossier in dossiers)
        {
            if (Split.Of(dossier.Key) != Part.Training)
            {
                Pairs.Add(dossier);
                continue;
            }

            string[] sources = [.. dossier.Sets.Where(set => set.Kind != Kind.Mixing).Select(set => set.Source).Distinct()];
            string? unseen = sources.Length > 1 && Draw(dossier.Key) % 3 != 0 ? sources.MinBy(source => Draw(source + dossier.Key)) : null;
            Training.Add(dossier with { Sets = Array.FindAll(dossier.Sets, set => set.Source != unseen) });
            if (unseen is not null)
            {
                Publications.Add((Training[^1], dossier with { Sets = Array.FindAll(dossier.Sets, set => set.Source == unseen) }));
            }
        }
    }

    public List<Dossier> Training { get; } = [];

    public List<Dossier> Pairs { get; } = [];

    public List<(Dossier Seen, Dossier Unseen)> Publications { get; } = [];

    /// <summary>Whether a trial is one of the half on which intervals are set and designs are chosen.</summary>
    public static bool Calibrates(Trial trial) => Split.Of(trial.Dossier.Key) is var part && (part == Part.Training ? Draw("half" + trial.Dossier.Key) % 2 == 0 : part == Part.Calibration);

    public static Trial[] Unifac(IEnumerable<Dossier> dossiers, UnifacTable table) =>
        [.. from dossier in dossiers
            let model = UnifacSource.Binary(table, dossier.First, dossier.Second)
            where model is not null
            select new Trial(dossier, model, new Belief(GibbsGrid.Of(model)))];

    public static Trial[] Predict(IEnumerable<Dossier> dossiers, PairEnsemble ensemble) =>
        [.. from dossier in dossiers
            where PredictedPair.Knows(ensemble, dossier.First) && PredictedPair.Knows(ensemble, dossier.Second)
            let belief = Belief.Of(ensemble, dossier.Inputs)
            select Trial.Of(dossier, new NrtlMatch(belief, dossier.First, dossier.Second).Solve(out _).Best, belief)];

    public static Trial[] Evaluate(IEnumerable<(Dossier Seen, Dossier Unseen)> publications, PairEnsemble ensemble) =>
        [.. from publication in publications
            let evaluation = Evaluation.Of(publication.Seen, ensemble)
            where evaluation is not null
            select Trial.Of(publication.Unseen, evaluation.Fit.Best, evaluation.Posterior) with { Range = (evaluation.MinKelvin, evaluation.MaxKelvin) }];

    private static ulong Draw(string text) => Hashing.Mix(SubstanceTraits.Hash(text), 1);
}

using Tensio.Learning;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;
using Tensio.Pairs.Inputs;
using Tensio.Pairs.Learning;

namespace Tensio.Pairs.Activity;

internal static class ActivityTraining
{
    /// <summary>As chosen on the calibration pairs.</summary>
    public static PairDesign Design => new() { Members = 6, Width = 64, PeakRate = 0.007f, TableDecay = 0.1f, Anonymity = 0.4, Forgetting = 0.01 };

    public static PairEnsemble Train(IReadOnlyList<Dossier> dossiers, PairDesign design)
    {
        List<PairExample> examples = [];
        foreach (Dossier dossier in dossiers)
        {
            // That two like liquids mix says nothing new.
            if ((dossier.IsMeasured || !(dossier.Inputs.Dortmund?.Middle < 1.3)) && Observing.Of(dossier) is { Count: > 0 } evidence)
            {
                examples.Add(ActivityExample.Of(dossier, evidence));
            }
        }

        examples.AddRange(dossiers.Where(dossier => dossier.IsMeasured).SelectMany(dossier => new[] { dossier.First, dossier.Second }).Distinct()
            .Where((_, i) => i % 2 == 0).Select(substance => ActivityExample.Ideal(PairInputs.Of(substance, substance)!)));
        return PairTrainer.Train(examples, design);
    }
}

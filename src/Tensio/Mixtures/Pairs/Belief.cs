using Tensio.Learning;

namespace Tensio.Mixtures.Pairs;

/// <summary>A prediction for a pair, with the signs of how far it may be trusted.</summary>
internal sealed record Belief(GibbsGrid Mean)
{
    private const double MixingOdds = -1;

    /// <summary>The standard deviation of each term among the networks, or of a regression with the scatter of its sets.</summary>
    public GibbsGrid Spread { get; init; } = new(new double[GibbsGrid.Size]);

    /// <summary>From 0 to 2: how many of the substances were in few of the measured pairs, or for an evaluated pair how few its sources are.</summary>
    public double Novelty { get; init; }

    public bool LacksDortmund { get; init; }

    /// <summary>The log-odds that the pair splits at 330 K, and their term in <see cref="Warmth.Slope"/>.</summary>
    public (double Level, double Slope) SplitOdds { get; init; }

    public static Belief Of(PairEnsemble ensemble, PairInputs inputs)
    {
        PairOutput[] outputs = ensemble.Run(inputs.First, inputs.Second, inputs.Side(true), inputs.Side(false));
        double[] terms = new double[GibbsGrid.Size], mean = new double[terms.Length], spread = new double[terms.Length];
        (double level, double slope) = (0, 0);
        foreach (PairOutput output in outputs)
        {
            level += output.First[PairInputs.SplitOdds] + output.Second[PairInputs.SplitOdds];
            slope += output.First[PairInputs.SplitOdds + 1] + output.Second[PairInputs.SplitOdds + 1];
            inputs.Decode(output.First, output.Second, terms);
            for (int i = 0; i < terms.Length; i++)
            {
                mean[i] += terms[i] / outputs.Length;
                spread[i] += terms[i] * terms[i];
            }
        }

        for (int i = 0; i < terms.Length; i++)
        {
            spread[i] = Math.Sqrt(Math.Max(0, spread[i] - (outputs.Length * mean[i] * mean[i])) / Math.Max(1, outputs.Length - 1));
        }

        int Stranger(Traits traits) => Array.BinarySearch(ensemble.Code.Identities, traits.Identity) < 0 ? 1 : 0;
        return new(new GibbsGrid(mean))
        {
            Spread = new(spread),
            Novelty = Stranger(inputs.First) + Stranger(inputs.Second),
            LacksDortmund = inputs.Dortmund is null,
            SplitOdds = (level / outputs.Length, slope / outputs.Length),
        };
    }

    /// <summary>Whether one liquid is much likelier than two. Near the end of a gap Gᴱ alone cannot tell, and NRTL errs toward two.</summary>
    public bool Mixes(Warmth warmth) => (Mean.At(2, warmth) + Mean.At(3, warmth)) / 2 is double middle
        && (middle < 1.2 || (middle < 3 && SplitOdds.Level + (SplitOdds.Slope * warmth.Slope) < MixingOdds));
}

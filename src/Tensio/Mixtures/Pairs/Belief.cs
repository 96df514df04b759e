using Tensio.Learning;

namespace Tensio.Mixtures.Pairs;

/// <summary>A prediction for a pair, with the signs of how far it may be trusted.</summary>
internal sealed record Belief(GibbsGrid Mean)
{
    /// <summary>The standard deviation of each term among the networks.</summary>
    public GibbsGrid Spread { get; init; } = new(new double[GibbsGrid.Size]);

    /// <summary>How many of the two substances were in few of the measured pairs, or in none.</summary>
    public int Strangers { get; init; }

    public bool LacksDortmund { get; init; }

    public static Belief Of(PairEnsemble ensemble, PairInputs inputs)
    {
        PairOutput[] outputs = ensemble.Run(inputs.First, inputs.Second, inputs.Side(true), inputs.Side(false));
        double[] terms = new double[GibbsGrid.Size], mean = new double[terms.Length], spread = new double[terms.Length];
        foreach (PairOutput output in outputs)
        {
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
        return new(new GibbsGrid(mean)) { Spread = new(spread), Strangers = Stranger(inputs.First) + Stranger(inputs.Second), LacksDortmund = inputs.Dortmund is null };
    }
}

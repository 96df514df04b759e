using Tensio.Sources;

namespace Tensio.Pairs.Scoring;

/// <summary>The median over pairs of an error, beside Dortmund's on the same pairs, and on the pairs for which Dortmund has no answer.</summary>
internal sealed record Comparison(int Pairs, double Dortmund, double Own, int Others, double OwnOnOthers)
{
    public double Ratio => Own / Dortmund;

    /// <param name="own">Tensio's trials.</param>
    /// <param name="dortmund">Dortmund's, on the same sets.</param>
    /// <param name="error">A pair's error; NaN if it has no such data.</param>
    public static Comparison Of(IEnumerable<Trial> own, IEnumerable<Trial> dortmund, Func<Trial, double> error)
    {
        Dictionary<string, Trial> rivals = dortmund.ToDictionary(trial => trial.Dossier.Key);
        ILookup<bool, Trial> shared = own.Where(trial => !double.IsNaN(error(trial))).ToLookup(trial => rivals.ContainsKey(trial.Dossier.Key));
        return new(
            shared[true].Count(), Quantiles.Median(shared[true].Select(trial => error(rivals[trial.Dossier.Key]))), Quantiles.Median(shared[true].Select(error)),
            shared[false].Count(), Quantiles.Median(shared[false].Select(error)));
    }

    public override string ToString() => Text.Of($"{Pairs} | {Dortmund:G3} | {Own:G3} | {Ratio:F2} | {OwnOnOthers:G3} ({Others})");
}

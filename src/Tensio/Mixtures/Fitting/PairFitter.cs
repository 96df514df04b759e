using Tensio.Substances;

namespace Tensio.Mixtures.Fitting;

/// <summary>Fits activity models to measurements on two liquids, with no starting values.</summary>
public static class PairFitter
{
    /// <summary>The names of the models.</summary>
    public static IReadOnlyList<string> Models { get; } = PairTerms.Models.AsReadOnly();

    /// <summary>Fits every model that the data allow, ranks the fits and tests the data.</summary>
    /// <param name="first">The component that the fractions count.</param>
    /// <param name="second">The other.</param>
    /// <param name="data">One set or several, which are fitted together.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="TensioException">There are too few points, or a vapor pressure is not known.</exception>
    public static PairRanking Rank(Substance first, Substance second, IEnumerable<PairDataSet> data, PairFitOptions? options = null) =>
        new(new PairStudy(first, second, data, options ?? new()), PairTerms.Models);

    /// <summary>Fits one model.</summary>
    /// <param name="first">The component that the fractions count.</param>
    /// <param name="second">The other.</param>
    /// <param name="data">One set or several, which are fitted together.</param>
    /// <param name="model">One of <see cref="Models"/>.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="TensioException">As for <see cref="Rank"/>, or the model cannot describe these data.</exception>
    public static PairFit Fit(Substance first, Substance second, IEnumerable<PairDataSet> data, string model, PairFitOptions? options = null) =>
        Fit(new PairStudy(first, second, data, options ?? new()), Parse(model));

    internal static string Parse(string model) => PairTerms.Models[Names.IndexOf(model, PairTerms.Models, "model of a pair")];

    internal static PairFit Fit(PairStudy study, string model) => model == PairTerms.Wilson && study.Has(PairPointKind.Solubility)
        ? throw new TensioException("Wilson's equation never gives two liquids, so it cannot be fitted to solubilities.")
        : new(study, PairForm.Of(model, study.First, study.Second));
}

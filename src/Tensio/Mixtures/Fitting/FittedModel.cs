using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Pairs;
using Tensio.Numerics;
using Tensio.Substances;

namespace Tensio.Mixtures.Fitting;

/// <summary>The model of a user's own pair, which remembers what a pair file and an export must say of it.</summary>
internal sealed class FittedModel(PairTerms terms, bool idealVapor) : ActivityModel(terms.Model, 2)
{
    private readonly ActivityModel model = terms.ToModel();

    public PairTerms Terms => terms;

    public bool IdealVapor => idealVapor;

    internal override int StateSize => model.StateSize;

    /// <summary>A user's pair with a given component as its first, in its own model or else in NRTL.</summary>
    public static Pair Arranged(Pair pair, Substance first, bool ownModel)
    {
        (var own, bool swap) = ((FittedModel)pair.Own!, !MixtureSystem.AreSame(pair.First, first));
        PairTerms kept = ownModel ? own.Terms : PairTerms.Of(pair.Parameters);
        return new FittedModel(swap ? kept.Swapped() : kept, own.IdealVapor).ToPair(
            swap ? pair.Second : pair.First, swap ? pair.First : pair.Second, swap ? pair.Parameters.Swapped() : pair.Parameters, (pair.MinKelvin, pair.MaxKelvin),
            swap ? pair.Error?.Invoke(pair.MinKelvin).Swapped() : pair.Error?.Invoke(pair.MinKelvin), pair.Sources, pair.Notices);
    }

    /// <param name="first">Component 1.</param>
    /// <param name="second">Component 2.</param>
    /// <param name="nrtl">What serves in mixtures of more components.</param>
    /// <param name="range">The temperatures of the data.</param>
    /// <param name="error">The errors inside that range; null if unknown.</param>
    /// <param name="sources">The data's citations.</param>
    /// <param name="notices">The fit's warnings.</param>
    public Pair ToPair(
        Substance first, Substance second, NrtlParameters nrtl, (double Min, double Max) range, PairError? error, IReadOnlyList<string> sources, IReadOnlyList<Notice> notices) =>
        new(first, second, nrtl, Basis.Measured, terms.Model == PairTerms.Nrtl ? "nrtl (your fit)" : $"{terms.Model} (your fit; nrtl among more components)")
        {
            Own = this,
            MinKelvin = range.Min,
            MaxKelvin = range.Max,
            Error = error is PairError known ? new RangedError(known, range.Min, range.Max).At : null,
            Sources = sources,
            Notices = notices,
        };

    internal override Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x) => model.Reduced(kelvin, x);

    internal override void Prepare(double kelvin, Span<double> state) => model.Prepare(kelvin, state);

    internal override void LogCoefficients(ReadOnlySpan<double> state, ReadOnlySpan<double> x, Span<double> logs) => model.LogCoefficients(state, x, logs);

    internal override ActivityModel Rearranged(int[] places) => model.Rearranged(places);
}

using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;

namespace Tensio.Jobs.PairFits;

/// <summary>The databank's pair beside a user's data.</summary>
internal sealed class PairComparison
{
    private readonly PairStudy study;
    private readonly Pair? pair;

    public PairComparison(PairStudy study)
    {
        (this.study, pair) = (study, PairSource.Of(study.First, study.Second));
        Model = pair is null ? null : ExtendedNrtl.Of(pair);
    }

    /// <summary>Null if the pair is neither known nor can be predicted.</summary>
    public ActivityModel? Model { get; }

    public string Label => pair?.Basis == Basis.Estimated ? "predicted" : "databank";

    /// <summary>A slip that bends no curve, such as mass for mole fractions, shows only against other people's measurements.</summary>
    public IEnumerable<string> Warnings(PairFit fit)
    {
        if (Model is null || pair is not { Basis: not Basis.Estimated, Error: { } error } || !study.Has(PairPointKind.Boiling))
        {
            yield break;
        }

        PairPoint middle = study.Series.Where(series => series.Kind == PairPointKind.Boiling).SelectMany(series => series.Mixed).MinBy(point => Math.Abs(point.X1 - 0.5))!;
        double Energy(ActivityModel model) => model.ExcessGibbsEnergy(middle.Kelvin, [middle.X1, 1 - middle.X1]);
        double allowed = Physics.GasConstant * middle.Kelvin * (0.03 + (2 * error(middle.Kelvin).Middle * middle.X1 * (1 - middle.X1)));
        if (Math.Abs(Energy(fit.Activity) - Energy(Model)) > allowed)
        {
            yield return Text.Of($"The data disagree with the databank's measurements on this pair: at x1 = {Text.Number(middle.X1, 3)} their excess Gibbs energy is {Energy(fit.Activity):F0} J/mol, ")
                + Text.Of($"and the databank's {Energy(Model):F0}. Check the units, the order of the components, and whether the fractions are by moles or by mass.");
        }
    }
}

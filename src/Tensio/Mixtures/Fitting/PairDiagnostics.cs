using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Pairs;

namespace Tensio.Mixtures.Fitting;

/// <summary>The warnings of a fitted pair, and the errors that answers from it carry.</summary>
internal static class PairDiagnostics
{
    private const int MostListed = 6;

    public static IEnumerable<Notice> Of(PairFit fit) => ((Notice?[])[fit.Split?.Notice, Poor(fit), Outliers(fit), NoGap(fit), Undecided(fit)]).OfType<Notice>();

    /// <summary>The warnings that stay with the pair, which carries NRTL's fit beside its own.</summary>
    public static IEnumerable<Notice> Lasting(PairFit fit, PairFit nrtl) => ((Notice?[])
    [
        fit.Split?.Notice, Poor(fit), NoGap(fit), Undecided(fit),
        nrtl != fit && ((fit.Split is null ? nrtl.Split?.Notice : null) ?? (Undecided(fit) is null ? Undecided(nrtl) : null) ?? NoGap(nrtl)) is { } doubt
            ? new(doubt.Kind, $"Among three or more components, and in some exports, NRTL stands in for {fit.Model}. {doubt.Text}") : null,
        .. fit.Study.Notices.Where(notice => notice.Kind == NoticeKind.Implausible),
        fit.Study.Options.IdealVapor && fit.Study.Has(PairPointKind.Boiling)
            ? new(NoticeKind.Assumption, $"{fit.Study.First.Name} + {fit.Study.Second.Name} was fitted under an ideal vapor, but Tensio's answers use a real one.") : null,
    ]).OfType<Notice>();

    /// <summary>The confidence band, widened by what one laboratory's scatter cannot show; null if there is no band.</summary>
    public static PairError? Errors(PairFit fit)
    {
        double kelvin = fit.Study.Problem.Kelvin;
        double Q(ActivityModel model, double x1) => model.ExcessGibbsEnergy(kelvin, [x1, 1 - x1]) / (Physics.GasConstant * kelvin * x1 * (1 - x1));
        double Widest(Func<ActivityModel, double> quantity, double floor) => double.Hypot(fit.HalfWidth(quantity), floor);
        double End(int i) => Widest(model => LogAtDilution(model, kelvin, i), 0.05 + (0.05 * Math.Abs(LogAtDilution(fit.Activity, kelvin, i))));
        double heat = Math.Abs(fit.Activity.ExcessEnthalpy(kelvin, [0.5, 0.5]));
        double shifts = fit.Study.Series.Max(series => series.Vapor?.LogShifts.Max(Math.Abs) ?? 0);
        PairError error = RangedError.Divide(
            Widest(model => Q(model, 0.5), double.Hypot(0.03 + (0.02 * fit.Misfit), shifts)),
            Widest(model => Q(model, 0.25) - Q(model, 0.75), 0.02 + (0.02 * fit.Misfit)),
            End(0),
            End(1),
            Widest(model => model.ExcessEnthalpy(kelvin, [0.5, 0.5]), fit.Study.Has(PairPointKind.ExcessEnthalpy) ? 30 + (0.05 * heat) : 800 + heat));
        return double.IsFinite(error.Middle + error.Skew + error.FirstDilute + error.SecondDilute + error.Enthalpy) && !OnlyHeats(fit) ? error : null;
    }

    public static double LogAtDilution(ActivityModel model, double kelvin, int component) => model.BinaryLogs(kelvin, component)[component];

    private static bool OnlyHeats(PairFit fit) => fit.Study.Series.All(series => series.Kind == PairPointKind.ExcessEnthalpy);

    private static Notice? Poor(PairFit fit) => fit.Misfit <= 3 ? null : new(
        NoticeKind.PoorFit,
        $"The {fit.Model} fit misses the data by {Text.Number(fit.Misfit, 2)} times the usual error (1 % in P, 0.01 in y). Check the units, the components and their order, and whether the fractions are by moles or by mass.");

    private static Notice? Outliers(PairFit fit)
    {
        double[] residuals = new double[fit.Study.Problem.Length];
        fit.Study.Problem.Residuals(fit.Form, fit.Minimum.Parameters, residuals);
        double limit = Math.Max(2, 5 * 1.4826 * residuals.Take(fit.Study.Problem.Rows).Select(Math.Abs).Order().ElementAt(fit.Study.Problem.Rows / 2));
        string[] far =
        [
            .. fit.Study.Problem.Origins.Where((_, row) => Math.Abs(residuals[row]) > limit).Distinct().Select(one =>
                (one.Point.Line > 0 ? Text.Of($"line {one.Point.Line}") : $"x1 = {Text.Number(one.Point.X1)}") + (fit.Study.Sets.Length > 1 ? $" of {Text.Quote(one.Series.Name)}" : "")),
        ];
        return far.Length == 0 || fit.DegreesOfFreedom < 4 ? null : new(
            NoticeKind.Outlier, $"Far from the {fit.Model} fit, and still part of it: {string.Join(", ", far.Take(MostListed))}{(far.Length > MostListed ? " and more" : "")}. Check for a slip.");
    }

    public static Notice? NoGap(PairFit fit) =>
        fit.Study.Has(PairPointKind.Solubility) && fit.Rows.Count(row => row.Point is { Kind: PairPointKind.Solubility, IsExcluded: false }
            && !(Math.Abs(LiquidSplit.Logit(row.Fitted ?? double.NaN) - LiquidSplit.Logit(row.Measured)) < 0.7)) is > 0 and int count
            ? new(NoticeKind.PoorFit, Text.Of($"The {fit.Model} fit has no single miscibility gap near {count} of the solubilities, or misses them by more than a factor of 2."))
            : null;

    private static Notice? Undecided(PairFit fit)
    {
        int[] open = [.. ((int[])[0, 1]).Where(i => !(fit.HalfWidth(model => LogAtDilution(model, fit.Study.Problem.Kelvin, i)) < 0.7))];
        string? doubt = OnlyHeats(fit) ? "Heats of mixing alone do not decide the activity coefficients. Add bubble points before using these parameters for boiling or splitting."
            : fit.Study.Series.All(series => series.Between is not null) && fit.Study.Series.DistinctBy(series => series.Points[0].X1 < series.Between).Count() == 1
                ? "Only one of the two liquids was measured, which does not decide the other. Add the solubility the other way round."
            : fit.DegreesOfFreedom == 0 ? "There are as many parameters as measured values, so there are no standard errors."
            : fit.Study.Problem.Limits(fit.Form).Where((limit, k) => k != PairProblem.Third && !(fit.Minimum.Parameters[k] > limit.Low && fit.Minimum.Parameters[k] < limit.High)).Any()
                ? $"A parameter of {fit.Model} ran to the limit of its range, so its standard error means little. Do not use the fit outside the range of the data."
            : open.Length > 0 ? $"The data leave {fit.Model}'s activity coefficient of dilute {string.Join(" and ", open.Select(i => (i == 0 ? fit.Study.First : fit.Study.Second).Name))} "
                + "open by more than a factor of 2. Add points toward that end."
            : null;
        return doubt is null ? null : new(NoticeKind.Undecided, doubt);
    }
}

using Tensio.Documents;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Fitting;
using Tensio.Units;

namespace Tensio.Jobs.PairFits;

/// <summary>The tables of a fitted pair: the ranking, the best parameters, the tests and the residuals.</summary>
internal sealed class PairFitTables(PairRanking ranking, PairComparison databank, PairUnits units)
{
    private readonly PairFit best = ranking.Best;

    public IReadOnlyList<TextTable> All(bool residuals) =>
    [
        Models(), Parameters(), .. ranking.Consistency.Count > 0 ? [Tests()] : (TextTable[])[],
        .. residuals ? best.Rows.GroupBy(row => row.Series).Select(rows => Residuals(rows.Key, [.. rows])) : [],
    ];

    private static string Number(double? value, int digits) => value is double given && double.IsFinite(given) ? Text.Number(given, digits) : "-";

    private static string Rounded(double? value, int decimals) => value is double given ? Text.Number(Math.Round(given, decimals) + 0.0, 7) : "-";

    private TextTable Models()
    {
        PairSeries[] kinds = [.. best.Study.Series.Where(series => series.Mixed.Any()).DistinctBy(series => series.Property)];
        bool hasVapor = best.Rows.Any(row => row.Point is { Kind: PairPointKind.Boiling, OtherX1: not null });
        string[] Row(string name, string count, string misfit, ActivityModel model, string remark)
        {
            (PairSeries Series, PairPoint Point, (double Value, double OtherX1) Fitted)[] rows =
                [.. best.Study.Series.SelectMany(series => series.Mixed.Select(point => (series, point, series.Predict(model, point))))];
            static double? Mean(IEnumerable<double?> misses) => misses.Where(miss => miss is double value && double.IsFinite(value)).Average(miss => (double?)Math.Abs(miss!.Value));
            return
            [
                name, count, misfit,
                .. kinds.Select(kind => Number(Mean(rows.Where(row => row.Series.Property == kind.Property).Select(row => (double?)(kind.Unit == "1"
                    ? 100 * Math.Log(row.Fitted.Value / row.Point.Value) : units.Step(kind).FromSi(row.Fitted.Value - row.Series.Measured(row.Point))))), 2)),
                .. hasVapor ? [Number(Mean(rows.Where(row => row.Point.Kind == PairPointKind.Boiling).Select(row => row.Fitted.OtherX1 - row.Point.OtherX1)), 2)] : (string[])[],
                .. ((int[])[0, 1]).Select(i => Number(Math.Exp(PairDiagnostics.LogAtDilution(model, best.Study.Problem.Kelvin, i)), 3)),
                remark,
            ];
        }

        return new TextTable(
            "Models, best first",
            ["Model", "Parameters", "Misfit", .. kinds.Select(kind => $"mean |d{units.Of(kind).Symbol}|"), .. hasVapor ? ["mean |dy|"] : (string[])[], "gamma1", "gamma2", "Remark"],
            ["", "", "", .. kinds.Select(kind => kind.Unit == "1" ? "%" : units.Of(kind).Unit.Symbol), .. hasVapor ? [""] : (string[])[], "at x1=0", "at x1=1", ""],
            [
                .. ranking.Fits.Select(fit => Row(fit.Model, Text.Of($"{fit.Minimum.Free.Length}"), fit.DegreesOfFreedom > 0 ? Rounded(fit.Misfit, 2) : "-", fit.Activity, fit.Split is null ? "" : "predicts two liquids")),
                .. databank.Model is { } known ? [Row(databank.Label, "-", "-", known, "not fitted")] : (string[][])[],
            ])
        { Note = $"A misfit of 1 is an error of 1 % in P or 0.01 in y. The gammas are at {Text.Number(units.Temperature.FromSi(best.Study.Problem.Kelvin), 4)} {units.Temperature.Symbol}." };
    }

    private TextTable Parameters() => new(
        $"{best.Model}: {best.Formula}; T in K",
        ["Parameter", "Value", "Standard error"],
        ["", "", ""],
        [.. best.Parameters.Select(one => (string[])[
            one.Key + (PairTerms.UnitOf(one.Key) is { Length: > 0 } unit ? "/" + unit : ""), Text.Number(one.Value, 7), best.IsHeld(one.Key) ? "held" : Number(best.StandardErrors[one.Key], 2)])]);

    private TextTable Tests() => new(
        "Consistency",
        ["Set", "Test", "Verdict", "Figures"],
        ["", "", "", ""],
        [.. ranking.Consistency.Select(test => (string[])[test.DataSet, test.Name, test.Verdict, test.Text])]);

    private TextTable Residuals(PairSeries series, PairFitRow[] rows)
    {
        ((string symbol, Unit unit), bool boils) = (units.Of(series), series.Kind == PairPointKind.Boiling);
        string other = boils ? "y1" : "other x1";
        double? Shown(double? value) => value is double given ? unit.FromSi(given) : null;
        return new TextTable(
            $"Residuals of {best.Model}: {series.Name}{(series.Name.EndsWith(series.Describe(), StringComparison.Ordinal) ? "" : ", " + series.Describe())}",
            ["Line", "x1", "T", symbol, "fitted", "residual", other, other + " fitted", "Remark"],
            ["", "", units.Temperature.Symbol, unit.Symbol, unit.Symbol, unit.Symbol, "", "", ""],
            [.. rows.Select(row => (string[])[
                Text.Of($"{row.Point.Line}"), series.Kind == PairPointKind.Solubility ? "" : Text.Number(row.Point.X1, 4),
                (series.Pascals ?? series.Kelvin) is null ? Text.Number(units.Temperature.FromSi(row.Point.Kelvin)) : "",
                Number(Shown(row.Measured), 5), Number(Shown(row.Fitted), 5),
                Math.Abs((row.Fitted / row.Measured) - 1 ?? 1) < 1e-7 ? "0" : Number((row.Measured - row.Fitted) / unit.Scale, 2),
                Number(row.Point.OtherX1, 4), Number(row.FittedOtherX1, 4), row.Point.IsExcluded ? "excluded" : ""])]).WithoutBlankColumns();
    }
}

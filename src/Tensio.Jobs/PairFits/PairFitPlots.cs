using Tensio.Documents.Plots;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Fitting;
using Tensio.Units;

namespace Tensio.Jobs.PairFits;

/// <summary>The points of each series, with the fit, its band and the databank's curve.</summary>
internal sealed class PairFitPlots(PairFit fit, PairComparison databank, PairUnits units)
{
    private const int MostSeries = 8, Steps = 50, First = 0, Second = 1;

    // Closer together toward the ends, where a trace moves the boiling point most.
    private static readonly double[] Grid = [.. Enumerable.Range(0, Steps + 1).Select(step => Math.Round((1 - Math.Cos(Math.PI * step / Steps)) / 2, 12))];

    private PlotAxis X => new($"x₁ ({fit.Study.First.Name})") { Min = 0, Max = 1 };

    public IReadOnlyList<Plot> All() =>
    [
        .. fit.Rows.GroupBy(row => row.Series).Where(rows => rows.Key.Mixed.Any()).Take(MostSeries).SelectMany(rows => rows.Key.Kind switch
        {
            PairPointKind.Boiling => Boiling(rows.Key, [.. rows]),
            PairPointKind.ExcessEnthalpy => [Heats(rows.Key), Residuals(rows.Key, [.. rows])],
            PairPointKind.InfiniteDilution => [Dilution(rows.Key)],
            _ => [Solubilities(rows.Key)],
        }),
    ];

    private static double[] Temperatures(PairSeries series, int steps) => (series.Points.Min(point => point.Kelvin), series.Points.Max(point => point.Kelvin)) is var (low, high)
        && Math.Max(0, 5 - (high - low)) is var more ? [.. Enumerable.Range(0, steps + 1).Select(step => double.Lerp(low - more, high + more, (double)step / steps))] : [];

    private static Series[] Points(string? label, PairSeries series, Func<PairPoint, double> x, Func<PairPoint, double> y, int color) =>
    [
        .. series.Points.GroupBy(point => point.IsExcluded).OrderBy(some => some.Key).Where(some => some.Any(point => double.IsFinite(x(point) + y(point))))
            .Select(some => Series.Points(some.Key ? null : label, some.Select(x), some.Select(y), color) with { Muted = some.Key }),
    ];

    // Of a quantity over some argument: the band, the fit, and the databank's curve.
    private Series[] Curves(double[] arguments, Func<ActivityModel, double, (double X, double Y)> at, int color, bool labelled = true, bool banded = true)
    {
        Series Line(string label, ActivityModel model) => Array.ConvertAll(arguments, argument => at(model, argument)) is var line
            ? Series.Line(labelled ? label : null, line.Select(point => point.X), line.Select(point => point.Y), color) : null!;
        Series own = Line(fit.Model, fit.Activity);
        double[] widths = banded ? Array.ConvertAll(arguments, argument => fit.HalfWidth(model => at(model, argument).Y)) : [];
        return
        [
            .. widths.Any(double.IsFinite) ? [Series.Band(null, own.X, own.Y.Zip(widths, (y, width) => y - width), own.Y.Zip(widths, (y, width) => y + width), color)] : (Series[])[],
            own,
            .. databank.Model is { } known ? [Line(databank.Label, known) with { Muted = true }] : (Series[])[],
        ];
    }

    private IEnumerable<Plot> Boiling(PairSeries series, PairFitRow[] rows)
    {
        if ((series.Kelvin ?? series.Pascals) is not null)
        {
            ((string symbol, Unit unit), string state) = (units.Of(series), series.Describe()["bubble points ".Length..]);
            Dictionary<(ActivityModel, double), (double Value, double Y1, double Kelvin)> known = [];
            (double Value, double Y1, double Kelvin) At(ActivityModel model, double x1) => known.TryGetValue((model, x1), out var found) ? found : known[(model, x1)] = Bubble(series, model, x1);
            double Shown(PairPoint point) => unit.FromSi(series.Measured(point));
            yield return new($"{symbol}-x-y {state}", X with { Label = $"x₁, y₁ ({fit.Study.First.Name})" }, new($"{symbol} / {unit.Symbol}"),
            [
                .. Curves(Grid, (model, x1) => (x1, unit.FromSi(At(model, x1).Value)), First),
                .. Curves(Grid, (model, x1) => (At(model, x1).Y1, unit.FromSi(At(model, x1).Value)), Second, labelled: false, banded: false),
                .. Points("liquid", series, point => point.X1, Shown, First), .. Points("vapor", series, point => point.OtherX1 ?? double.NaN, Shown, Second),
            ]);
            yield return new($"x-y {state}", X, new("y₁") { Min = 0, Max = 1 },
            [
                Series.Line(null, [0, 1], [0, 1], Series.Ink), .. Curves(Grid, (model, x1) => (x1, At(model, x1).Y1), First),
                .. Points("measured", series, point => point.X1, point => point.OtherX1 ?? double.NaN, First),
            ]);
            yield return new($"Activity coefficients {state}", X, new("ln γ"),
            [
                .. Curves(Grid, (model, x1) => (x1, model.BinaryLogs(At(model, x1).Kelvin, x1)[0]), First),
                .. Curves(Grid, (model, x1) => (x1, model.BinaryLogs(At(model, x1).Kelvin, x1)[1]), Second, labelled: false),
                .. Points("ln γ₁", series, point => point.X1, point => Consistency.MeasuredLogs(series, point).First, First),
                .. Points("ln γ₂", series, point => point.X1, point => Consistency.MeasuredLogs(series, point).Second, Second),
            ])
            { ZeroLine = true };
        }
        else
        {
            yield return new($"Bubble pressures: {series.Name}", new($"measured P / {units.Pressure.Symbol}", true), new($"fitted P / {units.Pressure.Symbol}", true),
                [Series.Points(null, rows.Select(row => units.Pressure.FromSi(row.Measured)), rows.Select(row => units.Pressure.FromSi(row.Fitted ?? double.NaN)))]);
        }

        yield return Residuals(series, rows);
        if (rows.Any(row => row.Point.OtherX1 is not null))
        {
            yield return new($"Residuals of y₁: {series.Describe()}", X, new("measured − fitted"),
                [Series.Points(null, rows.Select(row => row.Point.X1), rows.Select(row => row.Point.OtherX1 - row.FittedOtherX1 ?? double.NaN), Second)])
            { ZeroLine = true };
        }
    }

    // Over two liquids where the model has them, so that the line is the one that a simulator will draw.
    private static (double Value, double Y1, double Kelvin) Bubble(PairSeries series, ActivityModel model, double x1)
    {
        var boundary = new PhaseBoundary(model, series.Vapor!);
        double[] x = BubbleCurve.Fractions(Math.Clamp(LiquidSplit.Logit(x1), -30, 30));
        return (series.Pascals is double pascals ? boundary.BubbleUnder(pascals, x, out _) : boundary.BubbleAt(series.Kelvin!.Value, x)) is { } point
            ? (series.Pascals is null ? point.Pascals : point.Kelvin, point.Y[0], point.Kelvin) : (double.NaN, double.NaN, double.NaN);
    }

    private Plot Residuals(PairSeries series, PairFitRow[] rows) => new(
        $"Residuals of {units.Of(series).Symbol}: {series.Describe()}", X, new($"(measured − fitted) / {units.Step(series).Symbol}"),
        [Series.Points(null, rows.Select(row => row.Point.X1), rows.Select(row => units.Step(series).FromSi(row.Measured - row.Fitted ?? double.NaN)))])
    { ZeroLine = true };

    private Plot Heats(PairSeries series) => new(PlotText.Capitalized(series.Describe()), X, new("Hᴱ / (J/mol)"),
    [
        .. Curves(Grid, (model, x1) => (x1, model.ExcessEnthalpy(series.Kelvin ?? series.Points.Average(point => point.Kelvin), [x1, 1 - x1])), First),
        .. Points("measured", series, point => point.X1, point => point.Value, First),
    ])
    { ZeroLine = true };

    private Plot Dilution(PairSeries series) => new("Infinite dilution", new($"T / {units.Temperature.Symbol}"), new("ln γ∞"),
    [
        .. ((int[])[0, 1]).SelectMany(i => (Series[])[
            .. Curves(Temperatures(series, 10), (model, kelvin) => (units.Temperature.FromSi(kelvin), PairDiagnostics.LogAtDilution(model, kelvin, i)), i, labelled: i == 0),
            .. Points((i == 0 ? fit.Study.First : fit.Study.Second).Name, series, point => units.Temperature.FromSi(point.Kelvin), point => point.X1 == i ? Math.Log(point.Value) : double.NaN, i)]),
    ]);

    private Plot Solubilities(PairSeries series)
    {
        double Degrees(PairPoint point) => units.Temperature.FromSi(point.Kelvin);
        Series[] Branch(bool lean) => Curves(Temperatures(series, 40), (model, kelvin) =>
            (LiquidSplit.Gap(model, kelvin) is { } gap ? (lean ? gap.Lean : gap.Rich) : double.NaN, units.Temperature.FromSi(kelvin)), First, labelled: lean, banded: false);
        return new("Mutual solubilities", X, new($"T / {units.Temperature.Symbol}"),
        [
            .. Branch(lean: true), .. Branch(lean: false),
            .. Points("measured", series, point => point.X1, Degrees, First), .. Points(null, series, point => point.OtherX1 ?? double.NaN, Degrees, First),
        ]);
    }
}

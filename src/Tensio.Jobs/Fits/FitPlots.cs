using Tensio.Documents.Plots;
using Tensio.Fitting;
using Tensio.Substances;

namespace Tensio.Jobs.Fits;

/// <summary>The plots of one data set: its points with the best curve and its bands, and the residuals.</summary>
/// <param name="result">The data set's fits.</param>
/// <param name="units">The units of the axes.</param>
/// <param name="shown">Picks the fit to show for a phase, if not the best.</param>
internal sealed class FitPlots(FitResult result, FitUnits units, Func<FitPart, Fit>? shown = null)
{
    private const int Steps = 120;
    private const int MostPoints = 1500;
    private const int MostRivals = 4;
    private const int SubstanceColor = 2;
    private const int OutlierColor = 3;

    public static readonly PlotAxis DeviationAxis = new("Residual / %");

    private Property Property => result.Property;

    private PlotAxis TemperatureAxis => new($"Temperature / {units.Temperature.Symbol}");

    /// <summary>Every data set's plots in one figure, with the warnings under it.</summary>
    public static string Svg(FitOutcome outcome, FitUnits units)
    {
        string figure = PlotSvg.Render([.. outcome.Results.SelectMany(result => new FitPlots(result, units).All())]);
        string[] warnings = [.. outcome.Results.SelectMany(result => result.Sheets(units)).SelectMany(sheet => sheet.Warnings.Select(warning => $"{sheet.Data.Name}: {warning}"))];
        return warnings.Length == 0 ? figure : CaptionedSvg.Of(figure, warnings);
    }

    public IEnumerable<Plot> All()
    {
        yield return Curve();
        if (Property is Property.VaporPressure or Property.SublimationPressure or Property.Viscosity or Property.KinematicViscosity)
        {
            yield return Arrhenius();
        }

        yield return Residuals();
        if (result.Tait is null && result.Parts[^1].Ranking.Fits.Count(fit => fit.EquivalentTo is null) > 1)
        {
            yield return Rivals();
        }
    }

    public Plot Curve() => result.Tait is TaitPart tait ? new TaitPlots(tait, units).Curve() : new(
        $"{result.Name}: {Property.Words()}",
        TemperatureAxis,
        new PlotAxis($"{char.ToUpperInvariant(Property.Words()[0])}{Property.Words()[1..]}{(units.Per.Length > 0 ? " / " : "")}{units.Suffix.Trim()}"),
        Draw(units.Temperature.FromSi, (value, _) => units.Value.FromSi(value)));

    public Plot Arrhenius()
    {
        string symbol = Property == Property.Viscosity ? "η" : Property == Property.KinematicViscosity ? "ν" : "P";
        return new(
            $"{result.Name}: ln {symbol} against 1/T",
            new PlotAxis("1000 K / T"),
            new PlotAxis($"ln({symbol} / {units.Value.Symbol})"),
            Draw(kelvin => 1000 / kelvin, (value, _) => Math.Log(units.Value.FromSi(value))));
    }

    public Plot Residuals()
    {
        if (result.Tait is TaitPart tait)
        {
            return new TaitPlots(tait, units).Residuals();
        }

        List<Series> series = Draw(units.Temperature.FromSi, Percent, withCurve: false);

        // A band or a substance's curve far from the points must not flatten them.
        double Largest(IEnumerable<Series> some) => some.SelectMany(one => one.Y.Concat(one.High ?? [])).Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        double limit = 5 * Largest(series.Where(one => one.Kind == SeriesKind.Points));
        PlotAxis axis = limit > 1e-6 && Largest(series) > limit ? DeviationAxis with { Min = -limit, Max = limit } : DeviationAxis;
        return new Plot($"{result.Name}: residuals", TemperatureAxis, axis, series) { ZeroLine = true };
    }

    /// <summary>How far the next equations in the ranking lie from the best one, among the points.</summary>
    public Plot Rivals()
    {
        FitPart part = result.Parts[^1];
        double[] kelvins = Temperatures(part.Best);
        IEnumerable<Series> rivals = part.Ranking.Fits.Where(fit => fit.EquivalentTo is null).Take(MostRivals).Select((fit, color) => Series.Line(
            fit.Correlation.Name, kelvins.Select(units.Temperature.FromSi), kelvins.Select(kelvin => Percent(fit.Curve.Compute(kelvin), part.Best.Curve.Compute(kelvin))), color));
        FitRow[] rows = [.. part.Best.Rows.Where((row, index) => row.Used && index % (1 + (part.Best.Rows.Count / MostPoints)) == 0)];
        var points = Series.Points("measured", rows.Select(row => units.Temperature.FromSi(row.Kelvin)), rows.Select(row => Percent(row.Measured, row.Fitted)), Series.Ink);
        return new Plot($"{part.Data.Name}: the best equations", TemperatureAxis, DeviationAxis, [.. rivals, points]);
    }

    /// <summary>The points that were used, the outliers and those left out; of very many, an even share.</summary>
    public static IEnumerable<Series> Points(PointRow[] rows, Func<PointRow, double> x, Func<PointRow, double> y, bool isLabeled)
    {
        Series Some(string? label, Func<PointRow, bool> belongs, int ink)
        {
            PointRow[] all = [.. rows.Where(belongs)];
            int every = 1 + (all.Length / MostPoints);
            PointRow[] shown = [.. all.Where((_, index) => index % every == 0)];
            return Series.Points(every == 1 || label is null ? label : Text.Of($"{label} (1 in {every} shown)"), shown.Select(x), shown.Select(y), ink);
        }

        yield return Some(isLabeled ? "measured" : null, row => row.Used && !row.IsOutlier, Series.Ink);
        yield return Some("outlier", row => row.Used && row.IsOutlier, OutlierColor);
        yield return Some("left out", row => !row.Used && row.Point.Kelvin > 0, Series.Ink) with { Muted = true };
    }

    private static double Percent(double value, double fitted) => value > 0 ? 100 * FitRow.Residual(value, fitted) : double.NaN;

    // y takes a value and the fit's value at the same temperature.
    private List<Series> Draw(Func<double, double> x, Func<double, double, double> y, bool withCurve = true)
    {
        List<Series> series = [];
        foreach ((int color, FitPart part) in result.Parts.Reverse().Index())
        {
            Fit fit = shown?.Invoke(part) ?? part.Best;
            double[] kelvins = Temperatures(fit);
            double[] places = [.. kelvins.Select(x)];
            IEnumerable<double> Along(Func<double, double?> value) => kelvins.Select(kelvin => y(value(kelvin) ?? double.NaN, fit.Extended.Compute(kelvin)));
            Series Band(Band band, string label) =>
                Series.Band(color == 0 ? label : null, places, Along(kelvin => fit.At(kelvin, band).Low), Along(kelvin => fit.At(kelvin, band).High), color);

            series.Add(Band(Fitting.Band.Prediction, "95 % prediction") with { Muted = true });
            series.Add(Band(Fitting.Band.Confidence, "95 % confidence"));
            if (withCurve)
            {
                string phase = result.Parts.Count == 1 ? "" : color == 0 ? ", liquid" : ", crystal";
                series.Add(Series.Line(fit.Correlation.Name + phase, places, Along(kelvin => fit.Extended.Compute(kelvin)), color));
            }

            if (result.Request.Substance is Substance substance)
            {
                IEnumerable<double> known = Along(kelvin => Disagreement.Known(substance, fit.Data, kelvin) is { HasValue: true } answer ? answer.Value : null);
                series.Add(Series.Line(color == 0 ? $"{substance.Name}, known" : null, places, known, SubstanceColor) with { Muted = true });
            }

            series.AddRange(Points([.. part.Rows(fit)], row => x(row.Point.Kelvin), row => y(row.Point.Value, row.Fitted), isLabeled: color == 0));
        }

        return [.. series.Where(one => one.Y.Any(double.IsFinite)).OrderBy(one => one.Kind != SeriesKind.Band).ThenBy(one => one.Kind == SeriesKind.Points)];
    }

    // Two phases are drawn up to where they meet.
    private double[] Temperatures(Fit fit)
    {
        double meeting = result.TwoPhase is { TriplePoint: { HasValue: true } triple } && fit.Extended.Covers(triple.Value) ? triple.Value : fit.Curve.MinKelvin;
        (double from, double to) = (Math.Min(fit.Curve.MinKelvin, meeting), Math.Max(fit.Curve.MaxKelvin, meeting));
        return [.. Enumerable.Range(0, Steps + 1).Select(step => Math.Clamp(double.Lerp(from, to, (double)step / Steps), from, to))];
    }
}

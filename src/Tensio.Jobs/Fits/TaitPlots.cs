using Tensio.Documents.Plots;
using Tensio.Fitting;

namespace Tensio.Jobs.Fits;

/// <summary>The plots of densities under pressure: the points with some isotherms, and the residuals.</summary>
internal sealed class TaitPlots(TaitPart part, FitUnits units)
{
    private const int Steps = 40, MostIsotherms = 5;

    private static readonly PlotAxis PressureAxis = new("Pressure / MPa");

    public static double Megapascals(Measurement point) => (point.Pascals ?? double.NaN) / 1e6;

    public Plot Curve()
    {
        (double low, double high) = part.Fit.Surface.Pascals;
        double[] pascals = [.. Enumerable.Range(0, Steps + 1).Select(step => double.Lerp(low, high, (double)step / Steps))];
        double[] kelvins = [.. part.Fit.Rows.Select(row => row.Kelvin).DistinctBy(kelvin => Math.Round(kelvin)).Order()];
        int shown = Math.Min(kelvins.Length, MostIsotherms);
        IEnumerable<Series> isotherms = Enumerable.Range(0, shown).Select(line => kelvins[line * (kelvins.Length - 1) / Math.Max(1, shown - 1)]).Select((kelvin, color) =>
            Series.Line(units.Kelvin(kelvin), pascals.Select(one => one / 1e6), pascals.Select(one => units.Value.FromSi(part.Fit.Surface.Density(kelvin, one))), color));
        return new($"{part.Fit.Data.Name}: compressed density", PressureAxis, new PlotAxis($"Density / {units.Value.Symbol}"), [.. isotherms, .. Points(row => units.Value.FromSi(row.Point.Value))]);
    }

    public Plot Residuals() => new($"{part.Fit.Data.Name}: residuals", PressureAxis, FitPlots.DeviationAxis, [.. Points(row => 100 * row.Residual)]) { ZeroLine = true };

    private IEnumerable<Series> Points(Func<PointRow, double> y) =>
        FitPlots.Points([.. part.Rows], row => Megapascals(row.Point), y, isLabeled: true).Where(series => series.Y.Any(double.IsFinite));
}

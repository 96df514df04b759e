using Tensio.Documents.Plots;
using Tensio.Estimation;
using Tensio.Sources;

namespace Tensio.Survey.Page;

/// <summary>The plots of docs/accuracy.md, by the name of their file. They show errors only, never the data.</summary>
internal static class Figures
{
    private static readonly PlotAxis MedianAxis = new("Median error, %", Logarithmic: true);
    private static readonly string[] Forms = ["antoine", "vitvitskiy", "kislenko-vapor-pressure", "wagner", "clausius-clapeyron", "dippr101"];

    public static (string Name, Plot[] Panels)[] Of(Findings findings) =>
    [
        ("temperature", [.. findings.Predictive.Where(scored => scored.Property != Property.InternalPressure).GroupBy(scored => scored.Property).Select(ByTemperature)]),
        ("barrier", Barrier(findings)),
        ("internal-pressure", [Shares(findings.Predictive.Where(scored => scored.Property == Property.InternalPressure))]),
        ("extrapolation", [ByDistance("The form alone", findings.OnExactPressures), ByDistance("Fits to one publication", findings.OnPublications)]),
    ];

    private static Plot ByTemperature(IGrouping<Property, Scored> models) => new(
        char.ToUpperInvariant(models.Key.Words()[0]) + models.Key.Words()[1..], new("T/Tc"), MedianAxis,
        [.. models.Select((model, color) => Series.Line(model.Method, ErrorTable.Bands.Select(MeasuredError.BandCenter), ErrorTable.Bands.Select(band => Median(PropertyTable.InBand(model, band))), color))]);

    private static double Median(IEnumerable<Sample> samples) => new Score(samples) is { Substances: >= Score.LeastSubstances } score ? 100 * score.Median : double.NaN;

    private static Plot[] Barrier(Findings findings)
    {
        BarrierPoint[] points = [.. findings.Barrier.Where(point => point.InScope)];
        Series[] Bands(IEnumerable<IGrouping<double, BarrierPoint>> unordered, string label, int color, Func<BarrierPoint, Sample> sampleOf)
        {
            IGrouping<double, BarrierPoint>[] groups = [.. unordered.Where(group => group.DistinctBy(point => point.Liquid).Count() >= 8).OrderBy(group => group.Key)];
            double[][] errors = [.. groups.Select(group => group.GroupBy(point => point.Liquid).Select(own => new Score(own.Select(sampleOf)).Bias).ToArray())];
            IEnumerable<double> At(double share) => errors.Select(own => Math.Exp(Quantiles.Of(own, share)));
            IEnumerable<double> x = groups.Select(group => group.Key);
            return [Series.Band(null, x, At(0.25), At(0.75), color), Series.Line(label, x, At(0.5), color)];
        }

        Plot Panel(string title, PlotAxis axis, IEnumerable<IGrouping<double, BarrierPoint>> groups) => new(title, axis, new("Model/data: median and quartiles", Logarithmic: true),
        [
            .. Bands(groups, "gorbachev-dimoglo", 0, point => point.Sample),
            .. Bands(groups, RecalibratedBarriers.Name, 1, point => point.Forward(findings.HeldOut(point.Liquid))),
        ]);
        return
        [
            Panel("By the number of conformers", new("N", Logarithmic: true), points.GroupBy(point => Math.Pow(3, Math.Round(Math.Log(point.Conformers, 3))))),
            Panel("By temperature, N up to 216", new("T/Tc"), points.Where(point => point.Liquid.Kind == LiquidKind.Simple).GroupBy(point => point.Sample.Reduced)),
        ];
    }

    private static Plot Shares(IEnumerable<Scored> models) => new("Internal pressure at 25 °C", new("Error, %") { Min = 0, Max = 60 }, new("Liquids within it, %") { Min = 0, Max = 100 },
    [
        .. models.Where(model => !model.Method.EndsWith("-family", StringComparison.Ordinal)).Select((model, color) => Series.Line(
            model.Method,
            model.InRange.Select(sample => 100 * Math.Abs(sample.Error)).Order(),
            model.InRange.Select((_, index) => 100.0 * (index + 1) / model.InRange.Count()),
            color)),
    ]);

    private static Plot ByDistance(string title, FormScores[] forms) => new(title, new("Distance outside the fit, in widths of its range"), MedianAxis,
    [
        .. Forms.Select((name, color) =>
        {
            FormScores form = forms.Single(each => each.Method == name);
            IGrouping<double, Sample>[] groups = [.. form.Inside.Concat(form.Outside).GroupBy(sample => sample.Distance).OrderBy(group => group.Key)];
            return Series.Line(name, groups.Select(group => group.Key), groups.Select(Median), color);
        }),
    ]);
}

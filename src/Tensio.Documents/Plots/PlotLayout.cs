using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Tensio.Documents.Plots;

/// <summary>Turns a <see cref="Plot"/> into OxyPlot's model of it.</summary>
internal static class PlotLayout
{
    private const double FontSize = 13;
    private const double LegendKey = 48;
    private const double LegendLine = 19;

    private static readonly OxyColor Ink = OxyColor.Parse("#222222");
    private static readonly OxyColor ShadeColor = OxyColor.FromArgb(24, 90, 100, 110);

    public static double Width(Plot plot) => plot.Narrow ? 360 : 600;

    /// <summary>The height of a panel: it grows with its legend, so that the frame keeps its size.</summary>
    public static double Height(Plot plot)
    {
        (int lines, double used) = (0, Width(plot));
        foreach (string label in plot.Series.Select(series => series.Label).Append(plot.Shade?.Label).OfType<string>().Where(_ => plot.Legend))
        {
            double width = PlotText.Width(LegendLabel(label)!, FontSize) + LegendKey;
            (lines, used) = used + width > Width(plot) - 110 ? (lines + 1, width) : (lines, used + width);
        }

        return FrameHeight(plot) + (lines == 0 ? 0 : 12 + (lines * LegendLine));
    }

    public static PlotModel Model(Plot plot)
    {
        var x = new AxisScale(plot.X, plot.Series.SelectMany(series => SpanOfX(plot, series)));
        var y = new AxisScale(plot.Y, plot.Series.SelectMany(series => SpanOfY(plot, series)).Concat(plot.ZeroLine ? [0] : []));
        PlotModel model = Frame(plot);
        model.Axes.Add(Axis(plot.X, x, AxisPosition.Bottom, Width(plot) - 120));
        model.Axes.Add(Axis(plot.Y, y, AxisPosition.Left, FrameHeight(plot) - 90));
        if (plot.ZeroLine && !plot.Y.Logarithmic)
        {
            (model.Axes[1].ExtraGridlines, model.Axes[1].ExtraGridlineColor) = ([0], OxyColor.Parse("#888888"));
        }

        if (plot.Shade is { } shade && plot.X.CanShow(shade.From) && plot.X.CanShow(shade.To))
        {
            model.Annotations.Add(new RectangleAnnotation { MinimumX = shade.From, MaximumX = shade.To, Fill = ShadeColor, Layer = AnnotationLayer.BelowAxes });
            model.Series.Add(Swatch(shade.Label, ShadeColor));
        }

        // Areas first, so that they hide no line and no point.
        foreach (Series series in plot.Series.OrderBy(series => series.Kind switch { SeriesKind.Points => 2, SeriesKind.Line => 1, _ => 0 }))
        {
            foreach (OxyPlot.Series.Series marks in Marks(plot, series, y.Min))
            {
                model.Series.Add(marks);
            }
        }

        return model;
    }

    private static double FrameHeight(Plot plot) => plot.Narrow ? 330 : 390;

    private static PlotModel Frame(Plot plot) => new()
    {
        Title = PlotText.Label(plot.Title, 15.5, Width(plot) - (plot.Narrow ? 30 : 110)),
        TitleFontSize = 14,
        TitlePadding = 4,
        DefaultFontSize = FontSize,
        TextColor = Ink,
        PlotAreaBorderColor = OxyColor.Parse("#555555"),
        Padding = new OxyThickness(10, 10, 18, 8),
        Culture = System.Globalization.CultureInfo.InvariantCulture,
        IsLegendVisible = plot.Legend,
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = FontSize,
                LegendSymbolLength = 22,
                LegendItemSpacing = 18,
                LegendLineSpacing = 4,
                LegendMargin = 4,
                LegendPadding = 4,
            },
        },
    };

    private static Axis Axis(PlotAxis axis, AxisScale scale, AxisPosition position, double room)
    {
        Axis drawn = axis.Logarithmic ? new LogTicks(scale) : new LinearTicks(scale);
        (drawn.Position, drawn.Minimum, drawn.Maximum, drawn.LabelFormatter) = (position, scale.Min, scale.Max, scale.Label);
        (drawn.Title, drawn.TitleFontSize, drawn.AxisTitleDistance) = (PlotText.Label(axis.Label, 14, room), 14, 8);
        (drawn.MajorGridlineStyle, drawn.MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromArgb(20, 0, 0, 0));
        (drawn.TicklineColor, drawn.MajorTickSize, drawn.MinorTickSize) = (OxyColor.Parse("#555555"), 5, 2.5);
        return drawn;
    }

    private static IEnumerable<OxyPlot.Series.Series> Marks(Plot plot, Series series, double bottom)
    {
        var color = OxyColor.Parse(series.HexColor);
        OxyColor fill = OxyColor.FromAColor((byte)(series.Kind == SeriesKind.Bars ? (series.Muted ? 90 : 170) : (series.Muted ? 26 : 56)), color);
        return series.Kind switch
        {
            SeriesKind.Line => [Line(plot, series, color)],
            SeriesKind.Points => [Points(plot, series, color)],
            SeriesKind.Bars => [Bars(plot, series, fill, plot.Y.Logarithmic ? bottom : 0), Swatch(series.Label, fill)],
            _ => [.. Runs(plot, series).Select(run => Band(series, run, fill)), Swatch(series.Label, fill)],
        };
    }

    private static LineSeries Line(Plot plot, Series series, OxyColor color)
    {
        var line = new LineSeries { Title = LegendLabel(series.Label), Color = color, StrokeThickness = 1.7, Dashes = series.Dashes is [_, ..] ? [.. series.Dashes] : null };
        line.Points.AddRange(series.X.Select((x, i) => IsShown(plot, series, i) ? new DataPoint(x, series.Y[i]) : DataPoint.Undefined));
        return line;
    }

    private static WholeMarkers Points(Plot plot, Series series, OxyColor color)
    {
        MarkerType[] shapes = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond, MarkerType.Circle, MarkerType.Square];
        MarkerType shape = shapes[series.Color % shapes.Length];
        var points = new WholeMarkers
        {
            Title = LegendLabel(series.Label),
            MarkerType = shape,
            MarkerSize = (series.X.Count > 150 ? 2 : 3.2) * (shape == MarkerType.Triangle ? 1.25 : 1),
            MarkerFill = series.Muted ? OxyColors.White : color,
            MarkerStroke = color,
            MarkerStrokeThickness = 1,
        };
        points.Points.AddRange(Shown(plot, series).Select(i => new ScatterPoint(series.X[i], series.Y[i])));
        return points;
    }

    private static RectangleBarSeries Bars(Plot plot, Series series, OxyColor fill, double foot)
    {
        var bars = new RectangleBarSeries { FillColor = fill, StrokeThickness = 0, LabelFormatString = null };
        double half = HalfBar(series);
        foreach (int i in Shown(plot, series))
        {
            bars.Items.Add(new RectangleBarItem(series.X[i] - half, foot, series.X[i] + half, series.Y[i]));
        }

        return bars;
    }

    private static AreaSeries Band(Series series, List<int> run, OxyColor fill)
    {
        var band = new AreaSeries { Fill = fill, Color = OxyColors.Transparent, Color2 = OxyColors.Transparent };
        band.Points.AddRange(run.Select(i => new DataPoint(series.X[i], series.Y[i])));
        band.Points2.AddRange(run.Select(i => new DataPoint(series.X[i], series.High![i])));
        return band;
    }

    // An empty series, for its key in the legend.
    private static LineSeries Swatch(string? label, OxyColor fill) => new() { Title = LegendLabel(label), Color = fill, StrokeThickness = 11 };

    private static string? LegendLabel(string? label) => label is null ? null : PlotText.Label(label, FontSize, 410);

    private static bool IsShown(Plot plot, Series series, int i) =>
        plot.X.CanShow(series.X[i]) && plot.Y.CanShow(series.Y[i]) && (series.High is null || plot.Y.CanShow(series.High[i]));

    private static IEnumerable<int> Shown(Plot plot, Series series) => Enumerable.Range(0, series.X.Count).Where(i => IsShown(plot, series, i));

    private static List<List<int>> Runs(Plot plot, Series series)
    {
        List<List<int>> runs = [];
        foreach (int i in Shown(plot, series))
        {
            if (runs.Count == 0 || runs[^1][^1] != i - 1)
            {
                runs.Add([]);
            }

            runs[^1].Add(i);
        }

        return runs;
    }

    private static double HalfBar(Series series)
    {
        double[] places = [.. series.X.Where(double.IsFinite).Distinct().Order()];
        return 0.4 * places.Skip(1).Select((place, i) => place - places[i]).DefaultIfEmpty(1).Min();
    }

    private static IEnumerable<double> SpanOfX(Plot plot, Series series)
    {
        double half = series.Kind == SeriesKind.Bars ? HalfBar(series) : 0;
        return Shown(plot, series).SelectMany(i => new[] { series.X[i] - half, series.X[i] + half });
    }

    private static IEnumerable<double> SpanOfY(Plot plot, Series series) =>
        Shown(plot, series).SelectMany(i => new[] { series.Y[i], series.Kind == SeriesKind.Bars ? 0 : (series.High ?? series.Y)[i] });

    // A point on the frame, such as a pure end, would be cut in half.
    private sealed class WholeMarkers : ScatterSeries
    {
        public override OxyRect GetClippingRect() => base.GetClippingRect().Inflate(5, 5);
    }

    private sealed class LinearTicks(AxisScale scale) : LinearAxis
    {
        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (scale.Ticks, scale.Ticks, scale.MinorTicks);
    }

    private sealed class LogTicks(AxisScale scale) : LogarithmicAxis
    {
        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (scale.Ticks, scale.Ticks, scale.MinorTicks);
    }
}

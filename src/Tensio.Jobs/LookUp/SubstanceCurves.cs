using System.Text.Json;
using Tensio.Catalogue;
using Tensio.Correlations;
using Tensio.Documents;
using Tensio.Documents.Plots;
using Tensio.Jobs.Display;
using Tensio.Jobs.Json;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.LookUp;

/// <summary>The curves of a look-up: one property of one or more substances, or of every model for one.</summary>
internal sealed class SubstanceCurves(Substance[] substances)
{
    /// <summary>The property; null takes the first that is known.</summary>
    public Property? Plotted { get; init; }

    public double? MarkedKelvin { get; init; }

    public bool WithModels { get; init; }

    private Property Shown => Plotted ?? Wording.Offered.Curves.FirstOrDefault(each => substances[0].Sourced(each) is not null);

    private double Kelvin => MarkedKelvin ?? Physics.ZeroCelsius + 25;

    public string Csv() => SheetCsv.Of(substances, Kelvin);

    /// <summary>The plots as one figure, with what each curve rests on under it.</summary>
    public string Svg(PageUnits units) => Plots(Shown, units) is [_, ..] plots
        ? CaptionedSvg.Of(PlotSvg.Render(plots), substances.Where(substance => substance.Sourced(Shown) is not null).SelectMany(Caption))
        : throw new TensioException($"There is no curve of the {Shown.Words()} to draw.");

    public void WriteMembers(Utf8JsonWriter json, PageUnits units)
    {
        (Substance first, Property property) = (substances[0], Shown);
        json.WriteStartObject("substance");
        json.SubstanceMembers(first);
        json.WriteEndObject();
        json.Strings("notes", first.Data.Notes);
        json.WriteString("property", property.Name());
        json.Objects("origins", substances.Where(substance => substance.Sourced(property) is not null), substance =>
        {
            SourcedCurve curve = substance.Sourced(property)!;
            json.WriteString("substance", substance.Name);
            json.Number("from_K", curve.DataMinKelvin);
            json.Number("to_K", curve.DataMaxKelvin);
            json.WriteString("basis", curve.Basis.Name());
            json.WriteString("method", curve.Method);
            json.Strings("sources", curve.Sources);
        });
        json.Plots("plots", Plots(property, units));
        json.Objects("sheets", substances.Length > 1 ? substances : [], substance =>
        {
            json.WriteString("name", substance.Name);
            json.Answers("answers", new Overview(substance, Kelvin).Known);
        });
    }

    private IEnumerable<string> Caption(Substance substance)
    {
        SourcedCurve curve = substance.Sourced(Shown)!;
        string range = $"{Text.Temperature(curve.DataMinKelvin)} to {Text.Temperature(curve.DataMaxKelvin)}";
        return [$"{substance.Name}: [{curve.Basis.Name()}; {curve.Method}] from {range}, dashed beyond.", .. curve.Notices.Select(notice => "Warning: " + notice.Text)];
    }

    private Plot[] Plots(Property property, PageUnits units)
    {
        (double FromKelvin, double ToKelvin)[] ranges = [.. substances.Select(substance => PropertyPlot.Range(substance, property)).OfType<(double, double)>()];
        if (ranges.Length == 0)
        {
            return [];
        }

        (Unit scale, Unit unit) = (units.Temperature, units[property]);
        (double from, double to) = (scale.FromSi(ranges.Min(range => range.FromKelvin)), scale.FromSi(ranges.Max(range => range.ToKelvin)));

        // The page reads values at the plot's own temperatures, so those are made round; the axis hides the ones beyond the range.
        double step = RoundStep((to - from) / (PropertyPlot.Steps - 1));
        double start = Math.Floor(from / step) * step;
        Plot plot = PropertyPlot.Of(substances, property, scale.ToSi(start), scale.ToSi(start + (PropertyPlot.Steps * step)), scale, unit);
        string divisor = unit.Symbol.AsSpan().ContainsAny("/ ") ? $"({unit.Symbol})" : unit.Symbol;
        plot = plot with { X = plot.X with { Min = from, Max = to }, Y = plot.Y with { Label = divisor == "1" ? plot.Title : $"{plot.Title} / {divisor}" } };
        if (substances is [Substance only] && only.Sourced(property) is { Basis: not Basis.Estimated } data)
        {
            plot = plot with { Shade = new(scale.FromSi(data.DataMinKelvin), scale.FromSi(data.DataMaxKelvin), "range of the data") };
        }

        if (MarkedKelvin is double kelvin && substances[0].Get(property, kelvin) is { HasValue: true } here && scale.FromSi(kelvin) is var x && x >= from && x <= to)
        {
            plot = plot with { Series = [.. plot.Series, Series.Points(null, [x], [unit.FromSi(here.Value)], Series.Ink)] };
        }

        return WithModels && plot.Series.Count > 0 ? BesideModels(plot, property, scale, unit) : [plot];
    }

    // Good models lie on top of each other, so a second plot shows how far each is from Tensio's own curve.
    private Plot[] BesideModels(Plot plot, Property property, Unit scale, Unit unit)
    {
        const double WidestPercent = 50;
        double[] x = [.. plot.Series[0].X.Where(each => each >= plot.X.Min && each <= plot.X.Max)];
        double[] kelvins = [.. x.Select(scale.ToSi)];
        Answer[] own = [.. kelvins.Select(kelvin => substances[0].Get(property, kelvin))];
        double Percent(double? value, int i) => own[i].HasValue && value is double known ? 100 * ((known / own[i].Value) - 1) : double.NaN;

        List<Series> curves = [];
        List<Series> deviations = [Series.Band("95 % interval", x, own.Select((answer, i) => Percent(answer.Low, i)), own.Select((answer, i) => Percent(answer.High, i)))];
        foreach ((int index, (Model model, double[] values)) in new ModelComparison(substances[0]).Over(property, kelvins).Index())
        {
            // The first color is the substance's own; after the palette's others come the same again, each time with other dashes.
            int place = substances.Length - 1 + index;
            Series Line(IEnumerable<double> y) => Series.Line(model.Name, x, y, 1 + (place % Series.Ink)) with { Pattern = place / Series.Ink };
            curves.Add(Line(values.Select(unit.FromSi)));
            deviations.Add(Line(values.Select((value, i) => Percent(value, i))));
        }

        double[] percents = [.. deviations.SelectMany(series => series.Y).Where(double.IsFinite)];
        var percentAxis = new PlotAxis("Deviation / %")
        {
            Min = percents.Any(percent => percent < -WidestPercent) ? -WidestPercent : null,
            Max = percents.Any(percent => percent > WidestPercent) ? WidestPercent : null,
        };
        return curves.Count == 0 ? [plot with { Title = plot.Title + ": no model applies" }] :
        [
            plot with { Series = [.. plot.Series, .. curves] },
            new($"Each model against the curve of {substances[0].Name}", plot.X, percentAxis, deviations) { ZeroLine = true, Legend = false },
        ];
    }

    private static double RoundStep(double least)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(least, 1e-3))));
        return decade * (least / decade) switch { <= 1 => 1, <= 2 => 2, <= 2.5 => 2.5, <= 5 => 5, _ => 10 };
    }
}

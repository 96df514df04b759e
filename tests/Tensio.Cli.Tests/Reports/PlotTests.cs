using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using CsCheck;
using Tensio.Documents;
using Tensio.Documents.Html;
using Tensio.Documents.Plots;

namespace Tensio.Cli.Tests.Reports;

public class PlotTests
{
    private const string Markup = "<b>x^{2}_{a}</b> & \"q\"";

    private static readonly double[] X = [1, 2, 3, 4, 5];

    private static readonly Plot Sample = new("Sample", new("x"), new("y", Logarithmic: true),
    [
        Series.Line("line", X, [1.5, 20, double.NaN, 4000, 5e4]),
        Series.Points("points", X, [1, 25, -3, 3000, 6e4], 1),
        Series.Band("band", X, [1, 10, 0, 2000, 3e4], [2, 40, 500, 8000, 9e4]),
        Series.Bars("bars", X, [1, 2, 3, 4, 5], 2),
    ])
    { Shade = new(2, 4, "data") };

    [Fact]
    public void Users_text_stays_text_in_a_plot()
    {
        Plot plot = new(Markup, new(Markup), new(Markup), [Series.Line(Markup + "\0\u001b\ud800", X, X)]);

        string[] texts = [.. Elements(PlotSvg.Render(plot), "text").Select(text => text.Value)];

        Assert.Equal(3, texts.Count(text => text == Markup));
        Assert.Contains(Markup + "  \uFFFD", texts);
    }

    [Fact]
    public void A_gap_splits_a_line_and_a_logarithmic_axis_drops_negative_points()
    {
        string svg = PlotSvg.Render(Sample with { Legend = false });

        Assert.Equal(2, Elements(svg, "polyline").Count(line => (string?)line.Attribute("stroke") == "#0072b2"));
        Assert.Equal(4, Elements(svg, "polygon").Count(mark => (string?)mark.Attribute("fill") == "#d55e00"));
    }

    [Fact]
    public void Panels_share_one_scalable_figure_without_ids()
    {
        XElement root = XElement.Parse(PlotSvg.Render([Sample, Sample, Sample]));

        Assert.StartsWith("0 0 1200 ", root.Attribute("viewBox")!.Value);
        Assert.Equal(3, root.Elements().Count(element => element.Name.LocalName == "g"));
        Assert.DoesNotContain(root.Descendants(), element => element.Attribute("id") is not null);
    }

    [Fact]
    public void The_locale_changes_nothing()
    {
        string plain = PlotSvg.Render(Sample);
        CultureInfo before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo.CurrentCulture = odd;
        string local = PlotSvg.Render(Sample);
        CultureInfo.CurrentCulture = before;

        Assert.Equal(plain, local);
    }

    [Fact]
    public void Any_values_give_an_axis_with_distinct_labels_that_holds_them()
    {
        double[] spreads = [0, 1e-12, 1e-7, 0.01, 3, 40, 1e9];
        Gen<double> value = Gen.Select(Gen.Double[-9, 9], Gen.Int[-30, 30], (digits, power) => digits * Math.Pow(10, power));
        Gen.Select(value, Gen.Int[0, spreads.Length - 1].Select(i => spreads[i]), Gen.Bool).ForAll(item =>
        {
            double first = item.Item3 ? Math.Abs(item.Item1) + 1e-40 : item.Item1;
            double[] values = [first, first * (1 + item.Item2)];
            var scale = new AxisScale(new("y", item.Item3), values);

            Assert.All(values, held => Assert.InRange(held, scale.Min, scale.Max));
            Assert.InRange(scale.Ticks.Length, 2, 10);
            Assert.Distinct(scale.Ticks.Select(scale.Label));
            Assert.DoesNotContain("NaN", PlotSvg.Render(new Plot("", new("x"), new("y", item.Item3), [Series.Line(null, [1, 2], values)])));
        });
    }

    [Fact]
    public void Json_holds_the_series_with_null_for_gaps()
    {
        using var stream = new MemoryStream();
        JsonWriting.Write(stream, json => json.Plots(null, [Sample]));
        JsonElement series = JsonDocument.Parse(stream.ToArray()).RootElement[0].GetProperty("series");

        Assert.Equal(JsonValueKind.Null, series[1].GetProperty("y")[2].ValueKind);
        Assert.Equal(8000, series[2].GetProperty("high")[3].GetDouble());
    }

    [Fact]
    public void Users_text_stays_text_in_a_report()
    {
        string html = new HtmlReport(Markup).Heading(Markup).Subheading(Markup).Paragraph(Markup).Code(Markup).List([Markup]).Warnings([Markup])
            .Table([Markup], [[Markup]]).Plots(Sample with { Title = Markup }).ToString();

        Assert.DoesNotContain("<b>", html);

        // A plot is drawn twice, wide and narrow.
        Assert.Equal(14, html.Split("&lt;b&gt;").Length - 1);
    }

    private static IEnumerable<XElement> Elements(string svg, string name) => XElement.Parse(svg).Descendants().Where(element => element.Name.LocalName == name);
}

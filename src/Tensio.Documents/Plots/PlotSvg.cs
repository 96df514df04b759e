using System.Globalization;
using System.Text;
using OxyPlot;

namespace Tensio.Documents.Plots;

/// <summary>Draws plots as SVG that scales, holds no ids or scripts, and can be saved as a file or set inside a page.</summary>
internal static class PlotSvg
{
    public static string Render(Plot plot) => Render([plot]);

    /// <summary>Several plots as the panels of one figure, row by row.</summary>
    public static string Render(IReadOnlyList<Plot> panels, int columns = 2)
    {
        var body = new StringBuilder();
        double top = 0;
        foreach (Plot[] row in panels.Chunk(columns))
        {
            for (int column = 0; column < row.Length; column++)
            {
                body.Append(CultureInfo.InvariantCulture, $"<g transform=\"translate({column * PlotLayout.Width(row[0])} {top})\">\n");
                Draw(row[column], body);
                body.Append("</g>\n");
            }

            top += row.Max(PlotLayout.Height);
        }

        double width = Math.Min(columns, panels.Count) * PlotLayout.Width(panels[0]);
        string title = Markup.Encode(string.Join("; ", panels.Select(panel => panel.Title.Length > 0 ? panel.Title : panel.Y.Label)));
        return Text.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{top}" viewBox="0 0 {width} {top}" role="img" aria-label="{title}"
             font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" stroke-linejoin="round" xml:space="preserve">
            <rect width="{width}" height="{top}" fill="#ffffff"/>
            {body}</svg>

            """);
    }

    private static void Draw(Plot plot, StringBuilder svg)
    {
        PlotModel model = PlotLayout.Model(plot);
        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(new SvgCanvas(svg), new OxyRect(0, 0, PlotLayout.Width(plot), PlotLayout.Height(plot)));

        // OxyPlot catches its own faults and draws their stack trace.
        if (model.GetLastPlotException() is { } fault)
        {
            throw new TensioException($"Cannot draw the plot {Text.Quote(plot.Title)}: {fault.Message}", fault);
        }
    }
}

using System.Globalization;
using System.Text;
using OxyPlot;

namespace Tensio.Documents.Plots;

/// <summary>
/// Takes OxyPlot's drawing as SVG. Its own exporter numbers clip paths from one in every file, so that two plots in a page
/// clip each other; this one clips with nested viewports and needs no ids, styles or baselines that viewers disagree on.
/// </summary>
internal sealed class SvgCanvas(StringBuilder svg) : ClippingRenderContext
{
    private const double LineHeight = 1.15;
    private const double Ascent = 0.92;

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin) =>
        svg.Append("<polyline points=\"" + Join(points) + "\"" + Paint(OxyColors.Undefined, stroke, thickness, dashArray) + "/>\n");

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin) =>
        svg.Append("<polygon points=\"" + Join(points) + "\"" + Paint(fill, stroke, thickness, dashArray) + "/>\n");

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        svg.Append(
            CultureInfo.InvariantCulture,
            $"<circle cx=\"{rect.Center.X:0.##}\" cy=\"{rect.Center.Y:0.##}\" r=\"{rect.Width / 2:0.##}\"{Paint(fill, stroke, thickness, null)}/>\n");

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
        {
            return;
        }

        // Both alignments count -1, 0, 1 from the top left.
        double baseline = p.Y + (fontSize * (Ascent - (LineHeight * ((int)verticalAlignment + 1) / 2)));
        string anchor = horizontalAlignment switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Center => "middle", _ => "end" };
        string turn = rotation == 0 ? "" : Text.Of($" transform=\"rotate({rotation:0.##} {p.X:0.##} {p.Y:0.##})\"");
        string weight = fontWeight > FontWeights.Normal ? " font-weight=\"bold\"" : "";
        svg.Append(CultureInfo.InvariantCulture, $"<text x=\"{p.X:0.##}\" y=\"{baseline:0.##}\" font-size=\"{fontSize:0.##}\" text-anchor=\"{anchor}\"")
            .Append(turn + weight + Color("fill", fill) + ">" + SvgText.Content(PlotText.Restore(text), fontSize) + "</text>\n");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(PlotText.Width(text, fontSize), fontSize * LineHeight);

    protected override void SetClip(OxyRect clippingRectangle)
    {
        var (x, y, width, height) = (clippingRectangle.Left, clippingRectangle.Top, clippingRectangle.Width, clippingRectangle.Height);
        svg.Append(CultureInfo.InvariantCulture, $"<svg x=\"{x:0.##}\" y=\"{y:0.##}\" width=\"{width:0.##}\" height=\"{height:0.##}\"")
            .Append(CultureInfo.InvariantCulture, $" viewBox=\"{x:0.##} {y:0.##} {width:0.##} {height:0.##}\">\n");
    }

    protected override void ResetClip() => svg.Append("</svg>\n");

    private static string Join(IList<ScreenPoint> points) => string.Join(' ', points.Select(point => Text.Of($"{point.X:0.##},{point.Y:0.##}")));

    private static string Paint(OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        string pattern = dashes is { Length: > 0 } ? $" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => Text.Number(dash * thickness)))}\"" : "";
        return Color("fill", fill) + (stroke.IsVisible() && thickness > 0 ? Text.Of($"{Color("stroke", stroke)} stroke-width=\"{thickness:0.##}\"{pattern}") : "");
    }

    private static string Color(string role, OxyColor color) =>
        !color.IsVisible() ? $" {role}=\"none\""
        : Text.Of($" {role}=\"#{color.R:x2}{color.G:x2}{color.B:x2}\"") + (color.A == 255 ? "" : Text.Of($" {role}-opacity=\"{color.A / 255.0:0.##}\""));
}

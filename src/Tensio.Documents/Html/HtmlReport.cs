using System.Globalization;
using System.Text;
using Tensio.Documents.Plots;

namespace Tensio.Documents.Html;

/// <summary>Builds a printable report in one file that loads nothing and runs nothing. Every argument is text, never markup.</summary>
internal sealed class HtmlReport(string title)
{
    private const string Style = """
        body { font: 15px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: #1d2329; background: #fff;
               max-width: 68rem; margin: 2rem auto; padding: 0 1.25rem; overflow-wrap: break-word; }
        h1 { font-size: 1.6rem; line-height: 1.25; margin: 0 0 .75rem; }
        h2 { font-size: 1.2rem; margin: 2.2rem 0 .6rem; padding-bottom: .2rem; border-bottom: 1px solid #d5dae0; }
        h3 { font-size: 1rem; margin: 1.5rem 0 .4rem; }
        p, li { max-width: 52rem; }
        .scroll { overflow-x: auto; margin: .75rem 0; }
        table { border-collapse: collapse; font-size: .87rem; font-variant-numeric: tabular-nums; border-block: 1.5px solid #1d2329; }
        th, td { padding: .2rem .6rem; text-align: left; vertical-align: top; }
        th { border-bottom: 1px solid #1d2329; font-weight: 600; vertical-align: bottom; white-space: pre-line; }
        .number { text-align: right; }
        td.number { white-space: nowrap; }
        tbody tr:nth-child(even) { background: #f5f7f9; }
        .warning { border-left: 3px solid #d55e00; background: #fdf4ec; padding: .4rem .75rem; margin: .4rem 0; }
        pre { background: #f5f7f9; padding: .7rem .9rem; font-size: .85rem; white-space: pre-wrap; }
        .plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 24rem), 1fr)); gap: .75rem; margin: .75rem 0; }
        figure { margin: 0; }
        figure > svg { width: 100%; height: auto; }
        figure > svg + svg { display: none; }
        @media screen and (max-width: 34rem) {
          body { margin: 1rem auto; padding: 0 .75rem; }
          figure > svg { display: none; }
          figure > svg + svg { display: block; }
        }
        footer { margin-top: 2.5rem; color: #5b6570; font-size: .8rem; }
        @media print {
          body { margin: 0; padding: 0; max-width: none; font-size: 10pt; }
          h2, h3 { break-after: avoid; }
          figure, tr, pre, .warning { break-inside: avoid; }
          .plots { grid-template-columns: 1fr 1fr; }
          .scroll { overflow: visible; }
          table { font-size: 7.5pt; }
          th, td { padding: .1rem .3rem; }
        }
        """;

    private readonly StringBuilder body = new();

    public HtmlReport Heading(string text) => Add(Element("h2", text));

    public HtmlReport Subheading(string text) => Add(Element("h3", text));

    public HtmlReport Paragraph(string text) => Add(Element("p", text));

    public HtmlReport Code(string text) => Add(Element("pre", text.ReplaceLineEndings("\n")));

    public HtmlReport List(IEnumerable<string> items) => Add($"<ul>{string.Concat(items.Select(item => Element("li", item)))}</ul>");

    public HtmlReport Warnings(IEnumerable<string> warnings) =>
        Add(string.Concat(warnings.Select(warning => $"<p class=\"warning\"><strong>Warning.</strong> {Markup.Encode(warning)}</p>")));

    /// <summary>A table. A column of numbers is aligned to the right; a line break in a header sets its unit under its name.</summary>
    public HtmlReport Table(IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        List<IReadOnlyList<string>> all = [.. rows];
        string[] classes = [.. headers.Select((_, column) => all.TrueForAll(row => IsNumber(row[column])) ? " class=\"number\"" : "")];
        string Row(string tag, IReadOnlyList<string> cells) => $"<tr>{string.Concat(cells.Select((cell, i) => Element(tag, cell, classes[i])))}</tr>\n";

        return Add($"<div class=\"scroll\"><table><thead>{Row("th", headers)}</thead><tbody>\n{string.Concat(all.Select(row => Row("td", row)))}</tbody></table></div>");
    }

    /// <summary>Plots, side by side where there is room. Each is drawn twice, and a phone shows the narrow one.</summary>
    public HtmlReport Plots(params IEnumerable<Plot> plots) =>
        Add($"<div class=\"plots\">\n{string.Concat(plots.Select(plot => $"<figure>{PlotSvg.Render(plot)}{PlotSvg.Render(plot with { Narrow = true })}</figure>\n"))}</div>");

    /// <summary>The whole document.</summary>
    public override string ToString() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        {Element("title", title)}
        <style>
        {Style}
        </style>
        </head>
        <body>
        {Element("h1", title)}
        {body}<footer>Made with Tensio {typeof(HtmlReport).Assembly.GetName().Version?.ToString(3)}.</footer>
        </body>
        </html>

        """;

    private static string Element(string tag, string text, string attributes = "") => $"<{tag}{attributes}>{Markup.Encode(text)}</{tag}>";

    private static bool IsNumber(string cell) =>
        cell is "" or "-" || double.TryParse(cell.Split('±')[0].TrimEnd('%', ' '), NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    private HtmlReport Add(string markup)
    {
        body.Append(markup).Append('\n');
        return this;
    }
}

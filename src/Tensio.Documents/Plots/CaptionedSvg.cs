using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Tensio.Documents.Plots;

/// <summary>Sets lines of text under a figure, so that a saved plot still says what it rests on.</summary>
internal static partial class CaptionedSvg
{
    private const double FontSize = 12;
    private const double LineHeight = 16;
    private const double Margin = 16;

    /// <param name="figure">As <see cref="PlotSvg"/> renders it.</param>
    /// <param name="paragraphs">Each starts a new line, and is wrapped to the figure's width.</param>
    public static string Of(string figure, IEnumerable<string> paragraphs)
    {
        Match size = Size().Match(figure);
        double width = double.Parse(size.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        double bottom = double.Parse(size.Groups[2].ValueSpan, CultureInfo.InvariantCulture);
        var caption = new StringBuilder();
        foreach (string line in paragraphs.SelectMany(paragraph => Wrapped(Text.Printable(paragraph), width - (2 * Margin))))
        {
            bottom += LineHeight;
            caption.Append(CultureInfo.InvariantCulture, $"<text x=\"{Margin}\" y=\"{bottom}\">{Markup.Encode(line)}</text>\n");
        }

        double height = bottom + Margin;
        return Text.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
            <rect width="{width}" height="{height}" fill="#ffffff"/>
            {figure}<g font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" font-size="{FontSize}" fill="#444444">
            {caption}</g>
            </svg>

            """);
    }

    private static IEnumerable<string> Wrapped(string paragraph, double width)
    {
        string line = "";
        foreach (string word in paragraph.Split(' '))
        {
            if (line.Length > 0 && PlotText.Width($"{line} {word}", FontSize) > width)
            {
                yield return line;
                line = "";
            }

            line += (line.Length > 0 ? " " : "") + word;
        }

        yield return line;
    }

    [GeneratedRegex(@"viewBox=""0 0 ([\d.]+) ([\d.]+)""")]
    private static partial Regex Size();
}

namespace Tensio.Documents.Plots;

/// <summary>The width of text without a font at hand, and labels that OxyPlot will not read as markup.</summary>
internal static class PlotText
{
    // OxyPlot reads ^{ and _{ as markup and has no escape. A control character, which no label keeps, stands in for the brace.
    private const char Brace = '\u0001';

    /// <summary>A label on one line, shortened to a width.</summary>
    public static string Label(string text, double fontSize, double width)
    {
        string plain = Text.Printable(text).Replace('{', Brace);
        double used = 0;
        for (int i = 0; i < plain.Length; i++)
        {
            used += Advance(plain[i]) * fontSize;
            if (used > width)
            {
                return plain[..(char.IsLowSurrogate(plain[i]) && i > 0 ? i - 1 : i)] + "…";
            }
        }

        return plain;
    }

    public static string Capitalized(string words) => words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words[1..];

    public static string Restore(string label) => label.Replace(Brace, '{');

    public static double Width(string text, double fontSize) => text.Sum(Advance) * fontSize;

    // In ems, by classes of Helvetica's letters, rounded up so that a wider substitute still fits.
    private static double Advance(char letter) => letter switch
    {
        'i' or 'j' or 'l' or 'f' or 't' or 'I' or ' ' or '.' or ',' or ':' or ';' or '/' or '\'' or '|' => 0.3,
        'r' or '(' or ')' or '-' or '[' or ']' or Brace => 0.36,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or '…' or >= '\u2E80' => 1,
        _ => char.IsUpper(letter) ? 0.74 : 0.57,
    };
}

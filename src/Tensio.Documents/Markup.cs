using System.Text;

namespace Tensio.Documents;

/// <summary>Text inside HTML and SVG.</summary>
internal static class Markup
{
    /// <summary>Encodes text for an element or a quoted attribute. What XML forbids becomes a space or U+FFFD.</summary>
    public static string Encode(string text)
    {
        var encoded = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            encoded.Append(rune.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\'' => "&#39;",
                '\n' or '\t' => rune.ToString(),
                0xFFFE or 0xFFFF => "\uFFFD",
                _ => Rune.IsControl(rune) ? " " : rune.ToString(),
            });
        }

        return encoded.ToString();
    }
}

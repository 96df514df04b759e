using System.Text;
using System.Text.RegularExpressions;

namespace Tensio.Documents.Plots;

/// <summary>Sets a label as a journal would: the symbol of a quantity in italics, and real subscripts and superscripts.</summary>
internal static partial class SvgText
{
    // Few fonts have these characters, and a viewer's stand-ins do not match the text around them.
    private const string Scripts = "f₁₂ₛᴱ⁻¹²³";
    private const string PlainScripts = "f12sE−123";
    private const int Subscripts = 4;

    /// <summary>The content of a text element.</summary>
    public static string Content(string label, double fontSize)
    {
        Group symbol = QuantitySymbol().Match(label).Groups["symbol"];

        // Unicode has no subscript f for the free length, so a plain one counts right after the symbol.
        int ScriptAt(int i) => label[i] != 'f' || (symbol.Success && i == symbol.Index + 1) ? Scripts.IndexOf(label[i]) : -1;

        var content = new StringBuilder();
        (int at, double lowered) = (0, 0);
        while (at < label.Length)
        {
            int script = ScriptAt(at);
            bool italic = symbol.Success && at == symbol.Index;
            int end = at + 1;
            while (script < 0 && !italic && end < label.Length && ScriptAt(end) < 0 && end != symbol.Index)
            {
                end++;
            }

            double level = script < 0 ? 0 : fontSize * (script < Subscripts ? 0.22 : -0.36);
            string style = (level == lowered ? "" : Text.Of($" dy=\"{level - lowered:0.##}\""))
                + (script >= 0 ? Text.Of($" font-size=\"{0.72 * fontSize:0.##}\"") : italic ? " font-style=\"italic\"" : "");
            string text = script < 0 ? Markup.Encode(label[at..end]) : PlainScripts[script].ToString();
            content.Append(style.Length == 0 ? text : $"<tspan{style}>{text}</tspan>");
            (at, lowered) = (end, level);
        }

        return content.ToString();
    }

    // The T of "T / K", the κ of "Δκₛ / TPa⁻¹", the x of "x₁ in benzene (1) + toluene (2)".
    [GeneratedRegex(@"^Δ?(?<symbol>\p{L})(?:[ₛᴱf]*(?:\(φ\))? / |₁ )")]
    private static partial Regex QuantitySymbol();
}

using System.Buffers;
using System.Globalization;
using System.Text;

namespace Tensio.Files;

/// <summary>Cells of the CSV that Tensio writes. A spreadsheet that opens it shows text as text, never as a formula.</summary>
internal static class CsvCell
{
    // Semicolons and tabs too: in some locales a spreadsheet splits on them.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static string Of(double? number) => number is double value && double.IsFinite(value) ? Text.Exact(value) : "";

    public static string Of(string text)
    {
        if (IsPlain(text))
        {
            return text;
        }

        var cell = new StringBuilder(CouldBeFormula(text) ? "'" : "", text.Length + 8);
        int start = 0;
        for (int length; (length = text.AsSpan(start).IndexOfAny(";\t\r\n") + 1) > 0; start += length)
        {
            // A spreadsheet that splits at semicolons does not see the quotes around the cell, and starts a new one here.
            cell.Append(text, start, length).Append(StartsLikeFormula(text.AsSpan(start + length).TrimStart(" \"")) ? "'" : "");
        }

        cell.Append(text, start, text.Length - start);
        return text.AsSpan().ContainsAny(NeedQuotes) ? cell.Replace("\"", "\"\"").Insert(0, '"').Append('"').ToString() : cell.ToString();
    }

    public static string Row(IEnumerable<string> texts) => string.Join(',', texts.Select(Of));

    /// <summary>Whether the text is its own cell.</summary>
    public static bool IsPlain(ReadOnlySpan<char> text) => !text.ContainsAny(NeedQuotes) && !CouldBeFormula(text);

    // A signed number, such as -10, is data and stays as it is.
    private static bool CouldBeFormula(ReadOnlySpan<char> text) =>
        text is ['\t' or '\r' or '\n', ..]
        || (StartsLikeFormula(text.TrimStart()) && !(double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)));

    private static bool StartsLikeFormula(ReadOnlySpan<char> text) => text is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];
}

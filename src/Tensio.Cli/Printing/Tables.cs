using System.Runtime.CompilerServices;
using System.Text;

namespace Tensio.Cli.Printing;

/// <summary>Aligned tables. No cell is wrapped or read as markup, so a row stays one line for grep.</summary>
internal static class Tables
{
    private const int Gap = 2;

    /// <summary>Prints a table; a column of numbers is aligned to the right.</summary>
    public static void Print(TextWriter output, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        List<IReadOnlyList<string>> all = [headers, .. rows];
        (int[] widths, bool[] hasText) = (new int[headers.Count], new bool[headers.Count]);
        for (int row = 0; row < all.Count; row++)
        {
            for (int column = 0; column < widths.Length; column++)
            {
                widths[column] = Math.Max(widths[column], Width(Text.Printable(all[row][column])));
                hasText[column] |= row > 0 && !IsNumber(all[row][column]);
            }
        }

        var line = new StringBuilder();
        foreach (IReadOnlyList<string> row in all)
        {
            for (int column = 0; column < widths.Length; column++)
            {
                string cell = Text.Printable(row[column]);
                int spare = widths[column] - Width(cell);
                line.Append(' ', hasText[column] ? 0 : spare).Append(cell).Append(' ', Gap + (hasText[column] ? spare : 0));
            }

            output.WriteLine(line.ToString().TrimEnd());
            line.Clear();
        }
    }

    // Loading Spectre takes longer than an answer does, so it measures only text that may have wide or combining characters.
    private static int Width(string cell)
    {
        foreach (char letter in cell)
        {
            if (letter >= '\u0300')
            {
                return CellWidth(cell);
            }
        }

        return cell.Length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CellWidth(string cell) => new Spectre.Console.Rendering.Segment(cell).CellCount();

    private static bool IsNumber(string cell) => cell is "" or "-" || (Typed.NumberLength(cell) is > 0 and int end && cell[end..] is "" or " %");
}

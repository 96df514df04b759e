using Tensio.Cli.Hosting;
using Tensio.Documents;

namespace Tensio.Cli.Printing;

internal static class TextTablePrinter
{
    /// <summary>Prints the title, then the headers over their units, then the rows.</summary>
    public static void Print(this TextTable table, Invocation run)
    {
        run.Out.WriteLine(Text.Printable(table.Title));

        // The row of units would make every column one of text, so the numbers are set to the right here.
        IReadOnlyList<string>[] all = table.Units.Any(unit => unit.Length > 0) ? [table.Headers, table.Units, .. table.Rows] : [table.Headers, .. table.Rows];
        int[] widths = [.. table.Headers.Select((_, i) => table.Rows.All(row => IsNumber(row[i])) ? all.Max(row => row[i].Length) : 0)];
        string[][] padded = [.. all.Select(row => row.Select((cell, i) => cell.PadLeft(widths[i])).ToArray())];
        Tables.Print(run.Out, padded[0], padded.Skip(1));
        if (table.Note is not null)
        {
            run.Out.WriteLine(table.Note);
        }
    }

    private static bool IsNumber(string cell) => cell.All(letter => char.IsAsciiDigit(letter) || letter is '.' or '-' or 'e' or '*' or '±' or ' ');
}

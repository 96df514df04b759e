using Spectre.Console;
using SpectreText = Spectre.Console.Text;

namespace Tensio.Cli.Printing;

/// <summary>Aligned tables. No cell is wrapped or read as markup, so a row stays one line for grep.</summary>
internal static class Tables
{
    /// <summary>Prints a table; a column of numbers is aligned to the right.</summary>
    public static void Print(TextWriter output, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        List<IReadOnlyList<string>> all = [.. rows];
        var grid = new Grid();
        for (int column = 0; column < headers.Count; column++)
        {
            bool numeric = all.TrueForAll(row => IsNumber(row[column]));
            grid.AddColumn(new GridColumn { NoWrap = true, Alignment = numeric ? Justify.Right : Justify.Left });
        }

        foreach (IReadOnlyList<string> row in all.Prepend(headers))
        {
            grid.AddRow([.. row.Select(cell => new SpectreText(Jobs.Wording.Text.Printable(cell)))]);
        }

        using var rendered = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            Out = new AnsiConsoleOutput(rendered),
        });
        console.Profile.Width = 1_000_000;
        console.Write(grid);
        foreach (ReadOnlySpan<char> line in rendered.ToString().AsSpan().TrimEnd().EnumerateLines())
        {
            output.WriteLine(line.TrimEnd());
        }
    }

    private static bool IsNumber(string cell) => cell is "" or "-" || (Typed.NumberLength(cell) is > 0 and int end && cell[end..] is "" or " %");
}

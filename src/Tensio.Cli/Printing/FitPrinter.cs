using Tensio.Cli.Hosting;
using Tensio.Documents;
using Tensio.Jobs.Fits;

namespace Tensio.Cli.Printing;

/// <summary>Fits for people: the ranking, then the best fit in full.</summary>
internal sealed class FitPrinter(Invocation run, FitUnits units, bool allResiduals)
{
    private const int MostResiduals = 40;

    private bool hasPrinted;

    /// <summary>Prints a result, unless JSON took its place, and says on standard error what to know about the fits that were shown or exported.</summary>
    public void Show(FitResult result, bool nameSets)
    {
        IReadOnlyList<FitSheet> sheets = result.Sheets(units);
        if (!run.Json)
        {
            foreach (FitSheet sheet in sheets)
            {
                Print(sheet);
            }

            PrintUnlessEmpty(FitTables.Readings(result.Melting, Property.VaporPressure, units));
        }

        foreach (string note in result.Notes)
        {
            run.Note(note);
        }

        IEnumerable<string> warnings = sheets.SelectMany(sheet => sheet.Warnings.Concat(sheet.Refusals).Concat(sheet.Exports.SelectMany(export => export.Warnings)).Distinct()
            .Select(warning => nameSets || sheets.Count > 1 ? $"{sheet.Data.Name}: {warning}" : warning));
        foreach (string warning in warnings.Concat(FitTables.Refusals(result.Melting)))
        {
            run.Warn(warning);
        }
    }

    private void Print(FitSheet sheet)
    {
        Paragraph(sheet.Heading);
        if (sheet.Ranking.Rows.Count > 1)
        {
            PrintUnlessEmpty(sheet.Ranking);
        }

        Lines(sheet.Skipped);
        Paragraph(sheet.Equation);
        Print(sheet.Parameters);
        Lines(sheet.Statistics);
        PrintUnlessEmpty(sheet.ReadingsTable);
        if (allResiduals || sheet.Rows.Count <= MostResiduals)
        {
            PrintUnlessEmpty(sheet.Residuals(sheet.Rows));
        }
        else
        {
            Paragraph(Text.Of($"The {MostResiduals / 4} largest of {sheet.Rows.Count} residuals (--residuals lists all):"));
            Print(sheet.Residuals(sheet.Rows.OrderByDescending(row => Math.Abs(row.Residual)).Take(MostResiduals / 4).OrderBy(row => row.Index)));
        }

        foreach (WrittenExport export in sheet.Exports)
        {
            Paragraph(export.Source);
            run.Out.WriteLine(export.Text);
        }
    }

    private void PrintUnlessEmpty(TextTable table)
    {
        if (table.Rows.Count > 0)
        {
            Paragraph();
            Print(table);
        }
    }

    private void Print(TextTable table) => Tables.Print(run.Out, table.Headers, table.Rows);

    private void Paragraph(string? firstLine = null)
    {
        if (hasPrinted)
        {
            run.Out.WriteLine();
        }

        hasPrinted = true;
        Lines(firstLine is null ? [] : [firstLine]);
    }

    private void Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            run.Out.WriteLine(Text.Printable(line));
        }
    }
}

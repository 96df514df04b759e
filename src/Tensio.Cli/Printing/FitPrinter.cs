using Tensio.Cli.Hosting;
using Tensio.Conventions;
using Tensio.Documents;
using Tensio.Fitting;
using Tensio.Jobs.Fits;

namespace Tensio.Cli.Printing;

/// <summary>Fits for people: the ranking, then the best fit in full.</summary>
internal sealed class FitPrinter(Invocation run, FitUnits units, bool allResiduals)
{
    private const int MostResiduals = 40;

    private bool hasPrinted;

    public void Print(FitResult result)
    {
        foreach (FitPart part in result.Parts)
        {
            Print(part);
        }

        PrintReadings(result.Melting.Select(answer => new Reading(answer)), Property.VaporPressure);
    }

    /// <summary>Says on standard error what to know about the fits that were shown or exported.</summary>
    public void Warn(FitResult result, bool nameSets)
    {
        foreach (string note in result.Notes)
        {
            run.Note(note);
        }

        foreach (FitPart part in result.Parts)
        {
            IEnumerable<string> exported = part.Exports.SelectMany(export =>
                export.From.Warnings.Except(part.Best.Warnings).Select(warning => $"{export.From.Correlation}: {warning}").Concat(export.Export.Warnings));
            foreach (string warning in part.Warnings(part.Best).Concat(FitTables.Refusals(part.Readings(part.Best))).Concat(exported).Distinct())
            {
                run.Warn(nameSets || result.Parts.Count > 1 ? $"{part.Data.Name}: {warning}" : warning);
            }
        }

        foreach (string refusal in FitTables.Refusals(result.Melting.Select(answer => new Reading(answer))))
        {
            run.Warn(refusal);
        }
    }

    private void Print(FitPart part)
    {
        Fit best = part.Best;
        Paragraph(FitTables.Heading(best, units));
        if (part.Ranking.Fits.Count > 1)
        {
            Paragraph();
            Print(FitTables.Ranking(part.Ranking, units));
        }

        Lines(FitTables.Skipped(part.Ranking));
        Paragraph(FitTables.Equation(best));
        Print(FitTables.Parameters(best));
        Lines(FitTables.Statistics(best, units));
        PrintReadings(part.Readings(best), part.Data.Property);
        PointRow[] rows = [.. part.Rows(best)];
        if (allResiduals || rows.Length <= MostResiduals)
        {
            Paragraph();
            Print(FitTables.Residuals(rows, units));
        }
        else
        {
            Paragraph(Text.Of($"The {MostResiduals / 4} largest of {rows.Length} residuals (--residuals lists all):"));
            Print(FitTables.Residuals(rows.OrderByDescending(row => Math.Abs(row.Percent)).Take(MostResiduals / 4).OrderBy(row => row.Point.Origin), units));
        }

        foreach ((Fit from, Export export) in part.Exports)
        {
            Paragraph(FitTables.ExportSource(part, from));
            run.Out.WriteLine(export);
        }
    }

    private void PrintReadings(IEnumerable<Reading> readings, Property property)
    {
        if (FitTables.Readings(readings, property, units) is { Rows.Count: > 0 } table)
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

using Tensio.Documents;
using Tensio.Documents.Html;
using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Wording;

namespace Tensio.Jobs.Fits;

/// <summary>The one-file HTML report of a file's fits.</summary>
internal static class FitReport
{
    private const int MostRows = 2000;

    /// <param name="outcome">The fits.</param>
    /// <param name="title">What was fitted, such as the file's name.</param>
    /// <param name="units">The units to show the points in.</param>
    /// <param name="account">What was read, if the data came from a file.</param>
    public static string Html(FitOutcome outcome, string title, FitUnits units, ReadAccount? account = null)
    {
        var report = new HtmlReport($"Fit of {title}");
        report.Paragraph(string.Join(' ', account?.Sentences() ?? [])).Warnings([.. Audience.Words(account?.Notices ?? []), .. outcome.Failures, .. outcome.Warnings]);
        foreach (FitResult result in outcome.Results)
        {
            Add(report, result, units);
        }

        return report.Heading("How to read this").List(
        [
            "Equations are ranked by their leave-one-out error: how far each point lies from a fit made without it. That does not reward a curve for following noise.",
            "The confidence band holds the true curve, and the prediction band one more measurement, each 95 times in 100. "
                + "Both follow from the scatter of the points: an error that all points share, such as a thermometer's offset, is not in them.",
            "Parameters are in SI units and hold only over the range of the data. They are strongly correlated: copy every digit.",
        ]).ToString();
    }

    private static void Add(HtmlReport report, FitResult result, FitUnits units)
    {
        IReadOnlyList<FitSheet> sheets = result.Sheets(units);
        report.Heading(result.Name);
        foreach (string sentence in sheets.Select(sheet => sheet.Heading + ".").Concat(result.Notes))
        {
            report.Paragraph(sentence);
        }

        if (sheets[0].Data.Citation is string citation)
        {
            report.Paragraph("Data: " + citation);
        }

        report.Warnings(sheets.SelectMany(sheet => sheet.Warnings.Select(warning => sheets.Count > 1 ? $"{sheet.Data.Name}: {warning}" : warning)));
        report.Plots(new FitPlots(result, units).All());
        AddReadings(report, "Where the phases meet", result.Melting, Property.VaporPressure, units);
        foreach ((int index, FitSheet sheet) in sheets.Index())
        {
            string whose = sheets.Count > 1 ? $" of {sheet.Data.Name}" : "";
            Add(report, sheet, whose);
            if (result.Parts.ElementAtOrDefault(index)?.Ranking is Ranking ranking)
            {
                AddOthers(report, ranking, whose);
            }
        }
    }

    private static void Add(HtmlReport report, FitSheet sheet, string whose)
    {
        if (sheet.Ranking.Rows.Count > 1)
        {
            report.Subheading("Ranking" + whose).Table(sheet.Ranking);
        }

        foreach (string skipped in sheet.Skipped)
        {
            report.Paragraph(skipped);
        }

        report.Subheading("Coefficients" + whose).Code(sheet.Equation).Table(sheet.Parameters);
        report.Paragraph(string.Join(' ', sheet.Statistics)).Paragraph($"Equation: {sheet.Reference}.");
        AddReadings(report, "Derived values" + whose, sheet.Readings, sheet.Data.Property, sheet.Units);
        foreach (WrittenExport export in sheet.Exports)
        {
            report.Subheading($"For {export.Convention}").Paragraph(export.Source ?? "").Code(export.Text).Warnings(export.Warnings);
        }

        report.Subheading("Data and residuals" + whose).Table(sheet.Residuals(sheet.Rows.Where((row, index) => index < MostRows || row.IsOutlier)));
        if (sheet.Rows.Count > MostRows)
        {
            report.Paragraph(Text.Of($"These are the first {MostRows} points and the outliers. All were fitted; the JSON output lists them."));
        }
    }

    private static void AddOthers(HtmlReport report, Ranking ranking, string whose)
    {
        foreach (Fit other in ranking.Fits.Skip(1))
        {
            report.Subheading(Text.Of($"Rank {FitTables.Place(ranking, other)}{whose}: {other.Correlation.Title}"));
            report.Code(FitTables.Equation(other)).Table(FitTables.Parameters(other)).Warnings(Audience.Words([.. other.Notices.Except(ranking.Best.Notices)]));
        }
    }

    private static void AddReadings(HtmlReport report, string heading, IReadOnlyList<Reading> readings, Property property, FitUnits units)
    {
        if (readings.Any(reading => reading.Answer.HasValue))
        {
            report.Subheading(heading).Table(FitTables.Readings(readings, property, units));
        }

        report.Warnings(FitTables.Refusals(readings));
    }

    private static HtmlReport Table(this HtmlReport report, TextTable table) => report.Table(table.Headers, table.Rows);
}

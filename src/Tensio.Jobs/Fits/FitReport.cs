using Tensio.Conventions;
using Tensio.Documents;
using Tensio.Documents.Html;
using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Display;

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
        report.Paragraph(string.Join(' ', account?.Sentences() ?? [])).Warnings([.. account?.Warnings ?? [], .. outcome.Failures]);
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
        report.Heading(result.Name);
        foreach (string sentence in result.Parts.Select(part => FitTables.Heading(part.Best, units) + ".").Concat(result.Notes))
        {
            report.Paragraph(sentence);
        }

        if (result.Parts[0].Data.Citation is string citation)
        {
            report.Paragraph("Data: " + citation);
        }

        Reading[] melting = [.. result.Melting.Select(answer => new Reading(answer))];
        report.Warnings(result.Parts.SelectMany(part => part.Warnings(part.Best).Select(warning => result.Parts.Count > 1 ? $"{part.Data.Name}: {warning}" : warning)));
        report.Plots(new FitPlots(result, units).All());
        AddReadings(report, "Where the phases meet", melting, Property.VaporPressure, units);
        foreach (FitPart part in result.Parts)
        {
            Add(report, part, result.Parts.Count > 1 ? $" of {part.Data.Name}" : "", units);
        }
    }

    private static void Add(HtmlReport report, FitPart part, string whose, FitUnits units)
    {
        Fit best = part.Best;
        if (part.Ranking.Fits.Count > 1)
        {
            report.Subheading("Ranking" + whose).Table(FitTables.Ranking(part.Ranking, units));
        }

        foreach (string skipped in FitTables.Skipped(part.Ranking))
        {
            report.Paragraph(skipped);
        }

        report.Subheading("Coefficients" + whose).Code(FitTables.Equation(best)).Table(FitTables.Parameters(best));
        report.Paragraph(string.Join(' ', FitTables.Statistics(best, units))).Paragraph($"Equation: {best.Correlation.Reference}.");
        AddReadings(report, "Derived values" + whose, [.. part.Readings(best)], part.Data.Property, units);
        foreach ((Fit from, Export export) in part.Exports)
        {
            report.Subheading($"For {export.Convention.Name}").Paragraph(FitTables.ExportSource(part, from) ?? "").Code(export.ToString()).Warnings(export.Warnings);
        }

        report.Subheading("Data and residuals" + whose).Table(FitTables.Residuals(part.Rows(best).Where((row, index) => index < MostRows || row.IsOutlier), units));
        if (part.Data.Points.Count > MostRows)
        {
            report.Paragraph(Text.Of($"These are the first {MostRows} points and the outliers. All were fitted; --json lists them."));
        }

        foreach (Fit other in part.Ranking.Fits.Skip(1))
        {
            report.Subheading(Text.Of($"Rank {FitTables.Place(part.Ranking, other)}{whose}: {other.Correlation.Title}"));
            report.Code(FitTables.Equation(other)).Table(FitTables.Parameters(other)).Warnings(other.Warnings.Except(best.Warnings));
        }
    }

    private static void AddReadings(HtmlReport report, string heading, Reading[] readings, Property property, FitUnits units)
    {
        if (readings.Any(reading => reading.Answer.HasValue))
        {
            report.Subheading(heading).Table(FitTables.Readings(readings, property, units));
        }

        report.Warnings(FitTables.Refusals(readings));
    }

    private static HtmlReport Table(this HtmlReport report, TextTable table) => report.Table(table.Headers, table.Rows);
}

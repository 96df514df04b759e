using System.Text.Json;
using Tensio.Documents;
using Tensio.Documents.Plots;
using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Fits;
using Tensio.Web.Api;
using Tensio.Web.Hosting;

namespace Tensio.Web.Views;

/// <summary>The fits of one data set of a file, to show and to download.</summary>
internal sealed class FitViews
{
    private static readonly Parameter Chosen = new("show", "Which data set, from 0.");
    private static readonly Parameter Omitted = new("omit", "The points to leave out, from 0, split by commas.");
    private static readonly Parameter Picked = new("pick", "The equation to show instead of the best.");
    private static readonly Parameter Written = new("convention", "The convention to write the coefficients in.");
    private static readonly Parameter Title = new("title", "What to call data that have no name.");
    private static readonly Parameter[] Parameters = [.. FitRoute.Route.Parameters, Chosen, Omitted, Picked, Written, Title, ShownUnits.Parameter];

    private readonly Request request;
    private readonly MeasurementFile file;
    private readonly FitOutcome outcome;
    private readonly FitUnits units;

    private FitViews(Request request, bool isSaved = false)
    {
        this.request = request;
        (file, FitRequest wanted) = FitRoute.Read(request);
        DataSet data = file.DataSets[request.Count(Chosen, file.DataSets.Count - 1, least: 0) ?? 0];
        int[] omitted = request.Get(Omitted, list => Array.ConvertAll(list.Split(','), text => Request.WholeNumber(text, 0, int.MaxValue)), []);
        FitRequest chosen = wanted with { IsSaved = isSaved, LeaveOut = (set, index) => omitted.Contains(index) || wanted.LeaveOut?.Invoke(set, index) == true };
        outcome = FitRoute.Run([FitJob.Named(data, wanted.Substance?.Name ?? request[Title])], chosen, file.Account);
        units = FitUnits.Of(data.Property, new ShownUnits(request));
    }

    public static Route[] All { get; } =
    [
        new("reading", FitRoute.Route.Parameters, request => Reply.Object(json => WriteReading(json, FitRoute.Read(request).File))) { TakesFile = true },
        new("fit", Parameters, request => Reply.Object(new FitViews(request).Write)) { TakesFile = true },
        new("fit.html", Parameters, request => new FitViews(request).Report()) { TakesFile = true },
        new("fit.json", Parameters, request => Reply.Download(Reply.JsonType, SubstanceFile.ToJson(new FitViews(request, isSaved: true).Result.ToSubstance()))) { TakesFile = true },
    ];

    private FitResult Result => outcome.Results[0];

    private static void WriteReading(Utf8JsonWriter json, MeasurementFile file)
    {
        json.WriteString("property", file.DataSets[0].Property.Name());
        json.Strings("datasets", file.DataSets.Select(data => data.Name));
        json.Strings("account", file.Account.Sentences());
        json.Strings("warnings", Audience.Words(file.Account.Notices));
        json.Objects("columns", file.Account.Columns, column =>
        {
            json.Number("number", column.Number);
            json.WriteString("quantity", column.Quantity);
            json.WriteString("unit", column.Unit);
        });
    }

    private static void WritePart(Utf8JsonWriter json, FitSheet sheet, string? export, IEnumerable<string> exportWarnings)
    {
        json.WriteString("heading", sheet.Heading);
        json.WriteString("model", sheet.Model);
        json.WriteString("equation", sheet.Equation);
        json.Strings("statistics", sheet.Statistics);
        json.Strings("warnings", [.. sheet.Warnings, .. sheet.Refusals]);
        json.Table("ranking", sheet.Ranking);
        json.Table("parameters", sheet.Parameters);
        json.Table("readings", sheet.ReadingsTable);
        json.Table("residuals", sheet.Residuals(sheet.Rows));
        json.Objects("points", sheet.Rows, row =>
        {
            (double x, double value, double percent) = sheet.Plotted(row);
            json.Number("index", row.Index);
            json.Number("x", x);
            json.Number("value", value);
            json.Number("residual", percent);
        });
        json.WriteString("export", export);
        json.Strings("export_warnings", exportWarnings);
    }

    private Reply Report() => Reply.Download(Reply.HtmlType, FitReport.Html(outcome, Result.Name, units, file.Account));

    private void Write(Utf8JsonWriter json)
    {
        var page = new FitPage(Result, units, request[Picked], request[Written]);
        var parts = page.Parts.ToArray();
        Plot curve = page.Plots.Curve();
        bool spansDecades = parts[^1].Sheet.Data.Points is var points && points.Max(point => point.Value) > 30 * points.Min(point => point.Value);
        json.WriteString("name", Result.Name);
        json.Strings("notes", [.. Result.Notes, .. outcome.Warnings, .. parts.SelectMany(part => part.Sheet.Skipped)]);
        json.Plots("plots", [curve with { Title = "Data and fit", Y = curve.Y with { Logarithmic = spansDecades } }, page.Plots.Residuals() with { Title = "Residuals" }]);
        json.Strings("conventions", page.Conventions);
        json.Objects("parts", parts, part => WritePart(json, part.Sheet, part.Export, part.ExportWarnings));
    }
}

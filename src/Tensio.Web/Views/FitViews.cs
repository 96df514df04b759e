using System.Text.Json;
using Tensio.Conventions;
using Tensio.Documents;
using Tensio.Documents.Plots;
using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Fits;
using Tensio.Jobs.Json;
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
    private readonly FitResult result;
    private readonly FitUnits units;

    private FitViews(Request request)
    {
        this.request = request;
        (file, FitRequest wanted) = FitRoute.Read(request);
        DataSet data = file.DataSets[request.Count(Chosen, file.DataSets.Count - 1, least: 0) ?? 0];
        int[] omitted = request.Get(Omitted, list => Array.ConvertAll(list.Split(','), text => Request.WholeNumber(text, 0, int.MaxValue)), []);
        string name = data.Name == "data" ? wanted.Substance?.Name ?? request[Title] ?? data.Name : data.Name;
        result = FitRoute.Run(data.With(data.Points, name: name), wanted with { LeaveOut = (_, index) => omitted.Contains(index) });
        var shown = new ShownUnits(request);
        units = new FitUnits(shown.Temperature, shown[data.Property]);
    }

    public static Route[] All { get; } =
    [
        new("reading", FitRoute.Route.Parameters, request => Reply.Object(json => WriteReading(json, FitRoute.Read(request).File))) { TakesFile = true },
        new("fit", Parameters, request => Reply.Object(new FitViews(request).Write)) { TakesFile = true },
        new("fit.html", Parameters, request => new FitViews(request).Report()) { TakesFile = true },
        new("fit.json", Parameters, request => Reply.Download(Reply.JsonType, SubstanceFile.ToJson(new FitViews(request).result.ToSubstance()))) { TakesFile = true },
    ];

    private static void WriteReading(Utf8JsonWriter json, MeasurementFile file)
    {
        json.WriteString("property", file.DataSets[0].Property.Name());
        json.Strings("datasets", file.DataSets.Select(data => data.Name));
        json.Strings("account", file.Account.Sentences());
        json.Strings("warnings", file.Account.Warnings);
        json.Objects("columns", file.Account.Columns, column =>
        {
            json.Number("number", column.Number);
            json.WriteString("quantity", column.Quantity);
            json.WriteString("unit", column.Unit);
        });
    }

    private Fit Shown(FitPart part) => part.Ranking.Fits.FirstOrDefault(fit => fit.Correlation.Name == request[Picked]) ?? part.Best;

    private Reply Report() => Reply.Download(Reply.HtmlType, FitReport.Html(new FitOutcome([result], []), result.Name, units, file.Account));

    private void Write(Utf8JsonWriter json)
    {
        var plots = new FitPlots(result, units, Shown);
        Plot curve = plots.Curve();
        bool spansDecades = result.Parts[^1].Data.Points is var points && points.Max(point => point.Value) > 30 * points.Min(point => point.Value);
        json.WriteString("name", result.Name);
        json.Strings("notes", [.. result.Notes, .. result.Parts.SelectMany(part => FitTables.Skipped(part.Ranking))]);
        json.Plots("plots", [curve with { Title = "Data and fit", Y = curve.Y with { Logarithmic = spansDecades } }, plots.Residuals() with { Title = "Residuals" }]);
        json.Strings("conventions", Convention.For(result.Parts[^1].Data.Property).Select(convention => convention.Name));
        json.Objects("parts", result.Parts, part => WritePart(json, part, Shown(part)));
    }

    private void WritePart(Utf8JsonWriter json, FitPart part, Fit fit)
    {
        Reading[] readings = [.. part.Readings(fit), .. part == result.Parts[^1] ? result.Melting.Select(answer => new Reading(answer)) : []];
        PointRow[] rows = [.. part.Rows(fit)];
        json.WriteString("heading", FitTables.Heading(fit, units));
        json.WriteString("model", fit.Correlation.Name);
        json.WriteString("equation", FitTables.Equation(fit));
        json.Strings("statistics", FitTables.Statistics(fit, units));
        json.Strings("warnings", [.. part.Warnings(fit), .. FitTables.Refusals(readings)]);
        json.Table("ranking", FitTables.Ranking(part.Ranking, units));
        json.Table("parameters", FitTables.Parameters(fit));
        json.Table("readings", FitTables.Readings(readings, part.Data.Property, units));
        json.Table("residuals", FitTables.Residuals(rows, units));
        json.Objects("points", rows, row =>
        {
            json.Number("index", row.Point.Origin - 1);
            json.Number("x", units.Temperature.FromSi(row.Point.Kelvin));
            json.Number("value", units.Value.FromSi(row.Point.Value));
            json.Number("residual", 100 * ((row.Point.Value / row.Fitted) - 1));
        });
        WriteExport(json, part, fit);
    }

    // A convention that cannot hold the curve must not cost the fit.
    private void WriteExport(Utf8JsonWriter json, FitPart part, Fit fit)
    {
        try
        {
            Convention convention = request[Written] is string name ? Convention.Find(name) : Convention.For(part.Data.Property).First();
            (Fit from, Export export) = request[Picked] is null ? part.Export(convention) : (fit, FitPart.Export(fit, convention));
            json.WriteString("export", export.ToString());
            json.Strings("export_warnings", export.Warnings.Append(from == fit ? null : FitTables.ExportSource(part, from)).OfType<string>());
        }
        catch (TensioException fault)
        {
            json.WriteNull("export");
            json.Strings("export_warnings", [fault.Message]);
        }
    }
}

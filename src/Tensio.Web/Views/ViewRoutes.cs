using Tensio.Documents;
using Tensio.Files.Tables;
using Tensio.Jobs.Display;
using Tensio.Jobs.Fits;
using Tensio.Jobs.Json;
using Tensio.Jobs.Mixtures;
using Tensio.Jobs.Papers;
using Tensio.Substances;
using Tensio.Web.Api;
using Tensio.Web.Hosting;

namespace Tensio.Web.Views;

/// <summary>What only the page asks for: plots, tables as text, downloads. These routes change with the page, and are no part of the API.</summary>
internal static class ViewRoutes
{
    private const int Suggestions = 8;

    private static readonly Parameter Typed = new Parameter("text", "What has been typed so far.", "tolu").Required();
    private static readonly Parameter FileName = new Parameter("name", "The file's name, for messages.", "mine.json").Required();

    public static Route[] All { get; } =
    [
        .. ((Route[])
        [
            new("settings", [], Settings), new("suggestions", [Typed], Suggest), new("preview", FileParameters.OfTables, Preview) { TakesFile = true },
            new("load", [FileName], Load) { TakesFile = true }, .. LookUpViews.All, .. FitViews.All, .. MixtureViews.All, .. PairFitViews.All, .. ModelViews.All,
        ]).Select(route => route with { Path = "/page/" + route.Path }),
    ];

    private static Reply Settings(Request request) => Reply.Object(json =>
    {
        json.WriteString("version", typeof(ViewRoutes).Assembly.GetName().Version?.ToString(3));
        PageUnits.WriteOffer(json, "dimensions");
        json.Objects("properties", Offered.Curves, property =>
        {
            json.WriteString("name", property.Name());
            json.WriteString("unit", property.SiUnit());
            json.Strings("models", FitRequest.ModelsFor(property));
        });
        json.Objects("papers", Paper.All, paper =>
        {
            json.WriteString("name", paper.Name);
            json.WriteString("reference", paper.Reference);
        });
        json.Strings("objectives", Offered.Objectives);
        json.Number("most_substances", Limits.Substances);
        json.Number("most_files", Limits.OwnFiles);
        json.Number("most_solvents", SolventChart.MostSolvents);
        json.Strings("usual_solvents", SolventChart.Usual);
        json.Number("upload_bytes", Limits.UploadBytes);
        json.WriteString("too_large", Upload.TooLarge);
    });

    private static Reply Load(Request request) => Reply.Object(json =>
    {
        (string id, string[] contents) = request.Store.Add(request[FileName]!, request.Body, request.FileIds);
        json.WriteString("id", id);
        json.Strings("contents", contents);
    });

    private static Reply Suggest(Request request)
    {
        IReadOnlyList<Substance> named = request.Get(Typed, text => Substance.Search(text, Suggestions));

        // The text may be a structure without its prefix: CO is offered as carbon monoxide, and then as methanol.
        string typed = request[Typed]!;
        Substance[] drawn = !typed.Contains(' ') && Substance.TryFind("smiles:" + typed, out Substance? structure) ? [structure] : [];
        int before = Substance.TryFind(typed, out _) ? 1 : 0;
        return Reply.Json(json => json.Objects(null, named.Take(before).Concat(drawn).Concat(named.Skip(before)).Distinct(), substance =>
        {
            json.SubstanceMembers(substance);
            json.WriteBoolean("is_meant", before == 0 && drawn.Contains(substance));

            // A name that several substances share would not find this one again.
            bool isOwn = Substance.TryFind(substance.Name, out Substance? found) && found.InChIKey == substance.InChIKey;
            json.WriteString("query", isOwn ? substance.Name : substance.InChIKey);
        }));
    }

    private static Reply Preview(Request request) => Reply.Object(json =>
    {
        var preview = TablePreview.Of(request.Body, FileParameters.Options(request), rowCount: 4);
        json.Strings("headers", preview.Columns.Select(column => column.Header));
        json.Objects("rows", preview.Rows, row => json.Strings("cells", row.Cells));
        json.Strings("sheets", preview.Sheets);
    });
}

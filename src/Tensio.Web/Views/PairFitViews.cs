using Tensio.Documents;
using Tensio.Documents.Plots;
using Tensio.Jobs.PairFits;
using Tensio.Web.Api;
using Tensio.Web.Hosting;

namespace Tensio.Web.Views;

/// <summary>The fit of a table on two liquids, to show and to download.</summary>
internal static class PairFitViews
{
    private static readonly Parameter[] Parameters = [.. PairRoutes.Parameters, ShownUnits.Parameter];

    public static Route[] All { get; } =
    [
        new("pair-fit", Parameters, Show) { TakesFile = true },
        new("pair-fit.html", Parameters, request => Reply.Download(Reply.HtmlType, Job(request).Html())) { TakesFile = true },
        new("pair-fit.json", Parameters, request => Reply.Download(Reply.JsonType, Job(request).PairFile())) { TakesFile = true },
    ];

    private static PairFitJob Job(Request request)
    {
        PairFitJob job = PairRoutes.Job(request, request.Substance);
        job.Display = new ShownUnits(request).Display;
        return job;
    }

    private static Reply Show(Request request) => Reply.Object(json =>
    {
        PairFitJob job = Job(request);
        json.WriteString("title", job.Title);
        json.Plots("plots", job.Plots());
        json.Tables("tables", job.Tables());
        json.Exports("exports", job.AllExports());
        json.Strings("notes", job.Notes);
        json.Strings("warnings", job.Warnings);
    });
}

using Tensio.Documents;
using Tensio.Documents.Plots;
using Tensio.Jobs.Json;
using Tensio.Jobs.Mixtures;
using Tensio.Web.Api;
using Tensio.Web.Hosting;

namespace Tensio.Web.Views;

/// <summary>The composition sweep and the ultrasonic workup, to show and to download.</summary>
internal static class MixtureViews
{
    private static readonly Parameter[] SweepParameters = [.. MixtureRoutes.SweepParameters, ShownUnits.Parameter];

    public static Route[] All { get; } =
    [
        new("sweep", SweepParameters, ShowSweep),
        new("sweep.csv", SweepParameters, request => Reply.Download(Reply.CsvType, Sweep(request).Csv())),
        new("sweep.html", SweepParameters, request => Reply.Download(Reply.HtmlType, Sweep(request).Html())),
        new("acoustic", AcousticRoutes.Parameters, ShowWorkup) { TakesFile = true },
        new("acoustic.csv", AcousticRoutes.Parameters, request => Reply.Download(Reply.CsvType, AcousticRoutes.Report(request).Csv())) { TakesFile = true },
        new("acoustic.html", AcousticRoutes.Parameters, request => Reply.Download(Reply.HtmlType, AcousticRoutes.Report(request).Html())) { TakesFile = true },
    ];

    private static MixtureSweep Sweep(Request request) => MixtureRoutes.Sweep(request, new ShownUnits(request).Display);

    private static Reply ShowSweep(Request request) => Reply.Object(json =>
    {
        MixtureSweep sweep = Sweep(request);
        json.WriteString("title", sweep.Title);
        json.Plots("plots", sweep.Plots());
        json.Tables("tables", [sweep.Table()]);
        json.Strings("notes", sweep.Rules());
        json.Strings("warnings", sweep.Answers.SelectMany(answer => answer.Warnings).Distinct());
        json.Strings("sources", sweep.Answers.SelectMany(answer => answer.Sources).Distinct());
    });

    private static Reply ShowWorkup(Request request) => Reply.Object(json =>
    {
        AcousticReport report = AcousticRoutes.Report(request);
        json.WriteString("title", report.Title);
        json.Plots("plots", report.Plots());
        json.Tables("tables", report.Tables());
        json.Strings("notes", report.Notes);
        json.Strings("warnings", report.Warnings);
        json.Strings("sources", report.Sources);
    });
}

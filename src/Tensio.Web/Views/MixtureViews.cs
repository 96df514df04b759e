using Tensio.Documents;
using Tensio.Documents.Plots;
using Tensio.Jobs.Display;
using Tensio.Jobs.Mixtures;
using Tensio.Jobs.PairFits;
using Tensio.Mixtures;
using Tensio.Mixtures.Exports;
using Tensio.Units;
using Tensio.Web.Api;
using Tensio.Web.Hosting;

namespace Tensio.Web.Views;

/// <summary>Two liquids in words and over their composition, a flash, the solvent chart and the ultrasonic workup, to show and to download.</summary>
internal static class MixtureViews
{
    private static readonly Parameter[] SweepParameters = [.. MixtureRoutes.SweepParameters, ShownUnits.Parameter];
    private static readonly Parameter LiquidAt = new("liquid-at", "The temperature of mixing; 25C unless given.");

    public static Route[] All { get; } =
    [
        new("pair", [.. SweepParameters, LiquidAt], ShowPair),
        new("sweep", SweepParameters, ShowSweep),
        new("sweep.csv", SweepParameters, request => Reply.Download(Reply.CsvType, Sweep(request).Csv())),
        new("sweep.html", SweepParameters, request => Reply.Download(Reply.HtmlType, Sweep(request).Html())),
        new("flash", MixtureRoutes.FlashParameters, ShowFlash),
        new("chart", [.. MixtureRoutes.ChartParameters, ShownUnits.Parameter], ShowChart),
        new("acoustic", AcousticRoutes.Parameters, ShowWorkup) { TakesFile = true },
        new("acoustic.csv", AcousticRoutes.Parameters, request => Reply.Download(Reply.CsvType, AcousticRoutes.Report(request).Csv())) { TakesFile = true },
        new("acoustic.html", AcousticRoutes.Parameters, request => Reply.Download(Reply.HtmlType, AcousticRoutes.Report(request).Html())) { TakesFile = true },
    ];

    private static MixtureSweep Sweep(Request request) => MixtureRoutes.Sweep(request, new ShownUnits(request).Display);

    private static Reply ShowPair(Request request) => Reply.Object(json =>
    {
        (MixtureSystem system, DisplayUnits units) = (MixtureRoutes.Pair(request), new ShownUnits(request).Display);
        var pair = new PairFindings(system, request.Get(LiquidAt, Quantity.Kelvin, MixtureQuestion.RoomTemperature.Value), MixtureRoutes.Question(request));
        json.WriteString("first", pair.First.Name);
        json.WriteString("second", pair.Second.Name);
        (string Headline, string Sentence, Basis? Basis)[] findings =
            [(pair.MixingHeadline, pair.MixingSentence(units, withBasis: false), pair.Gap?.Basis), (pair.BoilingHeadline, pair.BoilingSentence(units, withBasis: false), pair.Search?.Basis)];
        json.Objects("findings", findings, finding =>
        {
            json.WriteString("headline", finding.Headline);
            json.WriteString("sentence", finding.Sentence);
            json.WriteString("basis", finding.Basis?.Name());
        });
        json.Exports("exports", Exports(MixtureRoutes.Source(request), system));
    });

    private static PairExport[] Exports(MixtureSource source, MixtureSystem system)
    {
        try
        {
            return PairExports.Of(source, system.Components, ["all"]);
        }
        catch (TensioException)
        {
            // Another model, or a pair that cannot be predicted, has no parameters; the findings say so.
            return [];
        }
    }

    private static Reply ShowSweep(Request request) => Reply.Object(json =>
    {
        MixtureSweep sweep = Sweep(request);
        SweepPlots plots = sweep.Drawn();
        json.WriteString("title", sweep.Title);
        json.Plots("diagrams", plots.Diagrams());
        json.Plots("plots", plots.Properties());
        json.Tables("tables", [sweep.Table()]);
        json.Strings("notes", sweep.Rules());
        json.Strings("warnings", [.. Remarks.Warnings(sweep.Answers), .. Remarks.Reasons(sweep.Answers)]);
        json.Strings("sources", sweep.Answers.SelectMany(answer => answer.Sources).Distinct());
    });

    private static Reply ShowFlash(Request request) => Reply.Object(json =>
    {
        FlashReport flash = MixtureRoutes.Flash(request);
        json.Table("table", flash.Table());
        json.Strings("warnings", flash.Warnings);
    });

    private static Reply ShowChart(Request request) => Reply.Object(json =>
    {
        (SolventChart chart, DisplayUnits units) = (MixtureRoutes.Chart(request), new ShownUnits(request).Display);
        json.Strings("solvents", chart.Solvents.Select(solvent => solvent.Name));
        json.Number("T_K", chart.Kelvin);
        chart.WriteJson(json, "pairs");
        json.Objects("sentences", chart.Pairs, pair =>
        {
            json.WriteString("mixing", pair.MixingSentence(units));
            json.WriteString("boiling", pair.BoilingSentence(units));
        });
        json.Strings("warnings", [.. chart.Warnings, .. chart.Reasons]);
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

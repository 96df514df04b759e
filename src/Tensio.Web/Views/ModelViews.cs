using Tensio.Documents;
using Tensio.Documents.Plots;
using Tensio.Jobs.Json;
using Tensio.Jobs.Models;
using Tensio.Jobs.Papers;
using Tensio.Web.Api;
using Tensio.Web.Hosting;

namespace Tensio.Web.Views;

/// <summary>A model's answers with their plot, and the papers' tables as text.</summary>
internal static class ModelViews
{
    public static Route[] All { get; } = [new("model", ModelRoutes.Parameters, Evaluate), new("papers", [ModelRoutes.PaperName], Tables)];

    private static Reply Evaluate(Request request) => Reply.Object(json =>
    {
        ModelOutcome result = ModelRoutes.Run(request);
        json.Answers("answers", result.Answers);
        json.Answers("inputs", result.FilledInputs);
        json.Strings("assumptions", result.Assumptions);
        json.Plots("plots", result.Plot is Plot plot ? [plot] : []);
    });

    private static Reply Tables(Request request) => Reply.Json(json => json.Objects(null, ModelRoutes.Papers(request).SelectMany(paper => paper.Tables()), table =>
    {
        json.TableMembers(new TextTable(table.Title, PaperTable.Headers, [], [.. table.TextRows]));
        json.WriteString("model", table.Model);
        json.WriteString("method", table.Method);
        json.Number("printed", table.Rows.Count(row => row.Reproduces is not null));
        json.Number("reproduced", table.Rows.Count(row => row.Reproduces == true));
        json.Strings("footnotes", table.Footnotes);
    }));
}

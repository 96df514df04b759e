using Tensio.Catalogue;
using Tensio.Jobs.Models;
using Tensio.Jobs.Papers;
using Tensio.Substances;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>model and papers.</summary>
internal static class ModelRoutes
{
    private static readonly Parameter Name = new Parameter("name", "The model.", "brock-bird").Required();
    private static readonly Parameter Inputs = new Parameter("input", "An input as key=value, with its unit.", "T=25C").Repeated();
    private static readonly Parameter Source = new("substance", "Take the inputs that are not given from this substance.", "toluene");
    public static readonly Parameter PaperName = new("name", "The first author; all five papers unless given.", "santhi");

    // The tables take no input, and some take many fits, so each is computed once.
    private static readonly Paper[] Computed = [.. Paper.All.Select(Remembered)];

    public static Parameter[] Parameters { get; } = [Name, Inputs, Source];

    public static Route[] All { get; } =
    [
        new("models", [], _ => Reply.Json(json => json.Models(null, Model.All))) { Summary = "Every model, with its formula, inputs and accuracy", Schema = "Models" },
        new("model", Parameters, request => Reply.Json(json => json.ModelAnswers(null, Run(request)))) { Summary = "Evaluate a model", Schema = "ModelAnswers" },
        new("papers", [PaperName], request => Reply.Json(json => json.PaperTables(null, Papers(request)))) { Summary = "The tables of the five papers, recomputed", Schema = "PaperTables" },
    ];

    public static ModelOutcome Run(Request request)
    {
        Model model = request.Get(Name, Model.Find);
        Substance? source = request.Get(Source, request.Substance, null);
        return Problem.Blame(Inputs.Name, () => new ModelOutcome(model, request.Texts(Inputs), source));
    }

    public static IEnumerable<Paper> Papers(Request request)
    {
        string? name = request.Get(PaperName, text => Paper.Find(text).Name, null);
        return Computed.Where(paper => (name ?? paper.Name) == paper.Name);
    }

    private static Paper Remembered(Paper paper)
    {
        var tables = new Lazy<PaperTable[]>(paper.Tables);
        return paper with { Tables = () => tables.Value };
    }
}

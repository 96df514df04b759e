using System.CommandLine;
using Tensio.Catalogue;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Documents.Plots;
using Tensio.Jobs.Models;
using Tensio.Substances;

namespace Tensio.Cli.Commands;

internal sealed class ModelCommand : TensioCommand
{
    private readonly Argument<string?> name;
    private readonly Argument<string[]> inputs;
    private readonly Option<string> substance;
    private readonly Option<string> temperatureUnit;
    private readonly Option<string> pressureUnit;
    private readonly Option<string> plot;
    private readonly SubstanceOptions substances;

    public ModelCommand()
        : base("model", "List the models, describe one, or evaluate it: tensio model brock-bird T=25C --substance toluene")
    {
        name = Declare(new Argument<string?>("NAME") { HelpName = "NAME", Description = "The model, from the list that 'tensio model' prints; without inputs it is described", Arity = ArgumentArity.ZeroOrOne });
        name.CompletionSources.Add(_ => Model.All.Select(model => model.Name));
        inputs = Declare(new Argument<string[]>("key=value") { Description = "Its inputs, with units, such as T=25C", Arity = ArgumentArity.ZeroOrMore });
        substance = TextOption("--substance", "S", "Take the inputs that are not given from this substance");
        temperatureUnit = TextOption("--t-unit", "UNIT", "Show temperatures in this unit instead of K");
        pressureUnit = TextOption("--p-unit", "UNIT", "Show pressures in this unit, such as atm");
        plot = TextOption("--plot", "OUT.svg", "Draw the distributions of the model kislenko");
        substances = new SubstanceOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        Model? model = run.Get(name) is string chosen ? Model.Find(chosen) : null;
        string[] words = run.Get(inputs) ?? [];
        if (words.Length == 0 && run.Get(substance) is null && run.Get(plot) is null)
        {
            ModelPrinter.Describe(run, model);
            return ExitCode.Done;
        }

        DisplayUnits units = run.Display(temperatureUnit, pressureUnit);
        Substance? source = model is null ? throw new UsageException("Name a model, as in: tensio model brock-bird T=25C --substance toluene")
            : run.Get(substance) is string query ? substances.Find(run, query)
            : null;
        var outcome = new ModelOutcome(model, words, source);
        if (run.Get(plot) is string path)
        {
            substances.RequireNotRead(path);
            string figure = PlotSvg.Render(outcome.Plot ?? throw new UsageException($"{model.Name} has no plot. Leave --plot out."));
            run.WriteFile(path, () => CaptionedSvg.Of(figure, Remarks.Caption(outcome.Answers)));
        }

        foreach (string assumption in outcome.Assumptions)
        {
            run.Note(assumption);
        }

        ModelPrinter.Print(run, outcome, units.Of(source));
        run.WarnIfNoneShown(temperatureUnit, "K", outcome.Answers.Concat(outcome.FilledInputs));
        run.WarnIfNoneShown(pressureUnit, "Pa", outcome.Answers.Concat(outcome.FilledInputs));
        return ExitCode.Done;
    }
}

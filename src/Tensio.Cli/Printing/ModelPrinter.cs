using Tensio.Catalogue;
using Tensio.Cli.Hosting;
using Tensio.Jobs.Models;

namespace Tensio.Cli.Printing;

internal static class ModelPrinter
{
    /// <summary>Describes one model, or lists all for null.</summary>
    public static void Describe(Invocation run, Model? model)
    {
        if (run.Json)
        {
            run.WriteJson(json => json.Models(null, model is null ? Model.All : [model]));
        }
        else if (model is null)
        {
            Tables.Print(run.Out, ["model", "median error", "gives"], Model.All.Select(each => new[] { each.Name, ModelText.MedianError(each), each.Title }));
            run.Out.WriteLine("'tensio model NAME' gives a model's formula, inputs and accuracy.");
        }
        else
        {
            Describe(run.Out, model);
        }
    }

    public static void Print(Invocation run, ModelOutcome result, DisplayUnits units)
    {
        if (run.Json)
        {
            run.WriteJson(json => json.ModelAnswers(null, result));
        }
        else
        {
            if (result.Answers[0].Substance is string substance)
            {
                run.Out.WriteLine(Text.Printable(substance));
                Tables.Print(run.Out, ["input", .. Headers], result.FilledInputs.Select(input => Row(input, units)));
                run.Out.WriteLine();
            }

            Tables.Print(run.Out, ["property", .. Headers], result.Answers.Select(answer => Row(answer, units)));
            PrintLabelled(run.Out, result.Accuracy);
            AnswerPrinter.PrintSources(run, result.Answers);
        }

        AnswerPrinter.PrintWarnings(run, result.Answers);
    }

    private static string[] Headers => ["value", "unit", "95 % interval", "basis", "method"];

    private static string[] Row(Answer answer, DisplayUnits units)
    {
        AnswerText text = ModelOutcome.TextOf(answer, units);
        return [answer.Property, text.Value, text.Unit, text.Interval, AnswerText.Standing(answer), answer.Method];
    }

    private static void Describe(TextWriter output, Model model)
    {
        output.WriteLine($"{model.Name}: {model.Title}");
        output.WriteLine();
        foreach (string line in model.Formula.Split('\n'))
        {
            output.WriteLine("    " + line);
        }

        output.WriteLine();
        Tables.Print(output, ["input", "SI unit", "meaning"], ModelText.Inputs(model));
        output.WriteLine();
        PrintLabelled(output, ModelText.Notes(model).Append(("example", $"tensio model {model.Name} {ModelText.ExampleOf(model)}")));
    }

    private static void PrintLabelled(TextWriter output, IEnumerable<(string Label, string Text)> lines)
    {
        foreach ((string label, string text) in lines)
        {
            output.WriteLine($"{label}: {text}");
        }
    }
}

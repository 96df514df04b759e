using Tensio.Catalogue;
using Tensio.Cli.Hosting;
using Tensio.Estimation;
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
            Tables.Print(run.Out, ["model", "median error", "gives"], Model.All.Select(each => new[] { each.Name, MedianError(each), each.Title }));
            run.Out.WriteLine("'tensio model NAME' gives a model's formula, inputs and accuracy.");
        }
        else
        {
            Describe(run.Out, model);
        }
    }

    public static void Print(Invocation run, ModelResult result, DisplayUnits units)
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
            if (!result.Run.IsFittedToSubstance)
            {
                PrintLabelled(run.Out, result.Run.Model.Accuracy);
                PrintLabelled(run.Out, AccuracyText.OfInterval(result) is string interval ? [("interval", interval)] : []);
            }

            AnswerPrinter.PrintSources(run, result.Answers);
        }

        AnswerPrinter.PrintWarnings(run, result.Answers);
    }

    private static string[] Headers => ["value", "unit", "95 % interval", "basis", "method"];

    // Five digits whatever the interval, since a model's value is checked against its paper; a parameter needs every digit.
    private static string[] Row(Answer answer, DisplayUnits units)
    {
        if (answer.IsParameter())
        {
            return [answer.Property, Text.Exact(answer.Value), answer.Unit == "1" ? "" : answer.Unit, "", AnswerText.Standing(answer), answer.Method];
        }

        var text = AnswerText.Of(answer, units);
        return [answer.Property, Text.Number(units.For(answer.Unit, answer.Value).FromSi(answer.Value)), text.Unit, text.Interval, AnswerText.Standing(answer), answer.Method];
    }

    private static string MedianError(Model model) => MeasuredError.Of(model.SurveyedAs) is MeasuredError error ? AccuracyText.Spread(error.Median) : "-";

    private static void Describe(TextWriter output, Model model)
    {
        output.WriteLine($"{model.Name}: {model.Title}");
        output.WriteLine();
        foreach (string line in model.Formula.Split('\n'))
        {
            output.WriteLine("    " + line);
        }

        output.WriteLine();
        Tables.Print(output, ["input", "SI unit", "meaning"], model.Inputs.Select(input => new[] { input.Usage, input.UnitOrChoices, input.Description }));
        output.WriteLine();
        PrintLabelled(output, model.Notes.Append(("example", $"tensio model {model.Name} {model.Example}")));
    }

    private static void PrintLabelled(TextWriter output, IEnumerable<(string Label, string Text)> lines)
    {
        foreach ((string label, string text) in lines)
        {
            output.WriteLine($"{label}: {text}");
        }
    }
}

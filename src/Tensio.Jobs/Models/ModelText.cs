using Tensio.Catalogue;
using Tensio.Estimation;

namespace Tensio.Jobs.Models;

/// <summary>The parts of a model's description, as text.</summary>
internal static class ModelText
{
    public static string ExampleOf(Model model) => model.Example;

    public static string MedianError(Model model) => MeasuredError.Of(model.SurveyedAs) is MeasuredError error ? AccuracyText.Spread(error.Median) : "-";

    /// <summary>For each input its key, its SI unit or choices, and its meaning.</summary>
    public static IEnumerable<string[]> Inputs(Model model) => model.Inputs.Select(input => new[] { input.Usage, input.UnitOrChoices, input.Description });

    /// <summary>Scope, accuracy, misprints and reference.</summary>
    public static IEnumerable<(string Label, string Text)> Notes(Model model) => model.Notes;
}

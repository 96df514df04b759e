using System.Text.Json;
using Tensio.Catalogue;
using Tensio.Documents;
using Tensio.Estimation;
using Tensio.Jobs.Json;

namespace Tensio.Jobs.Models;

internal static class ModelJson
{
    public static void Models(this Utf8JsonWriter json, string? name, IEnumerable<Model> models) => json.Objects(name, models, json.ModelMembers);

    public static void ModelMembers(this Utf8JsonWriter json, Model model)
    {
        json.WriteString("name", model.Name);
        json.WriteString("title", model.Title);
        json.WriteString("predicts", model.Predicts?.Name());
        json.WriteBoolean("fitted", model.IsFittedEquation);
        json.WriteString("formula", model.Formula);
        json.Objects("inputs", model.Inputs, json.InputMembers);
        json.WriteString("example", model.Example);
        json.WriteString("reference", model.Reference);
        json.WriteString("scope", model.Scope);
        json.WriteString("claimed_accuracy", model.ClaimedAccuracy);
        json.WriteString("measured_accuracy", model.MeasuredAccuracy);
        json.Number("median_log_error", MeasuredError.Of(model.SurveyedAs)?.Median);
        json.Strings("misprints", model.Misprints);
    }

    /// <summary>The answers; the first also holds, under "inputs", those that came from the substance.</summary>
    public static void ModelAnswers(this Utf8JsonWriter json, string? name, ModelOutcome result) => json.Objects(name, result.Answers.Index(), answer =>
    {
        json.AnswerMembers(answer.Item);
        if (answer.Index == 0)
        {
            json.Answers("inputs", result.FilledInputs);
        }
    });

    private static void InputMembers(this Utf8JsonWriter json, ModelInput input)
    {
        json.WriteString("key", input.Key);
        json.WriteString("description", input.Description);
        json.WriteString("unit", input.Unit);
        json.WriteBoolean("optional", input.IsOptional);
        json.WriteBoolean("per_component", input.IsPerComponent);
        json.WriteBoolean("from_substance", input.Fill is not null);
        json.Strings("choices", input.Choices);
    }
}

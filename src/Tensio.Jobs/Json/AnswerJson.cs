using System.Text.Json;
using Tensio.Documents;
using Tensio.Jobs.Wording;

namespace Tensio.Jobs.Json;

internal static class AnswerJson
{
    public static void Answers(this Utf8JsonWriter json, string? name, IEnumerable<Answer> answers) => json.Objects(name, answers, json.AnswerMembers);

    public static void AnswerMembers(this Utf8JsonWriter json, Answer answer)
    {
        json.WriteString("substance", answer.Substance);
        json.Number("T_K", answer.Kelvin);
        json.Number("P_Pa", answer.Pascals);
        json.WriteString("property", answer.Property);
        json.Number("value", answer.HasValue ? answer.Value : null);
        json.WriteString("unit", answer.Unit);
        json.Number("low", answer.Low);
        json.Number("high", answer.High);
        json.WriteString("basis", answer.Basis?.Name());
        json.WriteString("status", answer.Status.Name());
        json.WriteString("method", answer.Method);
        json.Strings("sources", answer.Sources);
        json.Strings("warnings", Audience.Words(answer.Notices));
    }
}

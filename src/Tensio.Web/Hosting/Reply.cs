using System.Text;
using System.Text.Json;
using Tensio.Documents;
using Tensio.Jobs.Json;

namespace Tensio.Web.Hosting;

/// <summary>A whole response. It is made before anything is sent, so a fault never leaves half of one.</summary>
internal sealed record Reply(string MediaType, ReadOnlyMemory<byte> Body)
{
    public const string JsonType = "application/json";
    public const string PlainType = "text/plain";
    public const string HtmlType = "text/html";
    public const string CsvType = "text/csv";

    public int Status { get; init; } = 200;

    /// <summary>Whether a browser is to save it rather than show it.</summary>
    public bool IsDownload { get; init; }

    public static Reply Json(Action<Utf8JsonWriter> write)
    {
        using var bytes = new MemoryStream();
        JsonWriting.Write(bytes, write);
        return new(JsonType, bytes.GetBuffer().AsMemory(0, (int)bytes.Length));
    }

    public static Reply Object(Action<Utf8JsonWriter> writeMembers) => Json(json =>
    {
        json.WriteStartObject();
        writeMembers(json);
        json.WriteEndObject();
    });

    public static Reply Answers(IEnumerable<Answer> answers) => Json(json => json.Answers(null, answers));

    public static Reply Of(string mediaType, string text) => new(mediaType, Encoding.UTF8.GetBytes(text));

    // Without a byte-order mark, Excel reads a CSV file in the system's code page.
    public static Reply Download(string mediaType, string text) => Of(mediaType, mediaType == CsvType ? '\uFEFF' + text : text) with { IsDownload = true };
}

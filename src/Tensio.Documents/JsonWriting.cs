using System.Text.Encodings.Web;
using System.Text.Json;

namespace Tensio.Documents;

/// <summary>The rules of all JSON that Tensio prints or serves: every digit, and null where there is no finite number.</summary>
internal static class JsonWriting
{
    public static void Write(Stream output, Action<Utf8JsonWriter> write)
    {
        // Never embedded in HTML, so °, + and ' can stand as they are.
        using var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        write(json);
        json.Flush();
        output.WriteByte((byte)'\n');
    }

    /// <summary>One object on one line, for output too long to hold.</summary>
    public static void WriteCompactObject(Stream output, Action<Utf8JsonWriter> writeMembers)
    {
        using var json = new Utf8JsonWriter(output, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        writeMembers(json);
        json.WriteEndObject();
    }

    public static void Number(this Utf8JsonWriter json, string name, double? number)
    {
        json.WritePropertyName(name);
        json.Number(number);
    }

    public static void Number(this Utf8JsonWriter json, double? number)
    {
        if (number is double value && double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    public static void Strings(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    /// <summary>An array of objects, under <paramref name="name"/> or, for null, on its own.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> writeMembers)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}

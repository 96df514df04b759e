using System.Text.Json;
using Tensio.Documents;

namespace Tensio.Web.Views;

/// <summary>A table as text, the same as the command prints it.</summary>
internal static class TableJson
{
    public static void Tables(this Utf8JsonWriter json, string name, IEnumerable<TextTable> tables) => json.Objects(name, tables, json.TableMembers);

    public static void Table(this Utf8JsonWriter json, string name, TextTable table)
    {
        json.WriteStartObject(name);
        json.TableMembers(table);
        json.WriteEndObject();
    }

    public static void TableMembers(this Utf8JsonWriter json, TextTable table)
    {
        json.WriteString("title", table.Title);
        json.Strings("headers", table.Headers);
        json.Strings("units", table.Units);
        json.WriteString("note", table.Note);
        json.Objects("rows", table.Rows, row => json.Strings("cells", row));
    }
}

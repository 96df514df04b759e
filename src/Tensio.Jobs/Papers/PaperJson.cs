using System.Text.Json;
using Tensio.Documents;

namespace Tensio.Jobs.Papers;

internal static class PaperJson
{
    /// <summary>An array of the papers' tables, in SI units.</summary>
    public static void PaperTables(this Utf8JsonWriter json, string? name, IEnumerable<Paper> papers) =>
        json.Objects(name, papers.SelectMany(paper => paper.Tables(), (paper, table) => (Paper: paper, Table: table)), each =>
        {
            json.WriteString("paper", each.Paper.Name);
            json.WriteString("reference", each.Paper.Reference);
            json.WriteString("table", each.Table.Title);
            json.WriteString("model", each.Table.Model);
            json.WriteString("method", each.Table.Method);
            json.Objects("rows", each.Table.Rows, json.RowMembers);
        });

    private static void RowMembers(this Utf8JsonWriter json, PaperRow row)
    {
        json.WriteString("item", row.Item);
        json.WriteString("quantity", row.Quantity.Name);
        json.WriteString("unit", row.Quantity.SiUnit);
        json.Number("printed", row.Printed);
        json.Number("ours", row.Ours);
        json.Number("relative_difference", row.Difference);
        if (row.Reproduces is bool reproduces)
        {
            json.WriteBoolean("reproduces", reproduces);
        }
        else
        {
            json.WriteNull("reproduces");
        }

        json.WriteString("reason", row.Reason);
    }
}

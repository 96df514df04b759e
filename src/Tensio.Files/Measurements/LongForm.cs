using Tensio.Files.Tables;

namespace Tensio.Files.Measurements;

/// <summary>A table with the columns property and value, as databases and Tensio itself write them: each row says what it holds.</summary>
internal static class LongForm
{
    /// <summary>The rows of one property, and options that point at them; any other table as it is.</summary>
    public static (Table Table, ReadOptions Options) Narrow(Table table, ReadOptions options)
    {
        if (options.ValueColumn is not null || table.All(Role.Property) is not [Column names] || table.Columns.Where(column => column.IsPlainValue).ToArray() is not [Column values])
        {
            return (table, options);
        }

        Dictionary<string, Property?> meant = table.Rows.Select(row => row[names.Index]).Distinct().ToDictionary(name => name, PropertyNamed);
        Property[] held = [.. meant.Values.OfType<Property>().Distinct().Order()];
        if (held.Length == 0)
        {
            return (table, options);
        }

        Property wanted = options.Property ?? MainColumns.Default(held);
        Table narrow = table.Only(row => meant[row[names.Index]] == wanted, $"not the {wanted.Words()}");
        return narrow.Rows.Count > 0
            ? (narrow, options with { Property = wanted, ValueColumn = Text.Of($"{values.Index + 1}") })
            : throw MainColumns.AskProperty($"No row holds the {wanted.Words()}.", held);
    }

    private static Property? PropertyNamed(string name)
    {
        int own = Array.IndexOf(Names.Properties, string.Join('-', RoleNames.Words(name)));
        Role role = HeaderParser.Parse(0, name).Role;
        return own >= 0 ? (own == (int)Property.BoilingPoint ? null : (Property)own)
            : Enum.GetValues<Property>().Cast<Property?>().FirstOrDefault(property => property!.Value.Role() == role);
    }
}

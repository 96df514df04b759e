namespace Tensio.Files.Tables;

/// <summary>Ties a column of units to the column of numbers that they belong to: "viscosity_value, viscosity_unit", or "T, unit".</summary>
internal static class UnitColumns
{
    public static Column[] Pair(IReadOnlyList<Column> headed, IEnumerable<Row> rows)
    {
        Column[] columns = [.. headed];
        Row[] sample = [.. rows.Where(row => !row.IsComment).Take(20)];
        string? First(Column column) => sample.Select(row => row[column.Index]).FirstOrDefault(cell => !NumberCell.IsBlank(cell));
        bool rowsNameTheirProperty = headed.Any(column => column.Role == Role.Property);
        foreach (Column units in headed)
        {
            bool named = RoleNames.Words(units.Header).Any(IsUnitWord);
            if (!(named || units.Header.Length == 0) || (First(units) ?? "") is var unit && unit != "1" && NumberCell.LooksNumeric(unit))
            {
                continue;
            }

            Column[] numbers = [.. columns.Where(column => column.Uncertainty is null && column.UnitColumn is null && column.Index != units.Index
                && (column.Role.Dimensions().Length > 0 || (First(column) is string cell && NumberCell.LooksNumeric(cell))))];
            Column?[] neighbors = [numbers.LastOrDefault(column => column.Index < units.Index), numbers.FirstOrDefault(column => column.Index > units.Index)];
            string written = First(units) ?? "";
            Column? owner = (Stem(units.Header) is { Length: > 0 } stem ? Array.Find(numbers, column => Stem(column.Name) == stem) : null)
                ?? Array.Find(neighbors, column => column is not null
                    && (RoleNames.Fits(column.Role, written) || IsKinematic(column, written) || (column.Role == Role.Unknown && (column.IsPlainValue || RoleNames.OfUnit(written) != Role.Unknown))));
            if (owner is not null)
            {
                bool open = (owner.Role == Role.Unknown && !rowsNameTheirProperty) || IsKinematic(owner, written);
                columns[owner.Index] = owner with { UnitColumn = units.Index, Role = open ? RoleNames.OfUnit(written) : owner.Role };
                columns[units.Index] = units with { Role = Role.Unit };
            }
        }

        return columns;
    }

    private static bool IsKinematic(Column column, string unit) => column.Role == Role.Viscosity && RoleNames.Fits(Role.KinematicViscosity, unit);

    private static bool IsUnitWord(string word) => word is "unit" or "units" or "uom" or "einheit" or "unité" or "unidad";

    private static string Stem(string header) => string.Concat(RoleNames.Words(header).Where(word => !IsUnitWord(word) && word is not ("value" or "values" or "val" or "of")));
}

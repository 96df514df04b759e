using System.Globalization;
using Tensio.Files;
using Tensio.Files.Tables;

namespace Tensio.Jobs.Batch;

/// <summary>Which columns of a table hold the questions.</summary>
/// <param name="Substance">The index of the substances.</param>
/// <param name="Property">The index of the properties; null if one property was given for all rows.</param>
/// <param name="Temperature">Null if the table has none.</param>
/// <param name="Pressure">Null if the table has none.</param>
internal sealed record BatchColumns(int Substance, int? Property, QuantityColumn? Temperature, QuantityColumn? Pressure)
{
    private const string Example = "substance,property,T_K,P_Pa";

    public static BatchColumns Find(TableStream table, ReadOptions options)
    {
        Column substance = Choose(table, Role.Substance, options.SubstanceColumn, "--substance-column")
            ?? throw new TensioException($"The table has no column named substance. Start it with a header such as {Example}.");
        Column? property = Choose(table, Role.Property, null, null);
        if ((property is null) == (options.Property is null))
        {
            throw new TensioException(property is null
                ? $"The table has no column named property. Add one, as in {Example}, or give --property for all rows."
                : "The table names its properties in a column, so --property would be ignored. Leave one of the two out.");
        }

        QuantityColumn? Quantities(Role role, string? chosen, string? columnOption, string? unit, string unitOption)
        {
            if (Choose(table, role, chosen, columnOption) is not Column column)
            {
                return table.Columns.FirstOrDefault(other => other.Lookalike?.Resembles == role) is { Lookalike: Lookalike lookalike } mistaken
                    ? throw new TensioException($"{mistaken} seems to be {lookalike.Words}. {lookalike.Remedy}.")
                    : null;
            }

            ColumnUnit? resolved = (unit ?? column.UnitText) is null ? null : ColumnUnit.Resolve(table.Account, column, role, column.UnitText, unit, unitOption, options);
            var quantities = new QuantityColumn(column, role, resolved, unitOption, table.DecimalComma);
            table.Account.Use(new ColumnUse(column.Index + 1, column.Header, role.Words(), quantities.UnitWords));
            return quantities;
        }

        var columns = new BatchColumns(
            substance.Index,
            property?.Index,
            Quantities(Role.Temperature, options.TemperatureColumn, "--t-column", options.TemperatureUnit, "--t-unit"),
            Quantities(Role.Pressure, null, null, options.PressureUnit, "--p-unit"));
        return columns is { Temperature: null, Pressure: null }
            ? throw new TensioException($"The table has no column of temperatures or pressures. Head one with its unit, as in {Example}.")
            : columns;
    }

    private static Column? Choose(TableStream table, Role role, string? chosen, string? option)
    {
        if (chosen is not null)
        {
            return table.Columns.FirstOrDefault(column => column.Header.Equals(chosen, StringComparison.OrdinalIgnoreCase))
                ?? table.Columns.FirstOrDefault(column => (column.Index + 1).ToString(CultureInfo.InvariantCulture) == chosen)
                ?? throw new UsageException($"{option} {Text.Quote(chosen)} is not a column. The columns are {string.Join(", ", table.Columns)}.");
        }

        Column[] fitting = [.. table.Columns.Where(column => column.Role == role && column.Uncertainty is null)];
        return fitting.Length <= 1 ? fitting.FirstOrDefault()
            : fitting.Where(column => role is Role.Substance or Role.Property && column.Header.Equals(role.Words(), StringComparison.OrdinalIgnoreCase)).ToArray() is [Column named] ? named
            : throw new TensioException(
                $"The {role.Words()} could be in {string.Join(" or ", fitting.AsEnumerable())}. {(option is null ? "Rename all but one" : $"Choose with {option}")}.");
    }
}

using Tensio.Files;
using Tensio.Files.Tables;

namespace Tensio.Jobs.Batch;

/// <summary>Which columns of a table hold the questions.</summary>
/// <param name="Count">How many the table has.</param>
/// <param name="Substance">The index of the substances.</param>
/// <param name="Property">The index of the properties; null if one property was given for all rows.</param>
/// <param name="Temperature">Null if the table has none.</param>
/// <param name="Pressure">Null if the table has none.</param>
internal sealed record BatchColumns(int Count, int Substance, int? Property, QuantityColumn? Temperature, QuantityColumn? Pressure)
{
    private const string Example = "substance,property,T_K,P_Pa";

    public static BatchColumns Find(Table table, ReadOptions options, Asked? ofAllRows)
    {
        Column substance = Choose(table, Role.Substance, options.SubstanceColumn, ReadNeeds.SubstanceColumn) ?? throw new ReadException(
            $"The table has no column named substance. Start it with a header such as {Example}, or name the column with {ReadNeeds.SubstanceColumn}.");
        Column? property = Choose(table, Role.Property, null, null);
        if ((property is null) == (ofAllRows is null))
        {
            throw property is null
                ? new ReadException($"The table has no column named property. Add one, as in {Example}, or give {ReadNeeds.Property} for all rows.")
                : new ReadException($"The table names its properties in a column, so {ReadNeeds.Property} would be ignored. Leave one of the two out.");
        }

        QuantityColumn? Quantities(Role role, string? chosen, Need? columnOption, string? unit, Need unitOption) =>
            ofAllRows?.Constant is not null ? null
            : Choose(table, role, chosen, columnOption) is Column column ? new QuantityColumn(table, column, role, unit, unitOption, options)
            : table.Columns.FirstOrDefault(other => other.Lookalike?.Resembles == role) is { Lookalike: Lookalike lookalike } mistaken
                ? throw new TensioException($"{mistaken} seems to be {lookalike.Words}. {lookalike.Remedy}.")
            : null;

        var columns = new BatchColumns(
            table.Columns.Count,
            substance.Index,
            property?.Index,
            Quantities(Role.Temperature, options.TemperatureColumn, ReadNeeds.TemperatureColumn, options.TemperatureUnit, ReadNeeds.TemperatureUnit),
            Quantities(Role.Pressure, null, null, options.PressureUnit, ReadNeeds.PressureUnit));
        return columns is { Temperature: null, Pressure: null } && ofAllRows is { Constant: null }
            ? throw new TensioException($"The table has no column of temperatures or pressures. Head one with its unit, as in {Example}.")
            : columns;
    }

    private static Column? Choose(Table table, Role role, string? chosen, Need? option)
    {
        if (chosen is not null)
        {
            try
            {
                return table.Find(role, chosen, option!);
            }
            catch (ReadException wrong)
            {
                throw new UsageException(wrong.Phrase);
            }
        }

        Column[] fitting = table.All(role);
        return fitting.Length <= 1 ? fitting.FirstOrDefault()
            : fitting.Where(column => role is Role.Substance or Role.Property && column.Header.Equals(role.Words(), StringComparison.OrdinalIgnoreCase)).ToArray() is [Column named] ? named
            : throw new ReadException($"The {role.Words()} could be in {string.Join(" or ", fitting.AsEnumerable())}. {(option is null ? "Rename all but one" : (Phrase)$"Choose with {option}")}.");
    }
}

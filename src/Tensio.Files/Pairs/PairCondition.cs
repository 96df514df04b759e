using Tensio.Files.Tables;

namespace Tensio.Files.Pairs;

/// <summary>The temperature or the pressure of each row: from a column, or one value for all.</summary>
internal sealed class PairCondition
{
    private readonly NumberColumn? numbers;
    private readonly bool fillsDown;
    private double? last;

    public PairCondition(Table table, Column? column, Role role, string? unit, Need unitNeed, double? constant, Need constantNeed)
    {
        if (column is null)
        {
            last = constant;
            table.Account.Applied(constantNeed);
            return;
        }

        // A merged cell, or a value that is written only where it changes.
        numbers = table.Numbers(column, role, unit, unitNeed);
        fillsDown = !NumberCell.IsBlank(table.Rows[0][column.Index]) && 3 * table.Rows.Count(row => !NumberCell.IsBlank(row[column.Index])) <= table.Rows.Count;
        if (fillsDown)
        {
            table.Account.Warn($"{column} is mostly blank, so each of its values was taken for the rows below it too.");
        }
    }

    /// <summary>Null if the row has none. Ask for the rows in their order.</summary>
    public double? At(Row row) => numbers is null ? last : last = numbers.PositiveAt(row) ?? (fillsDown ? last : null);
}

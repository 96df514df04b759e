using System.Globalization;
using Tensio.Files.Tables;
using Tensio.Units;

namespace Tensio.Jobs.Batch;

/// <summary>A column of temperatures or pressures, with the unit in its header or after each number.</summary>
internal sealed class QuantityColumn(Column column, Role role, ColumnUnit? unit, string unitOption, bool decimalComma)
{
    /// <summary>Empty if each cell gives its own.</summary>
    public string UnitWords => unit?.Words ?? "";

    public bool IsFilled(Row row) => row[column.Index].Length > 0;

    /// <summary>The row's value in SI units; else false, with the reason.</summary>
    public bool TryRead(Row row, out double si, out string? fault)
    {
        string cell = row[column.Index];
        (si, fault) = (double.NaN, null);
        if (unit is not null && (decimalComma
            ? NumberCell.Parts(cell).Unit is null && NumberCell.TryParse(cell, decimalComma, out double number, out _)
            : double.TryParse(cell.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out number)))
        {
            si = unit.ToSi(number);
        }
        else if (cell.Length == 0)
        {
            fault = $"This row needs a {role.Words()} in {column}.";
        }
        else if (unit is null && Quantity.IsBare(cell))
        {
            fault = $"The {role.Words()} has no unit. Write it in the header or after the number, or give {unitOption}.";
        }
        else
        {
            try
            {
                si = Quantity.Parse(decimalComma ? cell.Replace(',', '.') : cell, role.Dimensions()[0]).Si;
            }
            catch (UsageException wrong)
            {
                fault = wrong.Message;
            }
        }

        return fault is null;
    }
}

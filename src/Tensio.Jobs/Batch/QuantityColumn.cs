using Tensio.Files;
using Tensio.Files.Tables;
using Tensio.Units;

namespace Tensio.Jobs.Batch;

/// <summary>A column of temperatures or pressures, with the unit in its header, after each number, or in a column of its own.</summary>
internal sealed class QuantityColumn
{
    private readonly Column column;
    private readonly Role role;
    private readonly Need unitOption;
    private readonly ColumnUnit? unit;
    private readonly DecimalMark mark;
    private readonly Memo<ColumnUnit> ownUnits;

    public QuantityColumn(Table table, Column column, Role role, string? givenUnit, Need unitOption, ReadOptions options)
    {
        (this.column, this.role, this.unitOption, mark) = (column, role, unitOption, table.Mark(column));
        unit = (givenUnit ?? column.UnitText) is null ? null : ColumnUnit.Resolve(table.Account, column, role, column.UnitText, givenUnit, unitOption, options);
        ownUnits = new(text => ColumnUnit.OfRow(text, column, role, table.Account, options) ?? new(Unit.Parse(text, role.Dimensions()[0]), 1));
        table.Account.Use(new ColumnUse(column.Index + 1, column.Header, role.Words(), unit?.Words ?? ""));
    }

    public bool IsFilled(RowSplitter row) => !row[column.Index].IsEmpty;

    /// <summary>The row's value in SI units; else false, with the reason.</summary>
    public bool TryRead(RowSplitter row, out double si, out Phrase fault)
    {
        fault = default;
        if (unit is not null && column.UnitColumn is null && NumberCell.TryParsePlain(row[column.Index], out si, out bool isOpen) && (!isOpen || mark.IsPlainPoint))
        {
            si = unit.ToSi(si);
            return true;
        }

        Phrase? cause = Read(row[column.Index].ToString(), column.UnitColumn is int units ? row[units].ToString() : "", out si);
        fault = cause ?? default;
        return cause is null;
    }

    private Phrase? Read(string cell, string besideIt, out double si)
    {
        si = double.NaN;
        if (NumberCell.IsBlank(cell))
        {
            return (Phrase)$"This row needs a {role.Words()} in {column}.";
        }

        (string text, _, string? own) = NumberCell.Parts(cell);
        if (!NumberCell.TryParse(text, mark.IsComma, out double number, out MarkEvidence evidence))
        {
            return (Phrase)$"{Text.Quote(cell)} is not a {role.Words()}. Write it like {UnitTable.Of(role.Dimensions()[0]).Example}.";
        }

        try
        {
            mark.Check(evidence, Text.Quote(cell));
        }
        catch (ReadException open)
        {
            return open.Phrase;
        }

        own ??= NumberCell.IsBlank(besideIt) ? null : besideIt;
        Phrase fault = default;
        ColumnUnit? read = own is null ? unit : ownUnits.Get(own, out fault);
        si = read?.ToSi(number) ?? double.NaN;
        return read is not null ? default(Phrase?)
            : own is null ? (Phrase)$"The {role.Words()} has no unit. Write it in the header or after the number, or give {unitOption}."
            : fault;
    }
}

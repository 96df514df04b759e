namespace Tensio.Files.Tables;

/// <summary>A column whose unit and decimal mark are settled.</summary>
internal sealed class NumberColumn(Column column, Role role, ColumnUnit unit, bool decimalComma)
{
    private const string Blanking = "Correct it, or empty the cell to leave the row out";

    public Column Column => column;

    public ColumnUnit Unit => unit;

    /// <summary>Reads the unit that a row gives for itself; null if the column's is binding.</summary>
    public Func<string, ColumnUnit?>? OwnUnits { get; init; }

    /// <summary>The row's value in SI units; null if its cell is blank.</summary>
    /// <exception cref="RowException">The cell is not a finite number.</exception>
    public double? At(Row row) => Read(row, out double? value) is string cause ? throw Fault(row, cause) : value;

    /// <summary>As <see cref="At"/>, for a quantity that must be above zero in SI units.</summary>
    public double? PositiveAt(Row row) => At(row) switch
    {
        <= 0 when role == Role.Temperature => throw Fault(row, $"is not above absolute zero in {unit.Words}. Check the value and the unit"),
        <= 0 when role == Role.Pressure => throw Fault(row, $"is not positive. Give absolute pressures, or a gauge unit such as barg with {ReadNeeds.Ambient}"),
        <= 0 => throw Fault(row, $"is not positive. {Blanking}"),
        var value => value,
    };

    /// <summary>False, with a null value, where <see cref="PositiveAt"/> would throw.</summary>
    public bool TryPositiveAt(Row row, out double? value)
    {
        bool sound = Read(row, out value) is null && value is null or > 0;
        value = sound ? value : null;
        return sound;
    }

    /// <summary>Whether the cell is written like 0.2%, and so is a fraction whatever its header says.</summary>
    public bool IsPercent(Row row) => NumberCell.Parts(row[column.Index]).Unit == NumberCell.Percent;

    /// <summary>The SI size of one of the row's own units.</summary>
    public double ScaleAt(Row row) => UnitOf(row, NumberCell.Parts(row[column.Index])) is ColumnUnit own ? own.Factor * own.Unit.Scale : double.NaN;

    /// <summary>The uncertainty written in the cell itself, as in "25.0 ± 0.1" or "25.0 ± 1%", in SI units.</summary>
    public double? UncertaintyAt(Row row) => NumberCell.Parts(row[column.Index]) is not (string number, string text, var own) ? null
        : !NumberCell.TryParse(text, decimalComma, out double size, out _) ? throw Fault(row, "has an uncertainty that is not a number. Correct it")
        : own == NumberCell.Percent && !role.IsFraction() && NumberCell.TryParse(number, decimalComma, out double value, out _) ? Math.Abs(value) * size / 100 * ScaleAt(row)
        : size * ScaleAt(row);

    /// <summary>An error that names the line, the column and the cell.</summary>
    public RowException Fault(Row row, Phrase cause) =>
        new(row.Line, $"the {role.Words()}{(column.Uncertainty is null ? "" : "'s uncertainty")} {Text.Quote(row[column.Index])} in {column} {cause}.");

    /// <returns>What is wrong with the cell, if anything.</returns>
    private string? Read(Row row, out double? value)
    {
        value = null;
        if (NumberCell.IsBlank(row[column.Index]))
        {
            return null;
        }

        (string Number, string?, string?) parts = NumberCell.Parts(row[column.Index]);
        if (!NumberCell.TryParse(parts.Number, decimalComma, out double number, out _))
        {
            return $"is not a finite number. {Blanking}";
        }

        value = UnitOf(row, parts)?.ToSi(number);
        return value is null ? $"is not a plain number{(unit.Words.Length > 0 ? " in " + unit.Words : "")}. Keep one unit in a column, and remarks in another"
            : double.IsFinite(value.Value) ? null
            : $"is not a finite number. {Blanking}";
    }

    private ColumnUnit? UnitOf(Row row, (string Number, string? Uncertainty, string? Unit) parts)
    {
        if (parts.Unit == NumberCell.Percent && (role.IsFraction() || parts.Uncertainty is null))
        {
            return role.IsFraction() || column.Uncertainty is not null ? ColumnUnit.Percent : null;
        }

        string? own = (parts.Unit == NumberCell.Percent ? null : parts.Unit) ?? (column.UnitColumn is int index && !NumberCell.IsBlank(row[index]) ? row[index] : null);
        return own is null || own == unit.Written || (Units.Unit.TryParse(own, role.Dimensions()[0], out Units.Unit? known) && known == unit.Unit) ? unit : OwnUnits?.Invoke(own);
    }
}

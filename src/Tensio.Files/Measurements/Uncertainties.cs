using Tensio.Files.Tables;
using Tensio.Units;

namespace Tensio.Files.Measurements;

/// <summary>The standard uncertainties of a column: from a column of their own, or written after each value.</summary>
internal sealed class Uncertainties
{
    private readonly NumberColumn values;
    private readonly NumberColumn? own;

    public Uncertainties(Table table, NumberColumn values, Role role)
    {
        this.values = values;
        Column[] found = [.. table.Columns.Where(column => column.Uncertainty is not null && BelongsTo(table, column, values.Column, role))];
        if (found is [Column column] && UnitOf(column, role) is ColumnUnit unit)
        {
            own = new NumberColumn(column, role, unit, table.DecimalComma(column));
            string kind = column.Uncertainty!.Value.Coverage is > 1 and double factor ? $"expanded uncertainty (k = {Text.Number(factor, 3)})" : "standard uncertainty";
            table.Account.Use(new ColumnUse(column.Index + 1, column.Header, $"{kind} of the {role.Words()}", unit.Words));
        }
        else if (found.Length > 0)
        {
            table.Account.Warn($"The uncertainties in {ReadException.List(found.Select(one => one.ToString()))} were not used. "
                + $"Keep one such column for the {role.Words()}, with a unit that Tensio knows.");
        }
    }

    /// <returns>In SI units; null if none is stated, or zero is.</returns>
    public double? At(Row row, double value)
    {
        double? stated = own is null ? values.UncertaintyAt(row) : own.At(row);
        UncertaintyKind kind = own?.Column.Uncertainty ?? new(1, false);
        double scale = own is null || stated is null ? 1
            : kind.IsRelative || own.IsPercent(row) ? value
            : own.Column.UnitText is null ? values.ScaleAt(row) / (values.Unit.Factor * values.Unit.Unit.Scale)
            : 1;
        double? standard = stated * scale / kind.Coverage;
        return standard is < 0 or double.PositiveInfinity ? throw (own ?? values).Fault(row, "is negative or too large. Correct it") : standard == 0 ? null : standard;
    }

    // One that does not say whose it is, or could be either of two's, belongs to the column on its left.
    private static bool BelongsTo(Table table, Column uncertainty, Column values, Role role) =>
        uncertainty.Role == role && table.All(role).Length < 2 || (uncertainty.Index == values.Index + 1 && (uncertainty.Role == role || uncertainty.Role == Role.Unknown));

    private ColumnUnit? UnitOf(Column column, Role role)
    {
        if (column.Uncertainty!.Value.IsRelative)
        {
            return new(new Unit("of the value", 1), column.Factor);
        }

        if (column.UnitText is null)
        {
            return new(values.Unit.Unit with { Offset = 0 }, column.Factor == 1 ? values.Unit.Factor : column.Factor);
        }

        Dimension dimension = role == Role.Temperature ? Dimension.TemperatureDifference : role.Dimensions()[0];
        return Unit.TryParse(column.UnitText, dimension, out Unit? unit) || Unit.TryParse(column.UnitText, role.Dimensions()[0], out unit)
            ? new(unit with { Offset = 0 }, column.Factor)
            : null;
    }
}

using Tensio.Files.Tables;
using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Files.Pairs;

/// <summary>A column of compositions, read as mole fractions of the first component.</summary>
internal sealed class PairFraction
{
    private readonly Substance[] pair;
    private readonly NumberColumn numbers;
    private readonly bool byMass;

    /// <param name="table">The table.</param>
    /// <param name="column">The column.</param>
    /// <param name="pair">The two components.</param>
    /// <param name="component">The one that it counts if its header does not say.</param>
    /// <param name="massAnyway">Whether the user says that it is by mass.</param>
    public PairFraction(Table table, PairColumn column, Substance[] pair, int component, bool massAnyway)
    {
        (this.pair, byMass, Component) = (pair, massAnyway || column.ByMass, column.Component ?? component);
        Role role = byMass ? Role.MassFraction : Role.MoleFraction;
        NumberColumn Numbers(double factor) => new(column.Column, role, new ColumnUnit(new Units.Unit("", 1), factor), table.DecimalComma(column.Column));
        numbers = Numbers(column.Column.Factor);
        double[] values = [.. table.Rows.Select(row => numbers.TryPositiveAt(row, out double? value) ? value : null).OfType<double>()];
        if (column.Column.Factor == 1 && 2 * values.Count(value => value > 1) > values.Length && values.Max() <= 100)
        {
            numbers = Numbers(0.01);
            table.Account.Warn($"{column.Column} goes above 1, so it was read as percent. Write % in its header to say so.");
        }
        else if (column.Column.Factor == 0.01 && values.Length > 3 && values.Max() <= 0.01 && !column.IsLayer && !table.Rows.Any(numbers.IsPercent))
        {
            table.Account.Warn($"{column.Column} was read as percent, though it never goes above 1. If it holds fractions, take the % out of its header.");
        }

        if (column.Stranger is string stranger)
        {
            table.Account.Warn($"{column.Column} seems to name {stranger}, but was read as {pair[Component].Name}. Check the components.", NoticeKind.Identity);
        }

        table.Account.Applied(PairReadOptions.ByMassNeed);
        string words = $"{role.Words()} of {pair[Component].Name} in the {(column.Role == PairRole.Vapor ? "vapor" : "liquid")}";
        table.Account.Use(new ColumnUse(column.Column.Index + 1, column.Column.Header, words, numbers.Unit.Factor == 0.01 ? "%" : numbers.Unit.Words));
    }

    public int Component { get; }

    /// <summary>Null if the cell is blank.</summary>
    public double? At(Row row)
    {
        if (numbers.At(row) is not double share)
        {
            return null;
        }

        double own = share is >= 0 and <= 1 ? (Component == 0 ? share : Math.Round(1 - share, 15))
            : throw numbers.Fault(row, "is not between 0 and 1. Correct it, or write % in the header if the column is in percent");
        return byMass ? Composition.FromMassFraction(own, pair[0], pair[1]) : own;
    }
}

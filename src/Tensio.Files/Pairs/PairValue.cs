using Tensio.Files.Tables;
using Tensio.Units;

namespace Tensio.Files.Pairs;

/// <summary>A column of activity coefficients or of heats of mixing.</summary>
internal sealed class PairValue
{
    private readonly NumberColumn numbers;
    private readonly bool isLogarithm;

    private PairValue(Table table, PairColumn column, Role role, Unit unit, string words)
    {
        if (column.Column.Header.Contains("10", StringComparison.Ordinal))
        {
            throw new ReadException($"{column.Column} seems to hold a power of ten, which is not read for the {words}. Multiply it out.");
        }

        (numbers, isLogarithm) = (new(column.Column, role, new ColumnUnit(unit, 1), table.DecimalComma(column.Column)), column.IsLogarithm);
        table.Account.Use(new ColumnUse(column.Column.Index + 1, column.Column.Header, words, unit.Symbol));
    }

    public static PairValue Dilution(Table table, PairColumn column, string solute) =>
        new(table, column, Role.Permittivity, new Unit("", 1), $"{(column.IsLogarithm ? "logarithm of the " : "")}activity coefficient of {solute} at infinite dilution");

    public static PairValue Heat(Table table, PairColumn column, string? given)
    {
        string header = column.Column.Header;
        IEnumerable<string> endings = Enumerable.Range(1, Math.Min(header.Length, 120) - 1).Where(at => !char.IsLetterOrDigit(header[at - 1]) && char.IsLetter(header[at]))
            .Select(at => header[at..].TrimEnd(')', ']', ' ')).Append(ColumnUnit.Stated(table, column.Column) ?? "");
        Unit? stated = endings.Select(text => Unit.TryParse(text, Dimension.MolarEnergy, out Unit? unit) ? unit : null).FirstOrDefault(unit => unit is not null);
        Unit read = given is not null ? Unit.Parse(given, Dimension.MolarEnergy)
            : stated ?? throw new ReadException($"The heat of mixing in {column.Column} has no unit per mole that Tensio knows. Give {ReadNeeds.ValueUnit.Like("J/mol")}, or write it in the header.");
        if (stated is not null && stated != read)
        {
            table.Account.Warn($"{column.Column} gives its unit as {stated.Symbol}, but was read in {read.Symbol}, as {ReadNeeds.ValueUnit} says.");
        }

        table.Account.Applied(ReadNeeds.ValueUnit);
        return new(table, column, Role.VaporizationEnthalpy, read, "heat of mixing");
    }

    /// <summary>Null if the cell is blank.</summary>
    public double? At(Row row)
    {
        try
        {
            return numbers.At(row) is double value ? (isLogarithm ? Math.Exp(value) : value) : null;
        }
        catch (RowException)
        {
            throw new RowException(row.Line, $"{Text.Quote(row[numbers.Column.Index])} in {numbers.Column} is not a plain number. Correct it, or empty the cell to leave it out.");
        }
    }
}

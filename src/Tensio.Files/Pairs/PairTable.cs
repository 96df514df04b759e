using Tensio.Files.Tables;
using Tensio.Mixtures.Fitting;
using Tensio.Substances;

namespace Tensio.Files.Pairs;

/// <summary>Tells from a table's headers what it measures on a pair, and turns its rows into points.</summary>
internal sealed class PairTable
{
    private const string Plainest = "Tables at their plainest are headed x1,y1,T_K,P_kPa or T_K,gamma1_inf or x1,T_K,HE_J_mol or T_K,x1_phase1,x1_phase2.";

    private readonly Table table;
    private readonly Substance[] pair;
    private readonly PairReadOptions options;
    private readonly PairColumn[] columns;
    private readonly PairCondition temperature;

    // Each gives one kind of point from a row and its temperature, if the row has what that needs.
    private readonly List<Func<Row, double, PairPoint?>> readers = [];

    public PairTable(Table table, Substance first, Substance second, PairReadOptions options)
    {
        (this.table, pair, this.options) = (table, [first, second], options);
        columns = [.. table.Columns.Select(column => PairColumn.Of(column, pair, options.Typed))];
        if (columns.Any(column => column.IsRenumbered))
        {
            columns = Array.ConvertAll(columns, column => column.IsNamed ? column : column with { Component = 1 - column.Component });
        }

        PairColumn[] liquids = Fractions(PairRole.Liquid, options.LiquidColumn, PairReadOptions.LiquidNeed), vapors = Fractions(PairRole.Vapor, options.VaporColumn, PairReadOptions.VaporNeed);
        PairColumn[] heats = Headed(PairRole.Heat), dilute = Headed(PairRole.Dilution) is [] && liquids is [] ? Headed(PairRole.Activity) : Headed(PairRole.Dilution);
        if (liquids is [] && (dilute is [] || vapors is not []))
        {
            throw Array.Find(columns, column => column.IsSolubility) is { } solubility
                ? new ReadException($"{solubility.Column} is in no unit of solubility that Tensio reads. Head it with (mole fraction) or (wt%); 1 ppm by mass is 0.0001 wt%.")
                : Missing("the liquid's mole fraction (x1) or mass fraction (w1)", $"{PairReadOptions.LiquidNeed}");
        }

        Column? degrees = Condition(Role.Temperature, options.Reading.TemperatureColumn, ReadNeeds.TemperatureColumn);
        temperature = (degrees, options.Kelvin) is (null, null) ? throw Missing("the temperature", $"{PairReadOptions.KelvinNeed.Like("25C")} for all rows, or {ReadNeeds.TemperatureColumn}")
            : new(table, degrees, Role.Temperature, options.Reading.TemperatureUnit, ReadNeeds.TemperatureUnit, options.Kelvin, PairReadOptions.KelvinNeed);
        Array.ForEach(dilute, column => AddDilution(column, dilute.Length));
        if (vapors is [] && heats is [] && (liquids is [{ IsLayer: true }, _] or [_, { IsLayer: true }] or [{ IsSolubility: true }]
            or [{ NamesMedium: true, Component: 0 }, { NamesMedium: true, Component: 1 }] or [{ NamesMedium: true, Component: 1 }, { NamesMedium: true, Component: 0 }]
            || (liquids is [{ IsLayer: true }] && options.Pascals is null && table.All(Role.Pressure) is [])))
        {
            AddSolubilities(liquids);
        }
        else if (liquids is not [])
        {
            var liquid = new PairFraction(table, Only(liquids, "the liquid's composition", PairReadOptions.LiquidNeed), pair, 0, options.ByMass);
            if (heats is not [])
            {
                var heat = PairValue.Heat(table, Only(heats, "the heat of mixing", null), options.Reading.ValueUnit);
                readers.Add((row, kelvin) => (liquid.At(row), heat.At(row)) is (double x1, double joules) ? PairPoint.ExcessEnthalpy(kelvin, x1, joules) : null);
            }

            if (heats is [] || vapors is not [])
            {
                AddBoiling(liquid, vapors, degrees is null);
            }
        }

        if (Array.FindAll(columns, column => table.Account.Columns.All(used => used.Number != column.Column.Index + 1) && column.Role != PairRole.Label
            && table.Rows.Any(row => NumberCell.LooksNumeric(row[column.Column.Index]))) is [_, ..] unread)
        {
            table.Account.Note($"Not read: {ReadException.List(unread.Select(column => column.Column.ToString()))}.");
        }
    }

    public List<PairDataSet> Sets(string name)
    {
        Column? labels = Array.Find(columns, column => column.Role == PairRole.Label || column.Column.Role == Role.Substance)?.Column;
        OrderedDictionary<string, List<PairPoint>> sets = [];
        string label = "";
        foreach (Row row in table.Rows)
        {
            label = labels is not null && row[labels.Index].Length > 0 ? Text.Printable(row[labels.Index]) : label;
            if (Points(row) is [_, ..] points)
            {
                sets.TryAdd(label, []);
                sets[label].AddRange(points);
            }
        }

        if (sets.Count > 1 && options.Reading.DataSet is null)
        {
            table.Account.Warn(Text.Of($"{labels} names {sets.Count} sets, and all were taken for {pair[0].Name} + {pair[1].Name}. ") + (Phrase)$"To fit one alone, give {ReadNeeds.DataSet.Among([.. sets.Keys])}.");
        }

        return sets.Count == 0 ? throw new TensioException($"No row has a whole measurement. {Plainest}")
            : sets.Count > Input.MostDataSets ? throw Input.TooLarge(Input.MostDataSets, "data sets")
            : [.. sets.Select(set => new PairDataSet(sets.Count == 1 || set.Key.Length == 0 ? name : set.Key, set.Value))];
    }

    private static PairColumn Only(PairColumn[] found, string what, Need? option) => found is [PairColumn only] ? only : throw new ReadException(
        $"More than one column could be {what}: {ReadException.List(found.Select(column => column.Column.ToString()))}. "
        + (option is null ? "Keep one." : (Phrase)$"Choose with {option.Among([.. found.Select(column => column.Column.Header)])}, as in {option.Like(Text.Of($"{found[0].Column.Index + 1}"))}."));

    private PairPoint[] Points(Row row)
    {
        try
        {
            PairPoint[] points = temperature.At(row) is double kelvin ? [.. readers.Select(read => read(row, kelvin)).OfType<PairPoint>().Select(point => point with { Line = row.Line })] : [];
            if (points is [])
            {
                table.Account.Skip(row.Line, "a value is missing");
            }

            return points;
        }
        catch (TensioException) when (options.Reading.MaySkipLine?.Invoke(row.Line) == true)
        {
            table.Account.Skip(row.Line, "excluded, with a bad value");
            return [];
        }
        catch (TensioException fault) when (fault is not RowException)
        {
            throw new RowException(row.Line, fault.Phrase);
        }
    }

    private void AddDilution(PairColumn column, int count)
    {
        int solute = column.Component ?? (count == 1 ? 0 : throw new ReadException($"{column.Column} does not say whose activity coefficient it is. Head the columns gamma1_inf and gamma2_inf."));
        var values = PairValue.Dilution(table, column, pair[solute].Name);
        readers.Add((row, kelvin) => values.At(row) is double value ? PairPoint.InfiniteDilution(kelvin, value, solute == 0) : null);
    }

    private void AddSolubilities(PairColumn[] liquids)
    {
        PairFraction[] layers = Array.ConvertAll(liquids, column => new PairFraction(table, column, pair, 0, options.ByMass));
        table.Account.Note("The rows are mutual solubilities of two liquids.");
        readers.Add((row, kelvin) => layers.Select(layer => layer.At(row)).OfType<double>().ToArray() is [double x1, .. var other] ? PairPoint.Solubility(kelvin, x1, other is [double second] ? second : null) : null);
    }

    private void AddBoiling(PairFraction liquid, PairColumn[] vapors, bool isothermal)
    {
        PairFraction? vapor = vapors is [] ? null : new(table, Only(vapors, "the vapor's composition", PairReadOptions.VaporNeed), pair, liquid.Component, options.ByMass);
        Column? column = Condition(Role.Pressure, options.Reading.ValueColumn, ReadNeeds.ValueColumn);
        if (column is null && (options.Pascals is null || isothermal))
        {
            throw Missing("the pressure", isothermal ? (Phrase)$"{ReadNeeds.ValueColumn}, since either temperatures or pressures must be measured" : $"{PairReadOptions.PascalsNeed.Like("1atm")} for all rows, or {ReadNeeds.ValueColumn}");
        }

        var pressure = new PairCondition(table, column, Role.Pressure, options.Reading.PressureUnit, ReadNeeds.PressureUnit, options.Pascals, PairReadOptions.PascalsNeed);
        readers.Add((row, kelvin) => (pressure.At(row), liquid.At(row)) is (double pascals, double x1) ? PairPoint.Boiling(kelvin, pascals, x1, vapor?.At(row)) : null);
    }

    private PairColumn[] Headed(PairRole role) => Array.FindAll(columns, column => column.Role == role);

    // Of x1 and x2, which add up to 1, or of the same thing by moles and by mass, one is enough.
    private PairColumn[] Fractions(PairRole role, string? chosen, Need option)
    {
        if (chosen is not null)
        {
            return [columns[table.Find(Role.MoleFraction, chosen, option)!.Index].As(role, pair, options.Typed)];
        }

        PairColumn[] found = Headed(role);
        found = Array.FindAll(found, column => column.ByMass == options.ByMass) is [_, ..] preferred ? preferred : found;
        return Array.FindAll(found, column => column.Component != 1 || !found.Any(other => other.Component != 1 && AddUp(column.Column, other.Column)));
    }

    private bool AddUp(Column one, Column other)
    {
        (bool comma, bool otherComma) = (table.DecimalComma(one), table.DecimalComma(other));
        static double? Value(string cell, bool isComma) => NumberCell.TryParse(NumberCell.Parts(cell).Number, isComma, out double value, out _) ? value : null;
        double[] sums = [.. table.Rows.Select(row => Value(row[one.Index], comma) + Value(row[other.Index], otherComma)).OfType<double>()];
        return sums.Length > 0 && (sums.All(sum => Math.Abs(sum - 1) < 0.002) || sums.All(sum => Math.Abs(sum - 100) < 0.2));
    }

    // Beside the measured one may stand a model's, or the pure liquids' own pressures.
    private Column? Condition(Role role, string? chosen, Need option)
    {
        Column[] measured = [.. table.All(role).Where(column => columns[column.Index].Role != PairRole.Computed)];
        Column[] whole = [.. measured.Where(column => !RoleNames.Words(column.Name).Any(word => word.EndsWith("sat", StringComparison.Ordinal) || word[^1] is '1' or '2'))];
        return chosen is not null ? table.Find(role, chosen, option)
            : (whole is [] ? measured : whole) switch { [] => null, [Column only] => only, _ => table.Find(role, null, option) };
    }

    private ReadException Missing(string what, Phrase remedy) => new(
        $"No column is headed as {what}. The columns are {ReadException.List(table.Columns.Select(column => column.ToString()))}. Give {remedy}. {Plainest}");
}

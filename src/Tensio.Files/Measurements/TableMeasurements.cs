using Tensio.Files.Tables;
using Tensio.Fitting;

namespace Tensio.Files.Measurements;

/// <summary>Turns the rows of a table into data sets.</summary>
internal sealed class TableMeasurements
{
    private readonly Table table;
    private readonly MainColumns main;
    private readonly Uncertainties kelvinUncertainties;
    private readonly Uncertainties valueUncertainties;
    private readonly NumberColumn? vaporPressure;
    private readonly NumberColumn? density;
    private readonly Column? phase;
    private readonly HashSet<NumberColumn> flawed = [];

    private TableMeasurements(Table table, ReadOptions options)
    {
        this.table = table;
        main = MainColumns.Find(table, options);
        kelvinUncertainties = new Uncertainties(table, main.Temperature, Role.Temperature);
        valueUncertainties = new Uncertainties(table, main.Value, main.Property.Role());
        if (main.Property is Property.SurfaceTension or Property.Viscosity or Property.Density)
        {
            vaporPressure = Beside(Role.Pressure, options.PressureUnit, ReadNeeds.PressureUnit);
            density = Beside(Role.Density, null, null);
        }

        phase = table.Labels(Role.Phase, table.All(Role.Phase).FirstOrDefault());
    }

    public static List<Series> Read(Table table, ReadOptions options)
    {
        (table, options) = LongForm.Narrow(table, options);
        var reader = new TableMeasurements(table, options);
        List<Series> sets = new RowGroups(table, reader.main, reader.Entries(options)).Split(options.SubstanceColumn);
        return sets.Count > 0 ? sets : throw new ReadException(
            $"No row has both a temperature in {reader.main.Temperature.Column} and a {reader.main.Property.Words()} of the liquid or crystal "
            + $"in {reader.main.Value.Column}. Fill them in, or choose others with {ReadNeeds.TemperatureColumn} and {ReadNeeds.ValueColumn}.");
    }

    private RowEntry[] Entries(ReadOptions options)
    {
        // Each fault is an exception, and a million of them would take a minute.
        const int MostFaults = 10_000;
        int faults = 0;
        var entries = new RowEntry[table.Rows.Count];
        foreach ((int index, Row row) in table.Rows.Index())
        {
            options.Cancellation.ThrowIfCancellationRequested();
            try
            {
                entries[index] = new(Point(row), null);
            }
            catch (RowException fault) when (++faults <= MostFaults)
            {
                entries[index] = new(null, fault);
            }
        }

        return entries;
    }

    private Measurement? Point(Row row)
    {
        Phase? state = PhaseOf(row);
        if (state is null || (state == Phase.Crystal && main.Property.Role() != Role.Pressure))
        {
            table.Account.Skip(row.Line, "not the liquid");
            return null;
        }

        (double? kelvin, double? value, double? pascals) = (main.Temperature.PositiveAt(row), main.Value.PositiveAt(row), main.Pressure?.PositiveAt(row));
        if (kelvin is null || value is null || (main.Pressure is not null && pascals is null))
        {
            table.Account.Skip(row.Line, kelvin is null ? "no temperature" : value is null ? $"no {main.Property.Words()}" : "no pressure");
            return null;
        }

        return new Measurement(kelvin.Value, value.Value)
        {
            Line = row.Line,
            Phase = state.Value,
            Pascals = pascals,
            KelvinUncertainty = kelvinUncertainties.At(row, kelvin.Value),
            ValueUncertainty = valueUncertainties.At(row, value.Value),
            VaporPressurePascals = IfSound(vaporPressure, row),
            DensityKilogramsPerCubicMeter = IfSound(density, row),
        };
    }

    private double? IfSound(NumberColumn? column, Row row)
    {
        if (column is null)
        {
            return null;
        }

        if (!column.TryPositiveAt(row, out double? value) && flawed.Add(column))
        {
            table.Account.Note(Text.Of($"Passed over the cells of {column.Column} that hold no positive number, first on line {row.Line}."));
        }

        return value;
    }

    /// <returns>Null for a gas.</returns>
    private Phase? PhaseOf(Row row) => phase is null || NumberCell.IsBlank(row[phase.Index]) ? Phase.Unknown : RoleNames.Words(CellText.Plain(row[phase.Index])) switch
    {
        ["l" or "liq" or "liquid" or "flüssig" or "lv" or "vle" or "ж" or "solution", ..] or ["supercooled" or "subcooled" or "scl", ..] => Phase.Liquid,
        ["s" or "c" or "cr" or "cr1" or "cr2" or "cri" or "crii" or "sol" or "solid" or "cryst" or "crystal" or "crystalline" or "ice" or "fest" or "тв", ..] => Phase.Crystal,
        ["v" or "g" or "gas" or "vapor" or "vapour" or "supercritical"] => null,
        _ => throw new RowException(row.Line, $"{Text.Quote(row[phase.Index])} in {phase} is not a phase. Write liquid, crystal or gas, or give the column another header."),
    };

    // Only some correlations need these, so a column that leaves anything open is left out rather than asked about.
    private NumberColumn? Beside(Role role, string? unit, Need? option)
    {
        if (table.All(role) is not [Column column] || column == main.Value.Column || (role == Role.Pressure ? MainColumns.IsSet(table, column) : MainColumns.IsConstant(table, column)))
        {
            return null;
        }

        try
        {
            return table.Numbers(column, role, unit, option);
        }
        catch (ReadException open)
        {
            table.Account.Warn($"Left out {column}. {open.Phrase}");
            return null;
        }
    }
}

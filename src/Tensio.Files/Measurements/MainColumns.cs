using Tensio.Files.Tables;

namespace Tensio.Files.Measurements;

/// <summary>The property that a table is read for, with its columns of temperatures and values.</summary>
internal sealed record MainColumns(Property Property, NumberColumn Temperature, NumberColumn Value)
{
    /// <summary>The pressure of each row, for a density under pressure.</summary>
    public NumberColumn? Pressure { get; private init; }

    /// <exception cref="ReadException">Names every setting that is still wanted.</exception>
    public static MainColumns Find(Table table, ReadOptions options)
    {
        Property property = options.Property is Property.BoilingPoint ? Property.VaporPressure : options.Property ?? OnlyProperty(table, options);
        Role role = property.Role();
        Need unitOption = role == Role.Pressure && options.ValueUnit is null ? ReadNeeds.PressureUnit : ReadNeeds.ValueUnit;
        string? unit = options.ValueUnit ?? (role == Role.Pressure ? options.PressureUnit : null);

        (Column Temperature, Column Value)? part = SideBySide.Chosen(table, role, options);
        Column? temperature = part?.Temperature ?? table.Find(Role.Temperature, options.TemperatureColumn, ReadNeeds.TemperatureColumn);
        Column? value = part?.Value ?? table.Find(role, options.ValueColumn, ReadNeeds.ValueColumn) ?? OnlyLookalike(table, role);
        Column[] free = [.. table.Columns.Where(column => column.Role == Role.Unknown && column.Uncertainty is null && column != temperature && column != value
            && table.Rows.Take(Delimiters.SampleRows).Any(row => NumberCell.LooksNumeric(row[column.Index])))];
        if (free is [Column last] && (temperature is null) != (value is null) && ((value is null ? unit : options.TemperatureUnit) is not null || (value is null && role.IsPureNumber())))
        {
            (temperature, value) = (temperature ?? last, value ?? last);
        }
        else if (free is [Column first, Column second] && temperature is null && value is null && role == Role.Pressure && unit is not null)
        {
            (temperature, value) = ColumnOrder.ByShape(table, first, second, unit, options);
        }

        Wanted[] wanted =
        [
            new(temperature, Role.Temperature, ReadNeeds.TemperatureColumn, options.TemperatureUnit, ReadNeeds.TemperatureUnit),
            new(value, role, ReadNeeds.ValueColumn, unit, unitOption),
        ];
        if (!table.HasHeader && table.Rows.Take(2).Count(row => HeaderParser.Parse(0, row[0]) is { UnitText: not null, Role: not Role.Unknown }) == 2)
        {
            throw new TensioException("The table runs across, with its headers down the first column. Transpose it, so that each measurement has a row.");
        }

        if (value is null && options.Property is not null && Held(table) is [_, ..] held && free.Length == 0)
        {
            throw AskProperty($"No column is headed as the {role.Words()}. Name one with {ReadNeeds.ValueColumn}, or take another property.", held);
        }

        RequireAll(table, wanted, free.Length);
        return temperature != value
            ? new(property, table.Numbers(temperature!, Role.Temperature, options.TemperatureUnit, ReadNeeds.TemperatureUnit), table.Numbers(value!, role, unit, unitOption))
            {
                Pressure = property == Property.CompressedDensity ? PressureOf(table, options) : null,
            }
            : throw new ReadException($"{value} cannot be both the temperature and the {role.Words()}. Give {ReadNeeds.TemperatureColumn} and {ReadNeeds.ValueColumn} different columns.");
    }

    /// <summary>The property to read unless one is asked for: the vapor pressure, else the only common one, else the only one.</summary>
    public static Property Default(Property[] held) => held.Contains(Property.VaporPressure) ? Property.VaporPressure
        : held.Where(property => property < Property.InternalPressure).ToArray() is [Property common] ? common
        : held is [Property only] ? only
        : throw AskProperty("The file holds several properties.", held);

    public static ReadException AskProperty(Phrase fault, IEnumerable<Property> held)
    {
        string[] names = [.. held.Select(property => property.Name())];
        return new ReadException($"{fault} Choose with {ReadNeeds.Property.Among(names)}: {string.Join(", ", names)}.");
    }

    /// <summary>Whether every row has the same cell, as the pressure of measurements in the open air.</summary>
    public static bool IsConstant(Table table, Column column) =>
        table.Rows.Count > 1 && table.Rows.Select(row => row[column.Index]).Where(cell => !NumberCell.IsBlank(cell)).Distinct().Take(2).Count() < 2;

    /// <summary>Whether the pressures were set, not found: a vapor pressure has one value at each temperature, and another at the next.</summary>
    public static bool IsSet(Table table, Column column)
    {
        if (RoleNames.Words(column.Name).Any(word => word is "psat" or "pvap" or "vp" or "sat" or "saturation" or "vap" or "vapor" or "vapour" or "dampfdruck"))
        {
            return false;
        }

        if (IsConstant(table, column) || table.Rows.Count < 2 || table.All(Role.Temperature) is not [Column temperature])
        {
            return IsConstant(table, column);
        }

        Row[] rows = [.. table.Rows.Take(10 * Delimiters.SampleRows).Where(row => NumberCell.LooksNumeric(row[column.Index]))];
        int[] labels = [.. table.Columns.Where(other => other.Role.IsComposition() || other.Role == Role.Substance || (other.Role == Role.Unknown && rows.Take(1).Any(row => !NumberCell.LooksNumeric(row[other.Index]))))
            .Select(other => other.Index).Append(temperature.Index)];
        double Size(Row row) => NumberCell.TryParse(NumberCell.Parts(row[column.Index]).Number, false, out double value, out _) ? value : double.NaN;
        int onIsobars = rows.GroupBy(row => row[column.Index]).Where(same => same.DistinctBy(row => row[temperature.Index]).Skip(1).Any()).Sum(same => same.Count());
        int onIsotherms = rows.GroupBy(row => string.Join('\n', labels.Select(index => row[index])), Size).Where(same => same.Max() > 1.5 * same.Min()).Sum(same => same.Count());
        return 2 * Math.Max(onIsobars, onIsotherms) > rows.Length;
    }

    private static Property[] Held(Table table) => [.. Enum.GetValues<Property>().Where(property => property switch
    {
        Property.BoilingPoint or Property.SublimationPressure or Property.CompressedDensity => false,
        Property.VaporPressure => table.All(Role.Pressure).Any(pressure => !IsSet(table, pressure)),
        _ => table.All(property.Role()).Any(column => property < Property.InternalPressure || column.UnitText is null || RoleNames.Fits(column.Role, column.UnitText) || table.Columns.Count == 2),
    })];

    private static Property OnlyProperty(Table table, ReadOptions options)
    {
        Column? column = options.ValueColumn is null ? null : table.Find(Role.Unknown, options.ValueColumn, ReadNeeds.ValueColumn);
        Role chosen = column?.Lookalike?.Resembles ?? column?.Role ?? Role.Unknown;
        Role ofUnit = options.ValueUnit is null ? Role.Unknown : RoleNames.OfUnit(options.ValueUnit);
        Role told = chosen == Role.Unknown || (chosen == Role.Viscosity && ofUnit == Role.KinematicViscosity) ? ofUnit : chosen;
        if (told != Role.Unknown || column is not null)
        {
            return Enum.GetValues<Property>().FirstOrDefault(property => property.Role() == told);
        }

        Property[] held = Held(table);
        Property property = held.Length == 0 ? Property.VaporPressure : Default(held);
        if (held.Length > 1)
        {
            table.Account.Note($"The table also holds: {string.Join(", ", held.Where(other => other != property).Select(other => other.Words()))}.");
        }

        return property;
    }

    private static NumberColumn PressureOf(Table table, ReadOptions options) => table.All(Role.Pressure) is [Column only]
        ? table.Numbers(only, Role.Pressure, options.PressureUnit, ReadNeeds.PressureUnit)
        : throw new TensioException("A density under pressure needs one column of pressures. Head it with its unit, as in T_K,P_MPa,rho_kg_m3.");

    // A vacuum reading is taken so that the message can say what it is, rather than that no column was found. "Viscosity" without a unit may be either.
    private static Column? OnlyLookalike(Table table, Role role) => table.Columns
        .Where(column => column.Lookalike?.Resembles == role || (role == Role.KinematicViscosity && column is { Role: Role.Viscosity, Uncertainty: null } && ColumnUnit.Stated(table, column) is null))
        .ToArray() is [Column only] ? only : null;

    private static void RequireAll(Table table, Wanted[] wanted, int freeColumns)
    {
        List<string> faults = [];
        List<(Need Option, string Takes)> asks = [];
        foreach ((Column? column, Role role, Need columnOption, string? unit, Need unitOption) in wanted)
        {
            string? stated = column is null ? null : ColumnUnit.Stated(table, column);
            if (column?.Lookalike is Lookalike other && unit is null)
            {
                throw new TensioException($"{column} is {other.Words}. {other.Remedy}. If the column holds that already, correct its header.");
            }

            if (column is { Role: Role.Derived } && unit is null && !role.IsPureNumber())
            {
                throw new ReadException($"{column} does not seem to hold the {role.Words()} itself. If it does, give {unitOption}; else choose another with {columnOption}.");
            }

            if (column is null)
            {
                faults.Add(table.HasHeader ? $"No column is headed as the {role.Words()}" : Text.Of($"The table has no header for its {table.Columns.Count} columns"));

                // Of two columns, naming one names the other.
                if (freeColumns != 2 || !asks.Exists(ask => ask.Option == ReadNeeds.TemperatureColumn))
                {
                    asks.Add((columnOption, $"the number of the {role.Words()} column"));
                }
            }

            if (unit is null && !role.IsPureNumber() && (stated is null || !RoleNames.Fits(role, stated)))
            {
                faults.AddRange(column is null ? [] : [ColumnUnit.Lack(column, role, stated)]);
                asks.Add((unitOption, ColumnUnit.Examples(role)));
            }
        }

        if (asks.Count > 0)
        {
            string columns = table.HasHeader && Array.Exists(wanted, one => one.Column is null) ? $" The columns are {ReadException.List(table.Columns.Select(column => column.ToString()))}." : "";
            Phrase give = asks.Select(ask => (Phrase)$"{ask.Option} ({ask.Takes})").Aggregate((before, next) => (Phrase)$"{before} and {next}");
            throw new ReadException($"{string.Join(". ", faults.Distinct())}.{columns} Give {give}.");
        }
    }

    private sealed record Wanted(Column? Column, Role Role, Need ColumnOption, string? Unit, Need UnitOption);
}

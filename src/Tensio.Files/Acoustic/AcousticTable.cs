using Tensio.Files.Tables;
using Tensio.Mixtures;
using Tensio.Mixtures.Acoustic;
using Tensio.Substances;
using Tensio.Units;
using Column = Tensio.Files.Tables.Column;

namespace Tensio.Files.Acoustic;

/// <summary>Turns the rows of a table into the points of an ultrasonic study.</summary>
internal sealed class AcousticTable
{
    private const string Plainest = "A table at its plainest has the header x1,T_K,rho_kg_m3,u_m_s.";

    private readonly Table table;
    private readonly (Substance First, Substance Second) pair;
    private readonly AcousticOptions options;
    private readonly NumberColumn fraction;
    private readonly Role measure;
    private readonly bool ofSecond;
    private readonly NumberColumn? temperature;
    private readonly Dictionary<Role, (NumberColumn Numbers, bool TimesMolarMass)> values = [];

    public AcousticTable(Table table, AcousticOptions options, Substance first, Substance second)
    {
        (this.table, pair, this.options) = (table, (first, second), options);
        Column share = FractionColumn();
        (measure, ofSecond) = (share.Role is Role.Molality or Role.MassFraction ? share.Role : options.ByMass ? Role.MassFraction : Role.MoleFraction, IsOfSecond(share));
        table.Account.Applied(measure == Role.MassFraction ? AcousticNeeds.ByMass : null);
        fraction = table.Numbers(share, measure);
        table.Account.Note($"{share} is the {measure.Words()} of {(ofSecond ? second : first).Name}.");
        temperature = TemperatureColumn(options.Reading);
        table.Account.Applied(AcousticNeeds.Kelvin);
        Add(Role.Density, table.Find(Role.Density, options.DensityColumn, AcousticNeeds.DensityColumn), options.DensityUnit, AcousticNeeds.DensityUnit);
        Add(Role.SpeedOfSound, table.Find(Role.SpeedOfSound, options.SpeedColumn, AcousticNeeds.SpeedColumn), options.SpeedUnit, AcousticNeeds.SpeedUnit);
        if (values.Count == 0)
        {
            throw Missing("the density or the speed of sound", $"{AcousticNeeds.DensityColumn} and {AcousticNeeds.SpeedColumn}");
        }

        foreach (Role role in (Role[])[table.All(Role.Viscosity).Length > 0 ? Role.Viscosity : Role.KinematicViscosity, Role.HeatCapacity, Role.Expansivity, Role.Pressure])
        {
            AddIfClear(role);
        }

        if (table.Columns.FirstOrDefault(SetsRowsApart) is Column varied)
        {
            table.Account.Warn($"Rows differ in {varied}, but all were taken for {first.Name} + {second.Name}. If it names several systems, give each a file of its own.");
        }
    }

    public AcousticStudy Study()
    {
        AcousticPoint[] points = [.. table.Rows.Select(Point).OfType<AcousticPoint>()];
        table.Account.RowsUsed = points.Length;
        table.Account.WarnUnused(options);
        return points.Length > 0
            ? new(pair.First, pair.Second, points) { Notes = [.. table.Account.Sentences()], Notices = table.Account.Notices }
            : throw new TensioException($"No row has a fraction, a temperature and a density or speed of sound at ambient pressure. {Plainest}");
    }

    private AcousticPoint? Point(Row row)
    {
        (double? share, double? kelvin) = (fraction.At(row), temperature is null ? options.Kelvin : temperature.PositiveAt(row));
        if (share is null || kelvin is null)
        {
            return Skip(row, share is null ? "no fraction" : "no temperature");
        }

        if (measure == Role.Molality)
        {
            double ratio = share >= 0 ? share.Value * Composition.MolarMass(ofSecond ? pair.First : pair.Second) : throw fraction.Fault(row, "is negative. Correct it");
            share = ratio / (1 + ratio);
        }

        double own = share is >= 0 and <= 1 ? (ofSecond ? 1 - share.Value : share.Value)
            : throw fraction.Fault(row, "is not between 0 and 1. Correct it, or write % in the header if the column is in percent");
        double x1 = measure == Role.MassFraction ? Composition.FromMassFraction(own, pair.First, pair.Second) : own;
        var point = new AcousticPoint(x1, kelvin.Value)
        {
            Density = Value(Role.Density, row, x1, 20, 25_000),
            Speed = Value(Role.SpeedOfSound, row, x1, 50, 10_000),
            Viscosity = Value(Role.Viscosity, row, x1, 1e-6, 1e9),
            HeatCapacity = Value(Role.HeatCapacity, row, x1, 5, 1e6),
            Expansivity = Value(Role.Expansivity, row, x1, -0.1, 0.1),
        };
        point = values.ContainsKey(Role.KinematicViscosity) ? point with { Viscosity = point.Density * Value(Role.KinematicViscosity, row, x1, 1e-9, 1e6) } : point;
        return Value(Role.Pressure, row, x1, 0, double.MaxValue) > AcousticFile.AmbientLimitPascals ? Skip(row, "above ambient pressure")
            : point is { Density: double.NaN, Speed: double.NaN, Viscosity: double.NaN, HeatCapacity: double.NaN, Expansivity: double.NaN } ? Skip(row, "no measured value")
            : point;
    }

    private bool SetsRowsApart(Column column)
    {
        string[] cells = [.. table.Rows.Select(row => row[column.Index]).Where(cell => !NumberCell.IsBlank(cell))];
        int kinds = cells.Distinct().Count();
        return kinds > 1 && (column.Role == Role.Substance
            || (column is { Role: Role.Unknown, Uncertainty: null } && !cells.Any(NumberCell.LooksNumeric) && (kinds < cells.Length || table.Rows[0][column.Index].Length > 0) && 2 * kinds <= table.Rows.Count));
    }

    private AcousticPoint? Skip(Row row, string reason)
    {
        table.Account.Skip(row.Line, reason);
        return null;
    }

    // The limits, in SI units, are far beyond any liquid: they catch a wrong unit in the header.
    private double Value(Role role, Row row, double x1, double least, double most)
    {
        if (!values.TryGetValue(role, out var column) || column.Numbers.At(row) is not double value)
        {
            return double.NaN;
        }

        value *= column.TimesMolarMass ? double.Lerp(Composition.MolarMass(pair.Second), Composition.MolarMass(pair.First), x1) : 1;
        return value >= least && value <= most ? value
            : throw column.Numbers.Fault(row, $"is that of no liquid in {column.Numbers.Unit.Words}. Check the value and the unit");
    }

    private Column FractionColumn()
    {
        Role role = options.ByMass && table.All(Role.MassFraction).Length > 0 || table.All(Role.MoleFraction).Length == 0 ? Role.MassFraction : Role.MoleFraction;
        if (options.FractionColumn is null && table.All(role) is [Column one, Column other] && IsOfSecond(one) != IsOfSecond(other))
        {
            return IsOfSecond(one) ? other : one;
        }

        return table.Find(role, options.FractionColumn, AcousticNeeds.FractionColumn) ?? table.Find(Role.Molality, null, AcousticNeeds.FractionColumn)
            ?? throw Missing("a mole fraction (x1), a mass fraction (w1) or a molality", $"{AcousticNeeds.FractionColumn}");
    }

    // x2, w_2, or x(toluene).
    private bool IsOfSecond(Column column)
    {
        string[] words = RoleNames.Words(column.Header.Replace('₂', '2'));
        string named = string.Concat(words.SkipWhile(IsMeasure).Reverse().SkipWhile(IsMeasure).Reverse());
        return words is ["x2" or "w2" or "m2" or "b2", ..] || named == "2" || named == string.Concat(RoleNames.Words(pair.Second.Name))
            || (named.Length > 0 && named == string.Concat(RoleNames.Words(options.Components[1])));

        static bool IsMeasure(string word) => word is "x" or "w" or "m" or "b" or "mole" or "mol" or "mass" or "weight" or "wt" or "fraction" or "of" or "molality" or "kg";
    }

    private NumberColumn? TemperatureColumn(ReadOptions reading) => (table.Find(Role.Temperature, reading.TemperatureColumn, ReadNeeds.TemperatureColumn), options.Kelvin) switch
    {
        (Column column, null) => table.Numbers(column, Role.Temperature, reading.TemperatureUnit, ReadNeeds.TemperatureUnit),
        (Column column, _) => throw new UsageException($"The table has its own temperatures, in {column}. Leave out {AcousticNeeds.Kelvin}."),
        (null, null) => throw Missing("the temperature", $"{AcousticNeeds.Kelvin.Like("25C")} for all rows, or {ReadNeeds.TemperatureColumn}"),
        _ => null,
    };

    private void Add(Role role, Column? column, string? unit, Need? option)
    {
        if (column is null)
        {
            return;
        }

        // A density per mole or a heat capacity per mass takes each row's own molar mass.
        if (role.Dimensions() is [_, Dimension other] && Unit.TryParse(unit ?? ColumnUnit.Stated(table, column) ?? "", other, out Unit? perAmount))
        {
            table.Account.Use(new ColumnUse(column.Index + 1, column.Header, role.Words(), perAmount.Symbol));
            values[role] = (new NumberColumn(column, role, new ColumnUnit(perAmount, column.Factor) { Written = ColumnUnit.Stated(table, column) }, table.DecimalComma(column)), true);
            table.Account.Applied(option);
        }
        else
        {
            values[role] = (table.Numbers(column, role, unit, option), false);
        }
    }

    // The workup can do without these, so a column that leaves anything open is left out rather than asked about.
    private void AddIfClear(Role role)
    {
        Column[] found = table.All(role);
        if (found.Length > 1)
        {
            table.Account.Warn($"More than one column could be the {role.Words()} ({string.Join(", ", found.Take(2))}), so none was read. Keep one.");
            return;
        }

        try
        {
            Add(role, found.FirstOrDefault(), null, null);
        }
        catch (ReadException open)
        {
            table.Account.Warn($"Left out {found[0]}. {open.Phrase}");
        }
    }

    private ReadException Missing(string what, Phrase remedy) => new(
        $"No column is headed as {what}. The columns are {ReadException.List(table.Columns.Select(column => column.ToString()))}. Give {remedy}. {Plainest}");
}

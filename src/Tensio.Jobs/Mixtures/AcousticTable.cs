using Tensio.Files;
using Tensio.Files.Tables;
using Tensio.Mixtures;
using Tensio.Mixtures.Acoustic;
using Tensio.Substances;
using Tensio.Units;
using Column = Tensio.Files.Tables.Column;

namespace Tensio.Jobs.Mixtures;

/// <summary>Turns the rows of a table into the points of an ultrasonic study.</summary>
internal sealed class AcousticTable
{
    private const string Plainest = "A table at its plainest has the header x1,T_K,rho_kg_m3,u_m_s.";

    private readonly Table table;
    private readonly (Substance First, Substance Second) pair;
    private readonly double? commonKelvin;
    private readonly NumberColumn fraction;
    private readonly bool byMass;
    private readonly bool ofSecond;
    private readonly NumberColumn? temperature;
    private readonly Dictionary<Role, (NumberColumn Numbers, bool TimesMolarMass)> values = [];

    public AcousticTable(Table table, AcousticOptions options, Substance first, Substance second)
    {
        (this.table, pair, commonKelvin) = (table, (first, second), options.Kelvin);
        Column share = FractionColumn(options);
        (byMass, ofSecond) = (options.ByMass || share.Role == Role.MassFraction, IsOfSecond(share));
        fraction = table.Numbers(share, byMass ? Role.MassFraction : Role.MoleFraction);
        table.Account.Note($"{share} is the {(byMass ? "mass" : "mole")} fraction of {(ofSecond ? second : first).Name}.");
        temperature = TemperatureColumn(options.Reading);
        Add(Role.Density, table.Find(Role.Density, options.DensityColumn, "--density-column"), options.DensityUnit, "--density-unit");
        Add(Role.SpeedOfSound, table.Find(Role.SpeedOfSound, options.SpeedColumn, "--speed-column"), options.SpeedUnit, "--speed-unit");
        if (values.Count == 0)
        {
            throw Missing("the density or the speed of sound", "--density-column and --speed-column", "--density-column", "--speed-column");
        }

        foreach (Role role in (Role[])[Role.Viscosity, Role.HeatCapacity, Role.Expansivity, Role.Pressure])
        {
            AddIfClear(role);
        }

        if (table.All(Role.Substance).FirstOrDefault(names => table.Rows.Select(row => row[names.Index]).Where(name => name.Length > 0).Distinct().Count() > 1) is { } varied)
        {
            table.Account.Warn($"{varied} names several substances, but every row was taken for {first.Name} + {second.Name}. Give each system a file of its own.");
        }
    }

    public AcousticStudy Study()
    {
        AcousticPoint[] points = [.. table.Rows.Select(Point).OfType<AcousticPoint>()];
        table.Account.RowsUsed = points.Length;
        return points.Length > 0
            ? new(pair.First, pair.Second, points) { Notes = [.. table.Account.Sentences()], Warnings = table.Account.Warnings }
            : throw new TensioException($"No row has a fraction, a temperature and a density or speed of sound at ambient pressure. {Plainest}");
    }

    private AcousticPoint? Point(Row row)
    {
        (double? share, double? kelvin) = (fraction.At(row), temperature is null ? commonKelvin : temperature.PositiveAt(row));
        if (share is null || kelvin is null)
        {
            return Skip(row, share is null ? "no fraction" : "no temperature");
        }

        double own = share is >= 0 and <= 1 ? (ofSecond ? 1 - share.Value : share.Value)
            : throw fraction.Fault(row, "is not between 0 and 1. Correct it, or write % in the header if the column is in percent");
        double x1 = byMass ? Composition.FromMassFraction(own, pair.First, pair.Second) : own;
        var point = new AcousticPoint(x1, kelvin.Value)
        {
            Density = Value(Role.Density, row, x1, 20, 25_000),
            Speed = Value(Role.SpeedOfSound, row, x1, 50, 10_000),
            Viscosity = Value(Role.Viscosity, row, x1, 1e-6, 1e9),
            HeatCapacity = Value(Role.HeatCapacity, row, x1, 5, 1e6),
            Expansivity = Value(Role.Expansivity, row, x1, -0.1, 0.1),
        };
        return Value(Role.Pressure, row, x1, 0, double.MaxValue) > AcousticFile.AmbientLimitPascals ? Skip(row, "above ambient pressure")
            : point is { Density: double.NaN, Speed: double.NaN, Viscosity: double.NaN, HeatCapacity: double.NaN, Expansivity: double.NaN } ? Skip(row, "no measured value")
            : point;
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

    private Column FractionColumn(AcousticOptions options)
    {
        Role role = options.ByMass && table.All(Role.MassFraction).Length > 0 || table.All(Role.MoleFraction).Length == 0 ? Role.MassFraction : Role.MoleFraction;
        if (options.FractionColumn is null && table.All(role) is [Column one, Column other] && IsOfSecond(one) != IsOfSecond(other))
        {
            return IsOfSecond(one) ? other : one;
        }

        return table.Find(role, options.FractionColumn, "--x-column") ?? throw Missing("a mole fraction (x1) or a mass fraction (w1)", "--x-column", "--x-column");
    }

    // x2, w_2, or x(toluene).
    private bool IsOfSecond(Column column)
    {
        string[] words = RoleNames.Words(column.Header.Replace('₂', '2'));
        string named = string.Concat(words.SkipWhile(word => word is "x" or "w" or "mole" or "mol" or "mass" or "weight" or "fraction" or "of"));
        return words is ["x2" or "w2", ..] || named == "2" || named == string.Concat(RoleNames.Words(pair.Second.Name));
    }

    private NumberColumn? TemperatureColumn(ReadOptions reading) => (table.Find(Role.Temperature, reading.TemperatureColumn, "--t-column"), commonKelvin) switch
    {
        (Column column, null) => table.Numbers(column, Role.Temperature, reading.TemperatureUnit, "--t-unit"),
        (Column column, _) => throw new UsageException($"The table has its own temperatures, in {column}. Leave out --at."),
        (null, null) => throw Missing("the temperature", "--at 25C for all rows, or --t-column", "--at", "--t-column"),
        _ => null,
    };

    private void Add(Role role, Column? column, string? unit, string? option)
    {
        if (column is null)
        {
            return;
        }

        // A density per mole or a heat capacity per mass takes each row's own molar mass.
        if (role.Dimensions() is [_, Dimension other] && Unit.TryParse(unit ?? ColumnUnit.Stated(table, column) ?? "", other, out Unit? perAmount))
        {
            table.Account.Use(new ColumnUse(column.Index + 1, column.Header, role.Words(), perAmount.Symbol));
            values[role] = (new NumberColumn(column, role, new ColumnUnit(perAmount, column.Factor), table.DecimalComma(column)), true);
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
            table.Account.Warn($"Left out {found[0]}. {open.Message}");
        }
    }

    private ReadException Missing(string what, string remedy, params string[] options) => new(
        $"No column is headed as {what}. The columns are {ReadException.List(table.Columns.Select(column => column.ToString()))}. Give {remedy}. {Plainest}", options);
}

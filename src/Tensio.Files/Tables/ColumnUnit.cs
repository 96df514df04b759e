using Tensio.Units;

namespace Tensio.Files.Tables;

/// <summary>How a column's numbers become SI values.</summary>
/// <param name="Unit">The unit, with any ambient pressure or molar mass worked in.</param>
/// <param name="Factor">The header's power of ten.</param>
internal sealed record ColumnUnit(Unit Unit, double Factor)
{
    public static ColumnUnit Percent { get; } = new(new Unit("", 1), 0.01);

    /// <summary>The file's spelling that this unit stands for, or replaces.</summary>
    public string? Written { get; init; }

    public string Words => Factor == 1 ? Unit.Symbol : $"{Text.Number(Factor)} {Unit.Symbol}".Trim();

    public double ToSi(double cell) => Unit.ToSi(Factor == 0.01 ? cell / 100 : cell * Factor);

    /// <summary>The unit that the file gives the column: in its header, after its first number, or in a column of units.</summary>
    public static string? Stated(Table table, Column column) =>
        column.UnitText ?? table.Rows.Take(Delimiters.SampleRows).Select(row => row[column.Index]).Where(NumberCell.LooksNumeric)
            .Select(cell => NumberCell.Parts(cell).Unit).FirstOrDefault(unit => unit != NumberCell.Percent)
        ?? (column.UnitColumn is int units ? table.Rows.Select(row => row[units]).FirstOrDefault(cell => !NumberCell.IsBlank(cell)) : null);

    public static ColumnUnit Resolve(Table table, Column column, Role role, string? given, Need? option, ReadOptions options)
    {
        string? stated = Stated(table, column);
        return (role.IsPureNumber() ? new(new Unit("", 1), column.Factor) : Resolve(table.Account, column, role, stated, given, option, options)) with { Written = stated };
    }

    /// <summary>Settles between the unit that the file states and the one that the user gave.</summary>
    public static ColumnUnit Resolve(ReadAccount account, Column column, Role role, string? stated, string? given, Need? option, ReadOptions options)
    {
        bool known = stated is not null && RoleNames.Fits(role, stated) && !IsMilliOrMega(stated);
        if (given is null && !known)
        {
            throw new ReadException($"{Lack(column, role, stated)}. {Remedy(option)}: one of {Examples(role)}.");
        }

        Unit unit = Parse(given ?? stated!, role, column.IsGauge, options, account);
        account.Applied(option);
        if (given is not null && known && Bare(stated!, role) != Bare(given, role))
        {
            // The user's unit replaces the power of ten too: "p/10^3 Pa" read as kPa is not in MPa.
            account.Warn($"{column} gives its unit as {stated}, but was read in {unit.Symbol}, as {option!} says.");
            return new(unit, 1);
        }

        var read = new ColumnUnit(unit, column.Factor);
        if (given is not null && !known && Overruled(column, role, stated, given) is string objection)
        {
            account.Warn($"{objection}. Its numbers were read unchanged, in {read.Words}, as {option!} says.");
        }

        if (column.Factor != 1 && HeaderParser.HasLoosePower(column.Header))
        {
            account.Warn($"A 1 in {column} was read as {Text.Number(column.Factor)} {unit.Symbol}. If its power of ten is meant the other way, change the exponent's sign.");
        }

        if (given is null && unit.Symbol == "mPa")
        {
            account.Warn($"{column} was read in millipascals. If megapascals are meant, write MPa{(option is null ? "" : (Phrase)$" or give {option.Like("MPa")}")}.");
        }

        return read;
    }

    /// <summary>Why the file's own unit will not do, as a sentence without its full stop.</summary>
    public static string Lack(Column column, Role role, string? stated) =>
        stated is null ? $"The {role.Words()} in {column} has no unit"
        : IsMilliOrMega(stated) ? $"The unit of {column} could be mPa or MPa, which differ by a factor of 1e9"
        : $"{Text.Quote(stated)} in {column} is not a unit of {role.Words()} that Tensio knows";

    public static string Examples(Role role) => string.Join(", ", Unit.All(role.Dimensions()[0]).Select(unit => unit.Symbol.Replace("°", "", StringComparison.Ordinal)));

    /// <summary>A unit of the role, converting to the SI unit of its first dimension.</summary>
    public static Unit Parse(string text, Role role, bool gauge, ReadOptions options, ReadAccount? account = null)
    {
        Unit unit = Bare(text, role);
        if (role == Role.Pressure && (gauge || Unit.IsGauge(text)))
        {
            double ambient = Require.Positive(
                options.AmbientPascals ?? throw new ReadException(
                    $"The pressures are gauge pressures ({Text.Quote(text)}). Give the ambient pressure to add to them, as in {ReadNeeds.Ambient.Like("1013mbar")}; "
                    + $"if they are absolute, say so in the header, as in p_abs/bar."),
                "The ambient pressure");
            account?.Applied(ReadNeeds.Ambient);
            return unit with { Symbol = $"{unit.Symbol} above an ambient {Text.Pressure(ambient)}", Offset = ambient / unit.Scale };
        }

        if (Unit.All(role.Dimensions()[0]).Contains(unit))
        {
            return unit;
        }

        double molarMass = Require.Positive(
            options.MolarMassKilogramsPerMole ?? throw new ReadException(
                $"A {role.Words()} in {unit.Symbol} needs the molar mass. Give it as in {ReadNeeds.MolarMass.Like("18.015g/mol")}."),
            "The molar mass");
        account?.Applied(ReadNeeds.MolarMass);
        return unit with { Symbol = $"{unit.Symbol} at {Text.Number(molarMass * 1e3, 6)} g/mol", Scale = unit.Scale * molarMass };
    }

    /// <summary>The unit that one row gives for itself; null if it is none of the role.</summary>
    public static ColumnUnit? OfRow(string text, Column column, Role role, ReadAccount account, ReadOptions options) =>
        RoleNames.Fits(role, text) && !IsMilliOrMega(text) ? new(Parse(text, role, column.IsGauge, options, account), 1) : null;

    // What the header says against the user's unit. To choose between mPa and MPa contradicts nothing.
    private static string? Overruled(Column column, Role role, string? stated, string given) =>
        column.Lookalike is Lookalike other ? $"{column} seems to be {other.Words}"
        : column.Role == Role.Derived ? $"{column} does not seem to hold the {role.Words()} itself"
        : stated is null || (IsMilliOrMega(stated) && stated.Equals(given, StringComparison.OrdinalIgnoreCase)) ? null
        : Lack(column, role, stated);

    private static Phrase Remedy(Need? option) => option is null ? "Write the unit in the header" : (Phrase)$"Give {option}";

    private static bool IsMilliOrMega(string text) => text.Equals("mpa", StringComparison.OrdinalIgnoreCase) && text is not ("mPa" or "MPa");

    private static Unit Bare(string text, Role role)
    {
        foreach (Dimension dimension in role.Dimensions())
        {
            if (Unit.TryParse(text, dimension, out Unit? unit))
            {
                return unit;
            }
        }

        return (role == Role.Pressure ? Unit.OfGauge(text) : null) ?? Unit.Parse(text, role.Dimensions()[0]);
    }
}

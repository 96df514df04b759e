namespace Tensio.Files;

/// <summary>The members of <see cref="ReadOptions"/>, as messages advise them.</summary>
internal static class ReadNeeds
{
    public static readonly Need Property = Of(nameof(ReadOptions.Property));
    public static readonly Need TemperatureUnit = Of(nameof(ReadOptions.TemperatureUnit));
    public static readonly Need PressureUnit = Of(nameof(ReadOptions.PressureUnit));
    public static readonly Need ValueUnit = Of(nameof(ReadOptions.ValueUnit));
    public static readonly Need TemperatureColumn = Of(nameof(ReadOptions.TemperatureColumn));
    public static readonly Need ValueColumn = Of(nameof(ReadOptions.ValueColumn));
    public static readonly Need SubstanceColumn = Of(nameof(ReadOptions.SubstanceColumn));
    public static readonly Need DataSet = Of(nameof(ReadOptions.DataSet));
    public static readonly Need Sheet = Of(nameof(ReadOptions.Sheet));
    public static readonly Need Encoding = Of(nameof(ReadOptions.Encoding));
    public static readonly Need DecimalMark = Of(nameof(ReadOptions.DecimalComma));
    public static readonly Need Ambient = Of(nameof(ReadOptions.AmbientPascals));
    public static readonly Need MolarMass = Of(nameof(ReadOptions.MolarMassKilogramsPerMole));
    public static readonly Need SkippedLines = Of(nameof(ReadOptions.MaySkipLine));

    /// <summary>Warns of each option that was given and did not apply. The molar mass is left to the caller, who may have other uses for it.</summary>
    public static void WarnUnused(this ReadAccount account, ReadOptions options)
    {
        const string NoColumn = "no such column was read";
        bool xml = account.Format == ThermoML.ThermoMLDocument.Format;
        account.WarnUnused(TemperatureUnit, options.TemperatureUnit, NoColumn);
        account.WarnUnused(PressureUnit, options.PressureUnit, options.ValueUnit is null ? "no column of pressures was read" : (Phrase)$"{ValueUnit} gives the unit of the values");
        account.WarnUnused(ValueUnit, options.ValueUnit, "the values have no unit");
        account.WarnUnused(TemperatureColumn, options.TemperatureColumn, NoColumn);
        account.WarnUnused(ValueColumn, options.ValueColumn, NoColumn);
        account.WarnUnused(SubstanceColumn, options.SubstanceColumn, NoColumn);
        account.WarnUnused(DataSet, options.DataSet, "the whole table is one data set");
        account.WarnUnused(Sheet, options.Sheet, "the file is not a workbook");
        account.WarnUnused(Encoding, options.Encoding, "the file states its own encoding");
        account.WarnUnused(DecimalMark, xml ? options.DecimalComma : null, "");
        account.WarnUnused(Ambient, options.AmbientPascals,
            $"no gauge pressures were read. If the pressures are gauge readings, say so in their header, as in p/barg, or give {PressureUnit.Like("barg")}");
    }

    private static Need Of(string member) => new($"{nameof(ReadOptions)}.{member}");
}

namespace Tensio.Files.Acoustic;

/// <summary>Settles what the file of an ultrasonic study leaves open.</summary>
internal sealed record AcousticOptions
{
    /// <summary>The two components; x1 belongs to the first. A ThermoML file needs none.</summary>
    public IReadOnlyList<string> Components { get; init; } = [];

    /// <summary>The temperature's column and unit, the sheet, the encoding, the decimal mark, and the system of a ThermoML file.</summary>
    public ReadOptions Reading { get; init; } = new();

    /// <summary>The temperature of a table without a column for it.</summary>
    public double? Kelvin { get; init; }

    /// <summary>Whether the fractions are by mass, whatever their header.</summary>
    public bool ByMass { get; init; }

    /// <summary>A header, or a number from 1; likewise the other columns.</summary>
    public string? FractionColumn { get; init; }

    public string? DensityColumn { get; init; }

    public string? DensityUnit { get; init; }

    public string? SpeedColumn { get; init; }

    public string? SpeedUnit { get; init; }
}

/// <summary>The members of <see cref="AcousticOptions"/>, as messages advise them.</summary>
internal static class AcousticNeeds
{
    public static readonly Need Components = Of(nameof(AcousticOptions.Components));
    public static readonly Need Kelvin = Of(nameof(AcousticOptions.Kelvin));
    public static readonly Need ByMass = Of(nameof(AcousticOptions.ByMass));
    public static readonly Need FractionColumn = Of(nameof(AcousticOptions.FractionColumn));
    public static readonly Need DensityColumn = Of(nameof(AcousticOptions.DensityColumn));
    public static readonly Need DensityUnit = Of(nameof(AcousticOptions.DensityUnit));
    public static readonly Need SpeedColumn = Of(nameof(AcousticOptions.SpeedColumn));
    public static readonly Need SpeedUnit = Of(nameof(AcousticOptions.SpeedUnit));

    public static void WarnUnused(this ReadAccount account, AcousticOptions options)
    {
        const string NoColumn = "no such column was read";
        account.WarnUnused(options.Reading);
        account.WarnUnused(Kelvin, options.Kelvin, "the table has its own temperatures");
        account.WarnUnused(ByMass, options.ByMass ? true : null, "the composition is not a fraction");
        account.WarnUnused(FractionColumn, options.FractionColumn, NoColumn);
        account.WarnUnused(DensityColumn, options.DensityColumn, NoColumn);
        account.WarnUnused(DensityUnit, options.DensityUnit, NoColumn);
        account.WarnUnused(SpeedColumn, options.SpeedColumn, NoColumn);
        account.WarnUnused(SpeedUnit, options.SpeedUnit, NoColumn);
    }

    private static Need Of(string member) => new($"{nameof(AcousticOptions)}.{member}");
}

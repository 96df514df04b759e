namespace Tensio.Files;

/// <summary>Settles what a file leaves open. Leave a member null to take it from the file. One that cannot apply to the file gets a warning.</summary>
public sealed record ReadOptions
{
    /// <summary>The property to read. By default the vapor pressure, or else the only property that the file holds.</summary>
    public Property? Property { get; init; }

    /// <summary>The unit of the temperatures, such as "K" or "°C". It overrides the header's, with a warning.</summary>
    public string? TemperatureUnit { get; init; }

    /// <summary>The unit of the pressures, such as "mbar" or "psig".</summary>
    public string? PressureUnit { get; init; }

    /// <summary>The unit of the property's values, whatever the property.</summary>
    public string? ValueUnit { get; init; }

    /// <summary>The column of temperatures: its header, or its number from 1.</summary>
    public string? TemperatureColumn { get; init; }

    /// <summary>The column of the property's values: its header, or its number from 1.</summary>
    public string? ValueColumn { get; init; }

    /// <summary>The column whose names split the table into data sets, or "none".</summary>
    public string? SubstanceColumn { get; init; }

    /// <summary>The one data set to keep: its name, or its number from 1.</summary>
    public string? DataSet { get; init; }

    /// <summary>A workbook's sheet: its name, or its number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding of a text file with no byte-order mark, such as "windows-1251" or "932".</summary>
    public string? Encoding { get; init; }

    /// <summary>Whether the mark in a number like 1,234 or 1.234 is read with a decimal comma or a decimal point.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>The ambient pressure, which is added to gauge pressures.</summary>
    public double? AmbientPascals { get; init; }

    /// <summary>The molar mass, for densities per mole, and for heat capacities and heats of vaporization per mass.</summary>
    public double? MolarMassKilogramsPerMole { get; init; }

    /// <summary>Given a line's number, says whether to skip that line if it holds a bad value. By default a bad value stops its data set.</summary>
    public Func<int, bool>? MaySkipLine { get; init; }

    /// <summary>Stops the reading with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}

using Tensio.Files;

namespace Tensio.Jobs.Mixtures;

/// <summary>Settles what the file of an ultrasonic study leaves open.</summary>
internal sealed record AcousticOptions
{
    /// <summary>The two components; x1 belongs to the first. A ThermoML file needs none (--components).</summary>
    public IReadOnlyList<string> Components { get; init; } = [];

    /// <summary>The temperature's column and unit, the sheet, the encoding, the decimal mark, and the system of a ThermoML file.</summary>
    public ReadOptions Reading { get; init; } = new();

    /// <summary>The temperature of a table without a column for it (--at).</summary>
    public double? Kelvin { get; init; }

    /// <summary>Whether the fractions are by mass, whatever their header (--mass).</summary>
    public bool ByMass { get; init; }

    /// <summary>A header, or a number from 1 (--x-column).</summary>
    public string? FractionColumn { get; init; }

    /// <summary>--density-column.</summary>
    public string? DensityColumn { get; init; }

    /// <summary>--density-unit.</summary>
    public string? DensityUnit { get; init; }

    /// <summary>--speed-column.</summary>
    public string? SpeedColumn { get; init; }

    /// <summary>--speed-unit.</summary>
    public string? SpeedUnit { get; init; }
}

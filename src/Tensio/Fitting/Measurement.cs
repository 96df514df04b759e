namespace Tensio.Fitting;

/// <summary>The condensed phase that a point was measured on.</summary>
public enum Phase
{
    /// <summary>Not stated.</summary>
    Unknown,

    /// <summary>The liquid.</summary>
    Liquid,

    /// <summary>The crystal.</summary>
    Crystal,
}

/// <summary>One measured point.</summary>
/// <param name="Kelvin">The temperature.</param>
/// <param name="Value">The property, in its SI unit.</param>
public readonly record struct Measurement(double Kelvin, double Value)
{
    /// <summary>The standard uncertainty of the temperature, if stated.</summary>
    public double? KelvinUncertainty { get; init; }

    /// <summary>The standard uncertainty of the value, in its SI unit, if stated.</summary>
    public double? ValueUncertainty { get; init; }

    /// <summary>The pressure on the liquid, if stated. Every point of a <see cref="Property.CompressedDensity"/> needs it.</summary>
    public double? Pascals { get; init; }

    /// <summary>The phase that was measured, if stated.</summary>
    public Phase Phase { get; init; }

    /// <summary>The line of the file that the point came from, for messages; 0 if none.</summary>
    public int Line { get; init; }

    /// <summary>The vapor pressure at this temperature. Kislenko's correlations need it beside another property.</summary>
    public double? VaporPressurePascals { get; init; }

    /// <summary>The liquid's density at this temperature. Kislenko's correlations need it beside another property.</summary>
    public double? DensityKilogramsPerCubicMeter { get; init; }

    /// <summary>Its place, from 1, in the data set that a smaller one was taken from; 0 if there is none.</summary>
    internal int Origin { get; init; }
}

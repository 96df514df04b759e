using Tensio.Substances;

namespace Tensio.Mixtures.Acoustic;

/// <summary>Measurements on one binary system at ambient pressure.</summary>
internal sealed record AcousticStudy(Substance First, Substance Second, IReadOnlyList<AcousticPoint> Points)
{
    /// <summary>The publication, if the file names one.</summary>
    public string? Citation { get; init; }

    /// <summary>How the file was read.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public string Name => $"{First.Name} (1) + {Second.Name} (2)";
}

/// <summary>What was measured at one composition and temperature, in SI units. NaN stands for not measured.</summary>
/// <param name="X1">The mole fraction of the first component.</param>
/// <param name="Kelvin">The temperature.</param>
internal sealed record AcousticPoint(double X1, double Kelvin)
{
    public double Density { get; init; } = double.NaN;

    public double Speed { get; init; } = double.NaN;

    public double Viscosity { get; init; } = double.NaN;

    /// <summary>At constant pressure, per mole.</summary>
    public double HeatCapacity { get; init; } = double.NaN;

    public double Expansivity { get; init; } = double.NaN;

    /// <summary>From a dilatometer, in place of a density.</summary>
    public double ExcessVolume { get; init; } = double.NaN;

    public bool IsPure => X1 is 0 or 1;
}

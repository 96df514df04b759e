using System.Runtime.CompilerServices;
using Tensio.Estimation.Structure.Learning;
using Tensio.Molecules;
using Tensio.Numerics;

namespace Tensio.Estimation.Structure;

/// <summary>What a structure gives; the curves come first.</summary>
internal enum Target
{
    VaporPressure,
    Density,
    SurfaceTension,
    Viscosity,
    VaporizationEnthalpy,
    HeatCapacity,
    SpeedOfSound,
    IsothermalCompressibility,
    ThermalConductivity,
    SublimationPressure,
    SublimationEnthalpy,
    NormalBoilingPoint,
    CriticalTemperature,
    CriticalPressure,
    CriticalVolume,
    MeltingPoint,
    FusionEnthalpy,
}

/// <summary>How a liquid differs from a usual one of its size, each number about 1 across all liquids.</summary>
[InlineArray(Count)]
internal struct LiquidNumbers
{
    public const int Count = 29;

    /// <summary>The place of the number that scales all temperatures.</summary>
    public const int Level = 0;

    /// <summary>The place of the number that scales ln(P/atm).</summary>
    public const int Slope = 1;

    private double first;
}

/// <summary>The logarithms of the molar mass in kg/mol and of the rough molar volume in m³/mol.</summary>
internal readonly record struct MoleculeSize(double LogMass, double LogVolume)
{
    public static MoleculeSize Usual => new(Math.Log(0.15), Math.Log(120e-6));

    /// <summary>The logarithm of the volume against a usual one.</summary>
    public double Bulk => LogVolume - Usual.LogVolume;

    public static MoleculeSize Of(Molecule molecule) => new(Math.Log(molecule.MolarMass), Math.Log(Descriptors.RoughVolume(molecule)));
}

/// <summary>The curves and constants of one liquid. Whatever its numbers, the curves have their physical shape and share one critical point.</summary>
internal sealed class Liquid
{
    /// <summary>The change of ln Tb for a unit of <see cref="LiquidNumbers.Level"/>.</summary>
    public const double LevelUnit = 0.15;

    /// <summary>The change of ln ln(P/atm) for a unit of <see cref="LiquidNumbers.Slope"/>.</summary>
    public const double SlopeUnit = 0.1;

    /// <summary>Most data lie near this τ, so a value there is learned almost apart from the curve's shape.</summary>
    public const double UsualTau = 0.55;

    public Liquid(MoleculeSize size, in LiquidNumbers numbers)
    {
        (Size, Numbers) = (size, numbers);
        double bulk = size.Bulk;
        BoilingKelvin = 460 * Math.Exp((0.45 * bulk) + (LevelUnit * numbers[LiquidNumbers.Level]));
        double critical = BoilingKelvin * (1 + (0.42 * Math.Exp((-0.45 * bulk) + (0.15 * numbers[2]))));

        // The mean slope of ln P against −Tb/T, from the boiling point to the critical point.
        double slope = 11.3 * Math.Exp((0.15 * bulk) + (SlopeUnit * numbers[LiquidNumbers.Slope]));
        double rise = slope * (1 - (BoilingKelvin / critical));
        var shape = new RisingWagner(critical, 0, 1, 1 / (1 + (2.6 * Math.Exp(-0.2 * numbers[3]))), 0.45 * Math.Exp(0.3 * numbers[4]), 0.45 * Math.Exp(0.3 * numbers[5]));
        Pressure = shape with { LogCriticalPascals = Math.Log(Physics.Atmosphere) + rise, A = -rise / shape.At<Scalar>(BoilingKelvin).Value };

        (double expansion, double power) = (1.36 * Math.Exp(0.05 * numbers[7]), 0.29 * Math.Exp(0.1 * numbers[8]));
        double logDensity = size.LogMass - size.LogVolume - 0.25 + (0.08 * numbers[6]);
        Density = new(critical, logDensity - (expansion * Math.Pow(UsualTau, power)), expansion, power);

        (double exponent, double bend) = (1.23 * Math.Exp(0.1 * numbers[10]), Math.Exp(0.15 * numbers[11]) - 1);
        Tension = new(critical, Math.Log(0.03) + (0.25 * numbers[9]) - (exponent * (Math.Log(UsualTau) + (bend * UsualTau))), exponent, bend);

        (double line, double glass) = (3.2 * Math.Exp(0.3 * numbers[13]), 0.15 * Math.Exp(numbers[14]));
        Viscosity = new(critical, Math.Log(0.0009) + (0.7 * numbers[12]) - line - glass, line, glass, 0.8 * Math.Exp(0.4 * numbers[15]));

        double logHeatCapacity = Math.Log(1.9e6) + size.LogVolume + (0.15 * numbers[16]);
        HeatCapacity = new(critical, logHeatCapacity, 0.9 + (0.3 * numbers[17]), 0.7 * numbers[18], 0.01 * Math.Exp(0.4 * numbers[19]));

        // Few speeds of sound are known, but u² follows σ/ρ, of which many are.
        double logSpeed = Math.Log(242_000) + (0.5 * (Math.Log(0.03) + (0.25 * numbers[9]) - logDensity)) + (0.08 * numbers[20]);
        Sound = new(critical, logSpeed, Math.Exp(0.12 * numbers[21]), 0.15 * numbers[22]);

        Conductivity = new(critical, Math.Log(0.135) + (0.2 * numbers[23]), 1.15 + (0.4 * numbers[24]), -0.5 + (0.6 * numbers[25]));
    }

    public MoleculeSize Size { get; }

    public LiquidNumbers Numbers { get; }

    public double BoilingKelvin { get; }

    public double CriticalKelvin => Pressure.CriticalKelvin;

    public RisingWagner Pressure { get; }

    public LogDensity Density { get; }

    public LogTension Tension { get; }

    public LogViscosity Viscosity { get; }

    public LogHeatCapacity HeatCapacity { get; }

    public LogSpeed Sound { get; }

    public LogConductivity Conductivity { get; }

    public double MeltingKelvin => 320 * Math.Exp((0.15 * Size.Bulk) + (0.2 * Numbers[26]));

    /// <summary>In J/(mol K).</summary>
    public double FusionEntropy => 50 * Math.Exp((0.5 * Size.Bulk) + (0.35 * Numbers[27]));

    /// <summary>The entropy of fusion with that of the crystal's own transitions, which lower its pressure too.</summary>
    public double CrystalEntropy => FusionEntropy * Math.Exp(0.15 * Numbers[28]);

    /// <summary>The logarithm of a value in SI units.</summary>
    /// <param name="target">Which value.</param>
    /// <param name="kelvin">A constant ignores it.</param>
    /// <param name="meltingKelvin">The melting point where it is known, for the crystal's values.</param>
    public double Log(Target target, double kelvin, double? meltingKelvin = null) => target switch
    {
        Target.VaporPressure => Pressure.At<Scalar>(kelvin).Value,
        Target.Density => Density.At<Scalar>(kelvin).Value,
        Target.SurfaceTension => Tension.At<Scalar>(kelvin).Value,
        Target.Viscosity => Viscosity.At<Scalar>(kelvin).Value,
        Target.VaporizationEnthalpy => Math.Log(VaporizationEnthalpy(kelvin)),
        Target.HeatCapacity => HeatCapacity.At<Scalar>(kelvin).Value,
        Target.SpeedOfSound => Sound.At<Scalar>(kelvin).Value,
        Target.IsothermalCompressibility => Math.Log(Compressibility(kelvin)),
        Target.ThermalConductivity => Conductivity.At<Scalar>(kelvin).Value,
        Target.SublimationPressure => Pressure.At<Scalar>(kelvin).Value + Crystal.LogPressureRatio(kelvin, meltingKelvin ?? MeltingKelvin, CrystalEntropy),
        Target.SublimationEnthalpy => Math.Log(VaporizationEnthalpy(kelvin) + (CrystalEntropy * kelvin)),
        Target.MeltingPoint => Math.Log(MeltingKelvin),
        Target.FusionEnthalpy => Math.Log(FusionEntropy * (meltingKelvin ?? MeltingKelvin)),
        Target.NormalBoilingPoint => Math.Log(BoilingKelvin),
        Target.CriticalTemperature => Math.Log(CriticalKelvin),
        Target.CriticalPressure => Pressure.LogCriticalPascals,
        _ => Size.LogMass - Density.LogCritical,
    };

    /// <summary>d ln P / dT.</summary>
    public double LogPressureSlope(double kelvin) => Pressure.At(Dual.Variable(kelvin)).Slope;

    // Clapeyron's equation with Haggenmacher's ΔZ.
    private double VaporizationEnthalpy(double kelvin)
    {
        Dual pressure = Pressure.At(Dual.Variable(kelvin));
        double reduced = kelvin / CriticalKelvin;
        double square = 1 - (Math.Exp(pressure.Value - Pressure.LogCriticalPascals) / (reduced * reduced * reduced));
        return Physics.GasConstant * kelvin * kelvin * pressure.Slope * Math.Sqrt(Math.Max(square, RisingWagner.SmallestTau));
    }

    // κT = 1/(ρ u²) + T V α²/Cp. Along the saturation line the rising pressure hides κT dP/dT of the expansion.
    private double Compressibility(double kelvin)
    {
        (Dual density, Dual pressure) = (Density.At(Dual.Variable(kelvin)), Pressure.At(Dual.Variable(kelvin)));
        double isentropic = Math.Exp(-density.Value - (2 * Sound.At<Scalar>(kelvin).Value));
        double factor = kelvin * Math.Exp(Size.LogMass - density.Value - HeatCapacity.At<Scalar>(kelvin).Value);
        double alpha = -density.Slope + (Math.Exp(pressure.Value) * pressure.Slope * (isentropic + (factor * density.Slope * density.Slope)));
        return isentropic + (factor * alpha * alpha);
    }
}

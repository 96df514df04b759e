using Tensio.Estimation;

namespace Tensio.Mixtures.Acoustic;

/// <summary>One column of the workup: its names and units, its inputs and its formula.</summary>
internal sealed record AcousticQuantity(Column Column, string Words, Needs Needs, Func<AcousticRow, double> Compute)
{
    private const Needs Thermal = Needs.Sound | Needs.Expansivity | Needs.HeatCapacity;
    private const Needs Partial = Needs.PureDensities | Needs.VolumeFit;
    private const Needs Between = Needs.Sound | Needs.PureSounds;

    public static AcousticQuantity Density { get; } = new(new("density", "kg_m3", "ρ", "kg/m³", 1, 2), "density", Needs.Density, row => row.Density);

    public static AcousticQuantity Speed { get; } = new(new("speed_of_sound", "m_s", "u", "m/s", 1, 1), "speed of sound", Needs.Speed, row => row.Speed);

    public static AcousticQuantity Viscosity { get; } =
        new(new("viscosity", "Pa_s", "η", "mPa s", 1e-3, 4), "viscosity", Needs.Viscosity, row => row.Point.Viscosity);

    public static AcousticQuantity ExcessVolume { get; } = new(
        new("excess_molar_volume", "m3_mol", "Vᴱ", "cm³/mol", 1e-6, 4), "excess molar volume", Needs.ExcessVolume, row => row.ExcessVolume);

    public static AcousticQuantity Compressibility { get; } =
        new(new("isentropic_compressibility", "1_Pa", "κₛ", "TPa⁻¹", 1e-12, 1), "isentropic compressibility", Needs.Sound, row => row.Compressibility);

    public static AcousticQuantity SpeedDeviation { get; } = new(new("speed_of_sound_deviation", "m_s", "Δu", "m/s", 1, 2),
        "deviation in speed of sound", Needs.Speed | Needs.PureSpeeds, row => row.Speed - row.Mean(pure => pure.Speed));

    public static AcousticQuantity ViscosityDeviation { get; } = new(new("viscosity_deviation", "Pa_s", "Δη", "mPa s", 1e-3, 4),
        "deviation in viscosity", Needs.Viscosity | Needs.PureViscosities, row => row.Point.Viscosity - row.Mean(pure => pure.Viscosity));

    public static AcousticQuantity[] Properties { get; } =
    [
        Density,
        Speed,
        Viscosity,
        new(new("molar_volume", "m3_mol", "V", "cm³/mol", 1e-6, 3), "molar volume", Needs.Density, row => row.Volume),
        Compressibility,
        new(new("free_length", "m", "Lf", "pm", 1e-12, 2), "free length", Needs.Sound, row => row.FreeLength),
        new(new("acoustic_impedance", "Pa_s_m", "Z", "MPa s/m", 1e6, 4), "acoustic impedance", Needs.Sound, row => row.Impedance),
        new(new("rao_constant", "SI", "Rao", "10⁻³ SI", 1e-3, 4), "Rao's constant", Needs.Sound, row => row.RaoConstant),
        new(new("wada_constant", "SI", "Wada", "10⁻³ SI", 1e-3, 4), "Wada's constant", Needs.Sound, row => row.WadaConstant),
    ];

    public static AcousticQuantity[] Volumes { get; } =
    [
        new(new("available_volume", "m3_mol", "Va", "cm³/mol", 1e-6, 2), "available volume", Needs.Density | Needs.CriticalTemperatures, row => row.AvailableVolume),
        new(new("available_volume_schaaffs", "m3_mol", "Va Schaaffs", "cm³/mol", 1e-6, 2),
            "Schaaffs's available volume", Needs.Sound | Needs.SlowSound, row => row.AvailableVolumeFromSound),
        new(new("free_volume", "m3_mol", "Vf", "cm³/mol", 1e-6, 4) { Floats = true }, "free volume", Needs.Speed | Needs.Viscosity, row => row.FreeVolume),
        new(new("expansivity", "1_K", "α", "kK⁻¹", 1e-3, 3), "expansivity", Needs.Expansivity, row => row.Expansivity),
        new(new("isothermal_compressibility", "1_Pa", "κT", "TPa⁻¹", 1e-12, 0), "isothermal compressibility", Thermal, row => row.IsothermalCompressibility),
    ];

    public static AcousticQuantity[] InternalPressures { get; } =
    [
        new(new("internal_pressure_santhi", "Pa", "π Santhi", "MPa", 1e6, 1),
            "Santhi's internal pressure", Needs.Density | Needs.CriticalTemperatures | Needs.Ratios, row => row.SanthiPressure),
        new(new("internal_pressure_srivastava_berkowitz", "Pa", "π S-B", "MPa", 1e6, 1),
            "Srivastava and Berkowitz's internal pressure", Needs.Sound | Needs.Ratios, row => row.SrivastavaBerkowitzPressure),
        new(new("internal_pressure_exact", "Pa", "π exact", "MPa", 1e6, 1), "exact internal pressure", Thermal, row => row.ExactPressure),
    ];

    /// <summary>What vanishes at both ends: two excess functions, then plain deviations from a mean of the pure liquids.</summary>
    public static AcousticQuantity[] Excesses { get; } =
    [
        ExcessVolume,
        new(new("excess_isentropic_compressibility", "1_Pa", "κₛᴱ", "TPa⁻¹", 1e-12, 2),
            "excess isentropic compressibility", Between | Needs.PureHeats, row => row.Compressibility - row.IdealCompressibility),
        new(new("compressibility_deviation", "1_Pa", "Δκₛ", "TPa⁻¹", 1e-12, 2),
            "deviation in compressibility", Between, row => row.Compressibility - row.Mean(pure => pure.Compressibility)),
        new(new("compressibility_deviation_by_volume", "1_Pa", "Δκₛ(φ)", "TPa⁻¹", 1e-12, 2),
            "deviation in compressibility by volume fraction", Between, row => row.Compressibility - row.VolumeMean(pure => pure.Compressibility)),
        SpeedDeviation,
        new(new("free_length_deviation", "m", "ΔLf", "pm", 1e-12, 3),
            "deviation in free length", Between, row => row.FreeLength - row.Mean(pure => Santhi.FreeLengthFromSound(row.Kelvin, pure.Speed, pure.Density))),
        new(new("acoustic_impedance_deviation", "Pa_s_m", "ΔZ", "kPa s/m", 1e3, 2),
            "deviation in impedance", Between, row => row.Impedance - row.Mean(pure => pure.Density * pure.Speed)),
        ViscosityDeviation,
    ];

    public static AcousticQuantity[] PartialVolumes { get; } =
    [
        new(new("partial_molar_volume_1", "m3_mol", "V₁", "cm³/mol", 1e-6, 3), "partial molar volumes", Partial, row => row.FirstPartialVolume),
        new(new("partial_molar_volume_2", "m3_mol", "V₂", "cm³/mol", 1e-6, 3), "partial molar volumes", Partial, row => row.SecondPartialVolume),
    ];

    public static AcousticQuantity[] SoundRules { get; } =
    [
        new(new("speed_of_sound_nomoto", "m_s", "Nomoto", "m/s", 1, 1), "Nomoto's rule", Needs.PureSounds, row => row.NomotoSpeed),
        new(new("speed_of_sound_van_dael", "m_s", "van Dael", "m/s", 1, 1), "van Dael's rule", Needs.PureSpeeds, row => row.VanDaelSpeed),
        new(new("speed_of_sound_junjie", "m_s", "Junjie", "m/s", 1, 1), "Junjie's rule", Needs.PureSounds, row => row.JunjieSpeed),
        new(new("speed_of_sound_free_length", "m_s", "free length", "m/s", 1, 1),
            "the free-length rule", Needs.Density | Needs.PureSounds | Needs.CriticalTemperatures, row => row.FreeLengthSpeed),
    ];

    public static AcousticQuantity[] All { get; } = [.. Properties, .. Volumes, .. InternalPressures, .. Excesses, .. PartialVolumes, .. SoundRules];

    /// <summary>The value in SI units; null if the row lacks an input.</summary>
    public double? Of(AcousticRow row) => Needs.In(row) is null && Compute(row) is var value && double.IsFinite(value) ? value : null;
}

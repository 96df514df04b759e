namespace Tensio.Mixtures.Acoustic;

/// <summary>The inputs of a quantity.</summary>
[Flags]
internal enum Needs
{
    Density = 1,
    Speed = 2,
    Viscosity = 4,
    PureDensities = 8,
    PureSpeeds = 16,
    PureViscosities = 32,
    PureHeats = 64,
    CriticalTemperatures = 128,
    Ratios = 256,
    Expansivity = 512,
    HeatCapacity = 1024,
    SlowSound = 2048,
    ExcessVolume = 4096,
    VolumeFit = 8192,
    Sound = Density | Speed,
    PureSounds = PureDensities | PureSpeeds,
}

internal static class MissingInput
{
    /// <summary>The one input that a setting supplies, and the file does not.</summary>
    public const string Ratio = "ratio Cp/Cv";

    /// <summary>The first of these inputs that a row lacks, in words that say how to supply it; null if it has all.</summary>
    public static string? In(this Needs needs, AcousticRow row)
    {
        // A dilatometer gives the excess volume itself.
        needs |= needs.HasFlag(Needs.ExcessVolume) && double.IsNaN(row.Point.ExcessVolume) ? Needs.Density | Needs.PureDensities : 0;
        string? Own(Needs need, double value, string words) => needs.HasFlag(need) && double.IsNaN(value) ? words : null;
        string? Pure(Needs need, Func<PureLiquid, double> value, string what, string? fix) =>
            needs.HasFlag(need) && row.Without(value) is string name ? $"the {what} of pure {name}{(fix is null ? "" : $" ({fix})")}" : null;

        return Own(Needs.Viscosity, row.Point.Viscosity, "the viscosity (a column such as eta_mPa_s)")
            ?? Own(Needs.Speed, row.Speed, "the speed of sound")
            ?? Own(Needs.Density, row.Density, "the density")
            ?? Pure(Needs.PureDensities, pure => pure.Density, "measured density", "add its row")
            ?? Pure(Needs.PureSpeeds, pure => pure.Speed, "measured speed of sound", "add its row")
            ?? Pure(Needs.PureViscosities, pure => pure.Viscosity, "measured viscosity", "add its row")
            ?? Pure(Needs.PureHeats, pure => pure.HeatCapacity, "heat capacity", "a column Cp_J_mol_K")
            ?? Pure(Needs.PureHeats, pure => pure.Expansivity, "expansivity", "a column alpha_1_K, or densities at other temperatures")
            ?? Pure(Needs.CriticalTemperatures, pure => pure.CriticalKelvin, "critical temperature", "a substance file can give it")
            ?? Pure(Needs.Ratios, pure => pure.HeatCapacityRatio, Ratio, null)
            ?? Own(Needs.Expansivity, row.Expansivity, "the mixture's expansivity (a column alpha_1_K, or the same composition at other temperatures)")
            ?? Own(Needs.HeatCapacity, row.HeatCapacity, "the heat capacity (a column Cp_J_mol_K)")
            ?? (needs.HasFlag(Needs.VolumeFit) && row.VolumeFit is null ? "a Redlich-Kister fit (the excess volumes of two or more mixtures at one temperature)" : null)
            ?? (needs.HasFlag(Needs.SlowSound) && !row.IsBelowSchaaffsSpeed ? "a speed of sound below Schaaffs's limit of 1600 m/s" : null);
    }
}

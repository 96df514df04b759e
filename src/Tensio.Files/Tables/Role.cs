using Tensio.Units;

namespace Tensio.Files.Tables;

/// <summary>What a column holds, by its header.</summary>
internal enum Role
{
    Unknown,

    /// <summary>A logarithm, reciprocal, difference or excess, or a value of the vapor: never taken for the quantity itself.</summary>
    Derived,
    Temperature,
    Pressure,
    Density,
    SurfaceTension,
    Viscosity,
    KinematicViscosity,
    SpeedOfSound,
    HeatCapacity,
    VaporizationEnthalpy,
    InternalPressure,
    ThermalConductivity,
    IsothermalCompressibility,
    RefractiveIndex,
    Permittivity,
    Expansivity,
    MoleFraction,
    MassFraction,
    Molality,
    Substance,
    Phase,
    Property,

    /// <summary>The units of another column.</summary>
    Unit,

    /// <summary>Of a property that tables do not hold, so that no column has it.</summary>
    UnreadProperty,
}

internal static class Roles
{
    private static readonly Dimension[][] AllDimensions = Array.ConvertAll(Enum.GetValues<Role>(), DimensionsOf);

    public static Role Role(this Property property) => property switch
    {
        Property.Density or Property.CompressedDensity => Tables.Role.Density,
        Property.SurfaceTension => Tables.Role.SurfaceTension,
        Property.Viscosity => Tables.Role.Viscosity,
        Property.KinematicViscosity => Tables.Role.KinematicViscosity,
        Property.SpeedOfSound => Tables.Role.SpeedOfSound,
        Property.HeatCapacity => Tables.Role.HeatCapacity,
        Property.VaporizationEnthalpy => Tables.Role.VaporizationEnthalpy,
        Property.InternalPressure => Tables.Role.InternalPressure,
        Property.ThermalConductivity => Tables.Role.ThermalConductivity,
        Property.IsothermalCompressibility => Tables.Role.IsothermalCompressibility,
        Property.RefractiveIndex => Tables.Role.RefractiveIndex,
        Property.Permittivity => Tables.Role.Permittivity,
        Property.VaporPressure or Property.SublimationPressure or Property.BoilingPoint => Tables.Role.Pressure,
        _ => Tables.Role.UnreadProperty,
    };

    /// <summary>The dimensions that the column's unit may have. Values come out in the first; the others need a molar mass.</summary>
    public static Dimension[] Dimensions(this Role role) => AllDimensions[(int)role];

    public static bool IsFraction(this Role role) => role is Tables.Role.MoleFraction or Tables.Role.MassFraction;

    public static bool IsComposition(this Role role) => role.IsFraction() || role == Tables.Role.Molality;

    public static bool IsPureNumber(this Role role) => role.Dimensions() is [Dimension.Number];

    /// <summary>The role in a sentence: "speed of sound".</summary>
    public static string Words(this Role role) =>
        string.Concat(role.ToString().Select((c, index) => index > 0 && char.IsUpper(c) ? " " + c : c.ToString())).ToLowerInvariant();

    private static Dimension[] DimensionsOf(Role role) => role switch
    {
        Tables.Role.Temperature => [Dimension.Temperature],
        Tables.Role.Pressure or Tables.Role.InternalPressure => [Dimension.Pressure],
        Tables.Role.Density => [Dimension.Density, Dimension.MolarDensity],
        Tables.Role.SurfaceTension => [Dimension.SurfaceTension],
        Tables.Role.Viscosity => [Dimension.Viscosity],
        Tables.Role.KinematicViscosity => [Dimension.KinematicViscosity],
        Tables.Role.SpeedOfSound => [Dimension.Speed],
        Tables.Role.HeatCapacity => [Dimension.MolarHeatCapacity, Dimension.SpecificHeatCapacity],
        Tables.Role.VaporizationEnthalpy => [Dimension.MolarEnergy, Dimension.SpecificEnergy],
        Tables.Role.ThermalConductivity => [Dimension.ThermalConductivity],
        Tables.Role.IsothermalCompressibility => [Dimension.Compressibility],
        Tables.Role.Expansivity => [Dimension.Expansivity],
        Tables.Role.Molality => [Dimension.Molality],
        Tables.Role.MoleFraction or Tables.Role.MassFraction or Tables.Role.RefractiveIndex or Tables.Role.Permittivity => [Dimension.Number],
        _ => [],
    };
}

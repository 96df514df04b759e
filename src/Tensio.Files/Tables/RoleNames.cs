using Tensio.Units;

namespace Tensio.Files.Tables;

/// <summary>The words and symbols that people head their columns with.</summary>
internal static class RoleNames
{
    // The first that fits wins. A symbol is the name's first word; a stem may stand anywhere in it.
    private static readonly (Role Role, string Symbols, string Stems)[] Known =
    [
        (Role.InternalPressure, "pint", "internalpress binnendruck"),
        (Role.VaporizationEnthalpy, "hvap dhvap δhvap δvaph deltahvap dvaph", "ofvaporiz ofvaporis ofvapouris ofevaporat vaporizationenthalp latentheat verdampfungsenthalp"),
        (Role.SurfaceTension, "", "surfacetens surftens oberflächensp tensionsuperf tensiónsuperf натяжен 表面张力 表面張力"),
        (Role.KinematicViscosity, "nu ν", "kinemat kinvisc кинемат 运动粘度"),
        (Role.ThermalConductivity, "", "thermalcond wärmeleit conductivitétherm теплопровод 导热"),
        (Role.IsothermalCompressibility, "kappat κt betat βt", "compressib kompressib"),
        (Role.RefractiveIndex, "nd ri", "refractiveind indexofrefr refractionind brechungsind brechzahl indicederéfr преломлен 折射率"),
        (Role.Permittivity, "epsilon eps ε epsr εr epsilonr", "permittiv dielectricconst dielektrizität диэлектр 介电常数"),
        (Role.Molality, "", "molalit"),
        (Role.Temperature, "t θ ϑ theta temp bp tb ts tn tl tw tsat tboil texp tobs tmeas tcalc т", "temperat températ boilingp siedep температур 温度 溫度 온도"),
        (Role.Pressure, "p pn ps pv po vp psat pvap psub pabs pexp pobs pmeas pcalc press р", "pressur pression pressão presion presión druck давлен 压 圧 압력"),
        (Role.Density, "rho ρ ϱ dens", "densit densid dichte плотност 密度"),
        (Role.Viscosity, "eta η visc", "viscos viskos вязкост 粘度 黏度"),
        (Role.SpeedOfSound, "u", "sound ultrason schallgeschw звук 声速 音速"),
        (Role.SurfaceTension, "sigma σ", ""),
        (Role.HeatCapacity, "cp cpm", "heatcapac specificheat wärmekap теплоемк"),
        (Role.Expansivity, "alpha α alphap αp", "expansi"),
        (Role.MoleFraction, "x xa", "molefrac molfrac molarfrac molenbruch"),
        (Role.MassFraction, "w", "massfrac weightfrac massenbruch"),
    ];

    private static readonly Role[] ToldByUnit =
    [
        Role.Temperature, Role.Pressure, Role.Density, Role.SurfaceTension, Role.Viscosity, Role.SpeedOfSound,
        Role.KinematicViscosity, Role.ThermalConductivity, Role.Molality,
    ];

    public static Role OfName(string name)
    {
        string[] words = Words(name);
        string joined = string.Concat(words);
        Role label = joined switch
        {
            "substance" or "compound" or "name" or "substancename" or "compoundname" or "component" or "chemical" or "chemicalname" or "fluid" or "liquid"
                or "species" or "solvent" or "stoff" or "substanz" or "verbindung" or "вещество" or "inchikey" or "cas" => Role.Substance,
            "phase" or "state" or "фаза" => Role.Phase,
            "property" => Role.Property,
            _ => Role.Unknown,
        };
        if (label != Role.Unknown || words.Length == 0)
        {
            return label;
        }

        string symbol = words[0].TrimEnd("0123456789".ToCharArray());
        foreach ((Role role, string symbols, string stems) in Known)
        {
            if (Split(symbols).Any(known => known == joined || (known == symbol && words.Length <= 3))
                || Split(stems).Any(stem => joined.Contains(stem, StringComparison.Ordinal)))
            {
                return role;
            }
        }

        return Role.Unknown;
    }

    /// <summary>The role that a unit alone shows, as in "Bath (°C)".</summary>
    /// <remarks>A lone P is a pressure far more often than poise, and mol/L a concentration.</remarks>
    public static Role OfUnit(string unit) => UnitSpelling.Key(unit) is "P" or "p" or "st" or "ST" || Unit.TryParse(unit, Dimension.MolarDensity, out _)
        ? Role.Unknown
        : ToldByUnit.FirstOrDefault(role => Fits(role, unit));

    public static bool Fits(Role role, string unit) =>
        role.Dimensions().Any(dimension => Unit.TryParse(unit, dimension, out _))
        || (role == Role.Pressure && (Unit.IsGauge(unit) || unit.Equals("mpa", StringComparison.OrdinalIgnoreCase)));

    /// <summary>The runs of letters and digits, in lower case.</summary>
    public static string[] Words(string name) => Split(string.Concat(name.ToLowerInvariant().Select(c => char.IsLetterOrDigit(c) ? c : ' ')));

    private static string[] Split(string list) => list.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}

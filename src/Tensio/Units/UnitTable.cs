namespace Tensio.Units;

/// <summary>The units of one dimension, SI first. Factors are those of NIST Special Publication 811, appendix B.</summary>
internal sealed record UnitTable(string Words, string Example, Unit[] Units)
{
    private const double Calorie = 4.184;
    private const double Btu = 1055.05585262;
    private const double Pound = 0.45359237;
    private const double Psi = Pound * 9.80665 / (0.0254 * 0.0254);
    private const double Torr = Physics.Atmosphere / 760;

    private static readonly UnitTable?[] Built = new UnitTable?[(int)Dimension.Molality + 1];

    // For each unit, the keys of its spellings.
    private readonly string[][] keys = KeysOf(Units);

    public static UnitTable Of(Dimension dimension) => Built[(int)dimension] ??= Build(dimension);

    /// <summary>The unit with a spelling of this key; null if there is none, or several.</summary>
    public Unit? Only(string key, StringComparison comparison)
    {
        int found = -1;
        for (int i = 0; i < keys.Length; i++)
        {
            foreach (string known in keys[i])
            {
                if (found != i && key.Equals(known, comparison))
                {
                    if (found >= 0)
                    {
                        return null;
                    }

                    found = i;
                }
            }
        }

        return found < 0 ? null : Units[found];
    }

    private static string[][] KeysOf(Unit[] units)
    {
        string[][] keys = new string[units.Length][];
        for (int i = 0; i < units.Length; i++)
        {
            string[] aliases = units[i].Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            keys[i] = new string[aliases.Length + 1];
            for (int j = 0; j <= aliases.Length; j++)
            {
                keys[i][j] = UnitSpelling.Key(j < aliases.Length ? aliases[j] : units[i].Symbol);
            }
        }

        return keys;
    }

    private static UnitTable Build(Dimension dimension) => dimension switch
    {
        Dimension.Number => new("number", "1.5", [new("1", 1)]),
        Dimension.Temperature => new("temperature", "25C or 298.15K",
        [
            new("K", 1, "kelvin degK"),
            new("°C", 1, "degC celsius degreesC gradC oC Cdeg") { Offset = Physics.ZeroCelsius },
            new("°F", 5.0 / 9, "degF fahrenheit degreesF oF") { Offset = 459.67 },
            new("°R", 5.0 / 9, "degR rankine"),
        ]),
        Dimension.TemperatureDifference => new("temperature step", "10K",
            [new("K", 1, "kelvin"), new("°C", 1, "degC"), new("°F", 5.0 / 9, "degF"), new("°R", 5.0 / 9, "degR"), new("mK", 1e-3)]),
        Dimension.Pressure => new("pressure", "20mbar or 101.325kPa",
        [
            new("Pa", 1, "pascal N/m2 Па"), new("mPa", 1e-3, "мПа"), new("hPa", 100), new("kPa", 1e3, "kPaa кПа"), new("MPa", 1e6, "МПа"), new("GPa", 1e9),
            new("mbar", 100, "millibar mbara"), new("bar", 1e5, "bara bars бар"), new("atm", Physics.Atmosphere, "атм"),
            new("Torr", Torr), new("mTorr", Torr / 1000, "micron microns"),

            // Vapor pressure tables use mmHg for 1/760 atm; the conventional mmHg is larger by 1.4e-7.
            new("mmHg", Torr, "ммртст"), new("inHg", Torr * 25.4), new("psi", Psi, "psia lbf/in2"), new("kgf/cm2", 98066.5, "kg/cm2"),
        ]),
        Dimension.Density => new("density", "0.867g/cm3 or 867kg/m3",
            [new("kg/m3", 1), new("g/cm3", 1e3, "g/cc"), new("g/mL", 1e3), new("kg/L", 1e3, "kg/dm3"), new("g/L", 1, "g/dm3"), new("lb/ft3", Pound / 0.028316846592)]),
        Dimension.MolarDensity => new("molar density", "55.3mol/L",
            [new("mol/m3", 1), new("mol/L", 1e3, "mol/dm3"), new("kmol/m3", 1e3), new("mol/cm3", 1e6)]),
        Dimension.MolarVolume => new("molar volume", "112.8cm3/mol",
            [new("m3/mol", 1), new("cm3/mol", 1e-6, "mL/mol cc/mol"), new("L/mol", 1e-3, "dm3/mol"), new("m3/kmol", 1e-3)]),
        Dimension.MolarMass => new("molar mass", "92.14g/mol", [new("kg/mol", 1), new("g/mol", 1e-3, "Da"), new("kg/kmol", 1e-3)]),
        Dimension.MolarEnergy => new("molar energy", "38kJ/mol",
            [new("J/mol", 1), new("kJ/mol", 1e3), new("J/kmol", 1e-3), new("kJ/kmol", 1), new("cal/mol", Calorie), new("kcal/mol", 1e3 * Calorie)]),
        Dimension.MolarHeatCapacity => new("molar heat capacity", "157J/mol/K",
            [new("J/(mol K)", 1, "J/molK J/mol/C"), new("kJ/(mol K)", 1e3, "kJ/molK"), new("J/(kmol K)", 1e-3, "J/kmolK"), new("kJ/(kmol K)", 1, "kJ/kmolK kJ/kmol/C"), new("cal/(mol K)", Calorie, "cal/molK cal/mol/C")]),
        Dimension.SpecificHeatCapacity => new("specific heat capacity", "1.7J/g/K",
        [
            new("J/(kg K)", 1, "J/kgK J/kg/C J/kgC"), new("kJ/(kg K)", 1e3, "kJ/kgK kJ/kg/C kJ/kgC"), new("J/(g K)", 1e3, "J/g/C J/gC"),
            new("cal/(g K)", 1e3 * Calorie, "cal/g/C cal/gC kcal/kg/K kcal/kg/C"), new("Btu/(lb °F)", Btu / Pound * 1.8, "Btu/lbF Btu/lb/R"),
        ]),
        Dimension.SpecificEnergy => new("specific energy", "413kJ/kg",
            [new("J/kg", 1), new("kJ/kg", 1e3), new("J/g", 1e3), new("cal/g", 1e3 * Calorie, "kcal/kg"), new("Btu/lb", Btu / Pound)]),
        Dimension.Molality => new("molality", "1.5mol/kg", [new("mol/kg", 1), new("mmol/kg", 1e-3)]),
        Dimension.SurfaceTension => new("surface tension", "22.9mN/m", [new("N/m", 1, "J/m2"), new("mN/m", 1e-3, "mJ/m2"), new("dyn/cm", 1e-3, "dyne/cm erg/cm2")]),
        Dimension.Viscosity => new("viscosity", "0.56mPa.s or 0.56cP",
            [new("Pa s", 1, "Pa-s Ns/m2"), new("mPa s", 1e-3, "mPa-s mNs/m2"), new("µPa s", 1e-6, "uPa-s"), new("cP", 1e-3, "centipoise cps"), new("P", 0.1, "poise")]),
        Dimension.KinematicViscosity => new("kinematic viscosity", "0.65mm2/s or 0.65cSt",
            [new("m2/s", 1), new("mm2/s", 1e-6), new("cSt", 1e-6, "centistokes centistoke"), new("cm2/s", 1e-4), new("St", 1e-4, "stokes")]),
        Dimension.ThermalConductivity => new("thermal conductivity", "0.13W/m/K",
        [
            new("W/(m K)", 1, "W/mK W/m/C W/mC W/m-K"), new("mW/(m K)", 1e-3, "mW/mK mW/m/C mW/m-K"), new("W/(cm K)", 100, "W/cm/C"), new("mW/(cm K)", 0.1),
            new("Btu/(h ft °F)", Btu / 3600 / 0.3048 * 1.8, "Btu/hr/ft/F"),
        ]),
        Dimension.Speed => new("speed", "1304m/s", [new("m/s", 1), new("km/s", 1e3), new("cm/s", 0.01), new("ft/s", 0.3048)]),
        Dimension.Length => new("length", "0.05nm", [new("m", 1), new("nm", 1e-9), new("pm", 1e-12), new("Å", 1e-10, "A angstrom")]),
        Dimension.Expansivity => new("expansivity", "1.08e-3/K", [new("1/K", 1), new("1/kK", 1e-3)]),
        Dimension.Compressibility => new("compressibility", "0.91/GPa",
            [new("1/Pa", 1), new("1/kPa", 1e-3), new("1/MPa", 1e-6), new("1/GPa", 1e-9), new("1/TPa", 1e-12), new("1/bar", 1e-5), new("1/atm", 1 / Physics.Atmosphere)]),
        _ => throw new ArgumentOutOfRangeException(nameof(dimension)),
    };
}

namespace Tensio.Units;

/// <summary>All that is particular to one property and no method's business. Whatever lists or shows properties reads these rows.</summary>
/// <param name="Name">Its name in commands, JSON and files. Scripts depend on it.</param>
/// <param name="Dimension">What its units measure.</param>
/// <param name="Least">The smallest SI value that any liquid but a cryogen has; the bounds admit molten metals, so they catch a wrong unit and little else.</param>
/// <param name="Most">The largest.</param>
/// <param name="Usual">What most liquids have, for the warning.</param>
internal sealed record PropertyRow(string Name, Dimension Dimension, double Least, double Most, string Usual)
{
    // In the order of the enumeration; a plain array keeps reflection out of the command's start.
    public static readonly PropertyRow[] All =
    [
        new("vapor-pressure", Dimension.Pressure, 1e-30, 1e9, "1 Pa to 10 MPa") { WidestFactor = 1000 },
        new("boiling-point", Dimension.Temperature, 0.1, 1e4, "250 to 600 K") { NeedsPressure = true, WidestFactor = 1.3 },
        new("sublimation-pressure", Dimension.Pressure, 1e-40, 2e7, "less than 100 kPa") { WidestFactor = 1000 },
        new("vaporization-enthalpy", Dimension.MolarEnergy, 300, 1e6, "20,000 to 100,000 J/mol (20 to 100 kJ/mol)") { LeastOfCryogen = 5 },
        new("density", Dimension.Density, 150, 25_000, "600 to 2000 kg/m3 (0.6 to 2 g/cm3)") { LeastOfCryogen = 25 },
        new("surface-tension", Dimension.SurfaceTension, 2e-4, 3, "0.01 to 0.08 N/m (10 to 80 mN/m)") { LeastOfCryogen = 1e-5 },
        new("viscosity", Dimension.Viscosity, 2e-5, double.PositiveInfinity, "0.0002 to 0.1 Pa s (0.2 to 100 mPa s)") { LeastOfCryogen = 1e-6, WidestFactor = 10 },
        new("heat-capacity", Dimension.MolarHeatCapacity, 15, 10_000, "70 to 700 J/(mol K)") { LeastOfCryogen = 1 },
        new("speed-of-sound", Dimension.Speed, 50, 10_000, "800 to 1900 m/s"),
        new("internal-pressure", Dimension.Pressure, 1e5, 2e10, "200 to 600 MPa") { LeastOfCryogen = 1e4 },
        new("kinematic-viscosity", Dimension.KinematicViscosity, 2e-8, double.PositiveInfinity, "2e-7 to 1e-4 m2/s (0.2 to 100 mm2/s)") { LeastOfCryogen = 1e-8, WidestFactor = 10 },
        new("thermal-conductivity", Dimension.ThermalConductivity, 0.02, 400, "0.08 to 0.7 W/(m K)") { LeastOfCryogen = 0.005 },
        new("isothermal-compressibility", Dimension.Compressibility, 5e-12, 1e-5, "3e-10 to 2e-9 1/Pa (0.3 to 2 1/GPa)"),
        new("compressed-density", Dimension.Density, 150, 25_000, "600 to 2000 kg/m3 (0.6 to 2 g/cm3)") { LeastOfCryogen = 25, NeedsPressure = true },
        new("refractive-index", Dimension.Number, 1, 2.5, "1.3 to 1.6"),
        new("permittivity", Dimension.Number, 1, 400, "2 to 80"),
    ];

    /// <summary>The smallest value of helium, hydrogen and neon.</summary>
    public double LeastOfCryogen { get; init; } = Least;

    /// <summary>An answer whose 95 % interval reaches further than this factor either way says nothing, and is refused. What vanishes at the critical point has no such limit.</summary>
    public double WidestFactor { get; init; } = Name is "surface-tension" or "vaporization-enthalpy" ? double.PositiveInfinity : 3;

    /// <summary>Whether it is no function of temperature alone, and so has no curve.</summary>
    public bool NeedsPressure { get; init; }

    public static PropertyRow Of(Property property) => All[(int)property];

    public static string[] Names()
    {
        string[] names = new string[All.Length];
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = All[i].Name;
        }

        return names;
    }
}

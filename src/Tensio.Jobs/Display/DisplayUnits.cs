using Tensio.Units;

namespace Tensio.Jobs.Display;

/// <summary>The units that answers are shown in: the user's where given, else the laboratory's customary ones.</summary>
internal sealed record DisplayUnits(Unit? Temperature = null, Unit? Pressure = null)
{
    public static DisplayUnits Parse(string? temperature, string? pressure) => new(
        temperature is null ? null : Unit.Parse(temperature, Dimension.Temperature),
        pressure is null ? null : Unit.Parse(pressure, Dimension.Pressure));

    /// <summary>The unit to show a value in, given its SI unit and its size.</summary>
    public Unit For(string siSymbol, double value) => siSymbol switch
    {
        "K" => Temperature ?? Unit.Si(Dimension.Temperature),
        "Pa" => Pressure ?? Unit.Parse(Math.Abs(value) >= 1e6 ? "MPa" : "Pa", Dimension.Pressure),
        "J/mol" => Unit.Parse("kJ/mol", Dimension.MolarEnergy),
        "N/m" => Unit.Parse("mN/m", Dimension.SurfaceTension),
        "Pa s" => Unit.Parse("mPa s", Dimension.Viscosity),
        "kg/mol" => Unit.Parse("g/mol", Dimension.MolarMass),
        "m3/mol" => Unit.Parse("cm3/mol", Dimension.MolarVolume),
        "1" => new Unit("", 1),
        _ => new Unit(siSymbol, 1),
    };
}

using System.Text.Json;
using Tensio.Documents;
using Tensio.Units;

namespace Tensio.Jobs.Display;

/// <summary>The units that the page offers, and those that its user has chosen.</summary>
/// <param name="pairs">Each an SI unit and the unit to show instead: "Pa=mbar".</param>
internal class PageUnits(string[] pairs)
{
    private static readonly (Dimension Dimension, string Usual)[] Offered =
    [
        (Dimension.Temperature, "°C"), (Dimension.Pressure, "kPa"), (Dimension.Density, "kg/m3"), (Dimension.MolarEnergy, "kJ/mol"),
        (Dimension.MolarHeatCapacity, "J/(mol K)"), (Dimension.SurfaceTension, "mN/m"), (Dimension.Viscosity, "mPa s"), (Dimension.KinematicViscosity, "mm2/s"),
        (Dimension.ThermalConductivity, "W/(m K)"), (Dimension.Compressibility, "1/GPa"), (Dimension.Speed, "m/s"), (Dimension.MolarVolume, "cm3/mol"), (Dimension.MolarMass, "g/mol"),
    ];

    public static int Count => Offered.Length;

    public Unit Temperature => this[Dimension.Temperature];

    public Unit Pressure => this[Dimension.Pressure];

    public DisplayUnits Display => DisplayUnits.Customary.With(ChosenSymbols) with { Temperature = Temperature, Pressure = Pressure };

    private string ChosenSymbols => string.Join(',', Offered.Where(offer => Chosen(offer.Dimension) is not null).Select(offer => this[offer.Dimension].Symbol));

    // A liquid's internal pressure is hundreds of MPa, which no unit chosen for vapor pressures shows well.
    public Unit this[Property property] => property == Property.InternalPressure ? Unit.Parse("MPa", Dimension.Pressure) : this[property.Dimension()];

    private Unit this[Dimension dimension] => Chosen(dimension) is string symbol ? Unit.Parse(symbol, dimension) : Unit.Si(dimension);

    public static void WriteOffer(Utf8JsonWriter json, string name) => json.Objects(name, Offered, offer =>
    {
        json.WriteString("name", UnitTable.Of(offer.Dimension).Words);
        json.WriteString("si", offer.Dimension.SiSymbol());
        json.WriteString("usual", offer.Usual);
        json.Objects("units", Unit.All(offer.Dimension), unit =>
        {
            json.WriteString("symbol", unit.Symbol);
            json.Number("scale", unit.Scale);
            json.Number("offset", unit.Offset);
        });
    });

    private string? Chosen(Dimension dimension) => pairs.Select(pair => pair.Split('=', 2)).FirstOrDefault(pair => pair[0] == dimension.SiSymbol()) is [_, string symbol] ? symbol : null;
}

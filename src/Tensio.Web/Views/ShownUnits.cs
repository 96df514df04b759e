using System.Text.Json;
using Tensio.Documents;
using Tensio.Jobs.Display;
using Tensio.Jobs.Json;
using Tensio.Units;
using Tensio.Web.Hosting;

namespace Tensio.Web.Views;

/// <summary>The units that the user has chosen on the page, for the plots and tables that the server makes.</summary>
internal sealed class ShownUnits(Request request)
{
    private static readonly (Dimension Dimension, string Usual)[] Offered =
    [
        (Dimension.Temperature, "°C"), (Dimension.Pressure, "kPa"), (Dimension.Density, "kg/m3"), (Dimension.MolarEnergy, "kJ/mol"),
        (Dimension.MolarHeatCapacity, "J/(mol K)"), (Dimension.SurfaceTension, "mN/m"), (Dimension.Viscosity, "mPa s"), (Dimension.Speed, "m/s"),
        (Dimension.MolarVolume, "cm3/mol"), (Dimension.MolarMass, "g/mol"),
    ];

    public static Parameter Parameter { get; } = new Parameter("shown-in", "An SI unit, and the unit to show instead.", "Pa=mbar").Repeated(Offered.Length);

    public Unit Temperature => this[Dimension.Temperature];

    public DisplayUnits Display => new(Temperature, this[Dimension.Pressure]);

    public Unit this[Dimension dimension] => request.Texts(Parameter).Select(pair => pair.Split('=', 2)).FirstOrDefault(pair => pair[0] == dimension.SiSymbol()) is [_, string symbol]
        ? Unit.Parse(symbol, dimension)
        : Unit.Si(dimension);

    public Unit this[Property property] => property == Property.InternalPressure ? Unit.Parse("MPa", Dimension.Pressure) : this[property.Dimension()];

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
}

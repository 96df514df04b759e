using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.LookUp;

/// <summary>A property at a temperature and, if it depends on one, a pressure.</summary>
internal static class PropertyQuestion
{
    public static Need Pressure { get; } = new("pascals", "100bar");

    public static Answer Ask(Substance substance, Property property, double kelvin, double? pascals) =>
        property != Property.CompressedDensity ? substance.Get(property, kelvin)
        : pascals is double pressure ? substance.CompressedDensity(kelvin, pressure)
        : Answer.Refusal(property.Name(), property.SiSymbol(), $"The compressed density needs a pressure: give {Pressure}.") with { Substance = substance.Name, Kelvin = kelvin };
}

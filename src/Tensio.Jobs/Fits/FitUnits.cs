using Tensio.Files;
using Tensio.Jobs.Display;
using Tensio.Units;

namespace Tensio.Jobs.Fits;

/// <summary>The units in which a fit's points are shown. Parameters are always in SI.</summary>
internal sealed record FitUnits(Unit Temperature, Unit Value)
{
    /// <summary>The units that the user chose; else the file's own, where it has ones that Tensio prints; else the customary ones.</summary>
    public static FitUnits Of(Property property, ReadAccount? account = null, DisplayUnits? display = null)
    {
        display ??= DisplayUnits.Customary;
        Unit? Read(Dimension dimension) => account?.Columns
            .Where(column => !column.Quantity.Contains("uncertainty", StringComparison.Ordinal))
            .Select(column => Unit.TryParse(column.Unit, dimension, out Unit? unit) ? unit : null)
            .FirstOrDefault(unit => unit is not null);
        return new(display.Temperature ?? Read(Dimension.Temperature) ?? Unit.Si(Dimension.Temperature), display.Chosen(property.SiSymbol()) ?? Read(property.Dimension()) ?? display.For(property.SiSymbol(), 0))
        {
            Display = display,
        };
    }

    public static FitUnits Of(Property property, PageUnits page) => new(page.Temperature, page[property]) { Display = page.Display };

    private DisplayUnits Display { get; init; } = DisplayUnits.Customary;

    /// <summary>The unit of the values as it follows a number; nothing for a pure number.</summary>
    public string Suffix => Value.Symbol is "1" or "" ? "" : " " + Value.Symbol;

    /// <summary>The same as it follows a column's name.</summary>
    public string Per => Value.Symbol is "1" or "" ? "" : "/" + Value.Symbol;

    public string Kelvin(double kelvin) => $"{Degrees(kelvin)} {Temperature.Symbol}";

    public string Degrees(double kelvin) => Text.Number(Math.Round(Temperature.FromSi(kelvin), 4), 6);

    public Unit For(Answer answer, Property property) =>
        answer.Unit == property.SiSymbol() ? Value : (Display with { Temperature = Temperature }).For(answer.Unit, answer.HasValue ? answer.Value : 0);
}

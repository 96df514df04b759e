using Tensio.Files;
using Tensio.Jobs.Display;
using Tensio.Units;

namespace Tensio.Jobs.Fits;

/// <summary>The units in which a fit's points are shown. Parameters are always in SI.</summary>
internal sealed record FitUnits(Unit Temperature, Unit Value)
{
    /// <summary>The file's own units, where it has ones that Tensio prints; else the customary ones.</summary>
    public static FitUnits Of(Property property, ReadAccount? account = null)
    {
        Unit? Read(Dimension dimension) => account?.Columns
            .Where(column => !column.Quantity.Contains("uncertainty", StringComparison.Ordinal))
            .Select(column => Unit.TryParse(column.Unit, dimension, out Unit? unit) ? unit : null)
            .FirstOrDefault(unit => unit is not null);
        return new(Read(Dimension.Temperature) ?? Unit.Si(Dimension.Temperature), Read(property.Dimension()) ?? new DisplayUnits().For(property.SiSymbol(), 0));
    }

    public string Kelvin(double kelvin) => $"{Degrees(kelvin)} {Temperature.Symbol}";

    public string Degrees(double kelvin) => Text.Number(Math.Round(Temperature.FromSi(kelvin), 4), 6);

    public Unit For(Answer answer, Property property) =>
        answer.Unit == property.SiSymbol() ? Value : new DisplayUnits(Temperature).For(answer.Unit, answer.HasValue ? answer.Value : 0);
}

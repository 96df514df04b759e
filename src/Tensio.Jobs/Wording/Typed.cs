using Tensio.Units;

namespace Tensio.Jobs.Wording;

/// <summary>Tells what kind of quantity a person typed, and reads those that <see cref="Quantity"/> has no method for.</summary>
internal static class Typed
{
    public static bool IsTemperature(string text) => Quantity.HasUnitOf(text, Dimension.Temperature);

    public static bool IsPressure(string text) => Quantity.HasUnitOf(text, Dimension.Pressure);

    /// <inheritdoc cref="Quantity.IsBare"/>
    public static bool IsBare(string text) => Quantity.IsBare(text);

    /// <inheritdoc cref="Quantity.NumberLength"/>
    public static int NumberLength(string text) => Quantity.NumberLength(text);

    public static double Number(string text) => Quantity.Parse(text, Dimension.Number).Value;

    public static Quantity Temperature(string text) => Quantity.Parse(text, Dimension.Temperature);

    public static Quantity Pressure(string text) => Quantity.Parse(text, Dimension.Pressure);

    /// <summary>A difference of temperatures, in K: 10C is 10 K.</summary>
    public static double Step(string text) => Quantity.Parse(text, Dimension.TemperatureDifference).Si;

    /// <inheritdoc cref="Quantity.BoilingPoint"/>
    public static (double Kelvin, double Pascals, double KelvinHalfWidth) BoilingPoint(string text) => Quantity.BoilingPoint(text);
}

namespace Tensio.Jobs.Wording;

/// <summary>Numbers and users' text for the front ends, spelled as the library's own messages spell them.</summary>
internal static class Text
{
    /// <inheritdoc cref="Tensio.Text.Of"/>
    public static string Of(FormattableString text) => Tensio.Text.Of(text);

    /// <inheritdoc cref="Tensio.Text.Number"/>
    public static string Number(double value, int digits = 5) => Tensio.Text.Number(value, digits);

    /// <inheritdoc cref="Tensio.Text.Exact"/>
    public static string Exact(double value) => Tensio.Text.Exact(value);

    /// <inheritdoc cref="Tensio.Text.Temperature"/>
    public static string Temperature(double kelvin) => Tensio.Text.Temperature(kelvin);

    /// <inheritdoc cref="Tensio.Text.Pressure"/>
    public static string Pressure(double pascals) => Tensio.Text.Pressure(pascals);

    /// <inheritdoc cref="Tensio.Text.Quote"/>
    public static string Quote(string text) => Tensio.Text.Quote(text);

    public static string Printable(string text) => Tensio.Text.Printable(text);
}

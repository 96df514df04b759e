using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Tensio.Units;

/// <summary>A number with a unit, as people type it: 25C, -10 °C, 20mbar, 112.8cm3/mol.</summary>
/// <example><code>double torr = Quantity.Parse("20 mbar").In("Torr");</code></example>
public sealed record Quantity
{
    private readonly Dimension dimension;

    /// <summary>A number in a unit, in any common spelling: <c>°C</c>, <c>mmHg</c>, <c>g/cm3</c>; <c>1</c> for a pure number.</summary>
    /// <exception cref="UsageException">The unit is not known.</exception>
    public Quantity(double value, string unit)
        : this(value, Named(unit, DimensionOf(unit)), DimensionOf(unit))
    {
    }

    internal Quantity(double value, Unit unit, Dimension dimension) => (Value, Unit, this.dimension) = (value, unit, dimension);

    /// <summary>The number, in the unit that <see cref="Symbol"/> names.</summary>
    public double Value { get; }

    /// <summary>The unit, in Tensio's spelling.</summary>
    public string Symbol => Unit.Symbol;

    /// <summary>The number in SI units, which the rest of the library takes.</summary>
    public double Si => Unit.ToSi(Value);

    internal Unit Unit { get; }

    /// <summary>Reads a number with a unit of any kind. The decimal mark is a point in every locale.</summary>
    /// <exception cref="UsageException">The text has no number, or no unit that is known.</exception>
    public static Quantity Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string plain = text.Trim().Replace('−', '-');
        return NumberLength(plain) is > 0 and int end && plain[end..].Trim() is [not ',', ..] unit
            ? Parse(text, DimensionOf(unit))
            : throw new UsageException($"{Text.Quote(text)} is not a number with a unit. Write it like 25C or 1.5 bar, with a decimal point.");
    }

    /// <summary>Reads a number whose unit must be of one kind.</summary>
    /// <param name="text">What was typed, such as <c>92.14 g/mol</c>.</param>
    /// <param name="like">Any unit of that kind, such as <c>kg/mol</c>; <c>1</c> for a pure number.</param>
    /// <exception cref="UsageException">The text has no number, no unit or a unit of another kind.</exception>
    public static Quantity Parse(string text, string like) => Parse(text, DimensionOf(like));

    /// <summary>As <see cref="Parse(string)"/>, but false where that throws.</summary>
    public static bool TryParse(string? text, [NotNullWhen(true)] out Quantity? quantity)
    {
        try
        {
            quantity = text is null ? null : Parse(text);
        }
        catch (UsageException)
        {
            quantity = null;
        }

        return quantity is not null;
    }

    /// <summary>The number in another unit of its kind.</summary>
    /// <exception cref="UsageException">The unit is of another kind, or not known.</exception>
    public double In(string unit) => Named(unit, dimension) is var other && other == Unit ? Value : other.FromSi(Si);

    /// <exception cref="UsageException">The text has no number, no unit or a unit of another kind.</exception>
    internal static Quantity Parse(string text, Dimension dimension)
    {
        ArgumentNullException.ThrowIfNull(text);
        UnitTable table = UnitTable.Of(dimension);
        string plain = text.Trim().Replace('−', '-');
        int end = NumberLength(plain);
        string unit = plain[end..].Trim();
        if (!double.TryParse(plain.AsSpan(0, end), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || !double.IsFinite(value) || unit.StartsWith(',') || (dimension == Dimension.Number && unit.Length > 0))
        {
            string comma = unit.StartsWith(',') ? ", with a decimal point and no comma" : "";
            throw new UsageException($"{Text.Quote(text)} is not a {table.Words}. Write it like {table.Example}{comma}.");
        }

        if (unit.Length == 0 && dimension != Dimension.Number)
        {
            throw new UsageException($"The {table.Words} {Text.Quote(text)} has no unit. Write it like {table.Example}.");
        }

        var quantity = new Quantity(value, unit.Length == 0 ? Unit.Si(dimension) : Named(unit, dimension), dimension);
        return double.IsFinite(quantity.Si) ? quantity : throw new UsageException($"{Text.Quote(text)} is too large for a {table.Words}.");
    }

    /// <summary>Reads a temperature, such as <c>25 °C</c>, and gives it in K.</summary>
    /// <exception cref="UsageException">The text is not a temperature above absolute zero.</exception>
    public static double Kelvin(string text) => Parse(text, Dimension.Temperature).Si is > 0 and double kelvin
        ? kelvin
        : throw new UsageException($"{Text.Quote(text)} is not above absolute zero. Check its sign and unit.");

    /// <summary>Reads an absolute pressure, such as <c>20 mbar</c>, and gives it in Pa.</summary>
    /// <exception cref="UsageException">The text is not a positive, absolute pressure.</exception>
    public static double Pascals(string text) => Parse(text, Dimension.Pressure).Si is > 0 and double pascals
        ? pascals
        : throw new UsageException($"{Text.Quote(text)} is not a positive pressure. Give the absolute pressure, as in 20mbar.");

    /// <summary>A point of a vapor pressure curve, written 180C@1atm or 80-82C@12mmHg. It is taken as 1 K uncertain beyond any range.</summary>
    internal static (double Kelvin, double Pascals, double KelvinHalfWidth) BoilingPoint(string text)
    {
        if (text.Split('@') is not [string written, string pressure])
        {
            throw new UsageException($"{Text.Quote(text)} is not a boiling point with its pressure. Write it like 180C@1atm or 80-82C@12mmHg.");
        }

        string temperature = written.Trim().Replace('−', '-');
        int end = NumberLength(temperature);
        if (end == 0 || temperature[end..].TrimStart() is not ['-' or '–', .. string upper])
        {
            return (Kelvin(temperature), Pascals(pressure), 1);
        }

        double high = Kelvin(upper);
        double low = Kelvin(temperature[..end] + Parse(upper, Dimension.Temperature).Unit.Symbol);
        return low <= high
            ? ((low + high) / 2, Pascals(pressure), 1 + ((high - low) / 2))
            : throw new UsageException($"The range {Text.Quote(written)} runs downward. Write both ends in full, the lower first, as in 128-131C.");
    }

    /// <summary>Whether nothing follows the number.</summary>
    internal static bool IsBare(string text) => NumberLength(text) == text.Length;

    /// <summary>Whether what follows the number is a unit of this dimension.</summary>
    internal static bool HasUnitOf(string text, Dimension dimension) => Unit.TryParse(text[NumberLength(text)..].Trim(), dimension, out _);

    /// <summary>How many characters at the start of the text form a number.</summary>
    internal static int NumberLength(string text)
    {
        int end = text.StartsWith('-') || text.StartsWith('+') ? 1 : 0;
        while (end < text.Length && (char.IsAsciiDigit(text[end]) || text[end] == '.'))
        {
            end++;
        }

        if (end + 1 < text.Length && text[end] is 'e' or 'E')
        {
            for (int digit = end + (text[end + 1] is '-' or '+' ? 2 : 1); digit < text.Length && char.IsAsciiDigit(text[digit]); digit++)
            {
                end = digit + 1;
            }
        }

        return end;
    }

    /// <summary>The number to six digits, with its unit.</summary>
    public override string ToString() => dimension == Dimension.Number ? Text.Number(Value, 6) : $"{Text.Number(Value, 6)} {Unit.Symbol}";

    /// <summary>The first dimension that has the unit, so that K is a temperature and not a step; null if none has.</summary>
    internal static Dimension? FindDimension(string unit)
    {
        foreach (Dimension each in Enum.GetValues<Dimension>())
        {
            if (each == Dimension.Number ? unit == "1" : Unit.TryParse(unit, each, out _) && !IsHeatCapacityIn(unit, each))
            {
                return each;
            }
        }

        return null;
    }

    // Without case and separators, J/(mol K) reads as J/kmol.
    private static bool IsHeatCapacityIn(string unit, Dimension dimension) =>
        dimension == Dimension.MolarEnergy && !unit.Contains("kmol", StringComparison.OrdinalIgnoreCase) && Unit.TryParse(unit, Dimension.MolarHeatCapacity, out _);

    // A gauge pressure and "mpa" are no units, but the parser of pressures says what to write instead.
    private static Dimension DimensionOf(string unit)
    {
        ArgumentNullException.ThrowIfNull(unit);
        return FindDimension(unit) ?? (Unit.IsGauge(unit) || unit.Equals("mpa", StringComparison.OrdinalIgnoreCase)
            ? Dimension.Pressure
            : throw new UsageException($"{Text.Quote(unit)} is not a unit that Tensio knows. Write it like °C, mbar, g/cm3 or kJ/mol."));
    }

    private static Unit Named(string unit, Dimension dimension)
    {
        ArgumentNullException.ThrowIfNull(unit);
        Unit named = dimension == Dimension.Number && unit == "1" ? Unit.Si(dimension) : Unit.Parse(unit, dimension);
        return dimension is Dimension.MolarEnergy or Dimension.MolarHeatCapacity && FindDimension(unit) != dimension
            ? throw new UsageException($"{Text.Quote(unit)} is not a unit of {UnitTable.Of(dimension).Words}. Write it like {UnitTable.Of(dimension).Example}.")
            : named;
    }
}

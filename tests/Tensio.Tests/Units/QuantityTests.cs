using System.Globalization;
using System.Text;
using CsCheck;
using Tensio.Units;

namespace Tensio.Tests.Units;

public class QuantityTests
{
    [Theory]
    [InlineData("25C", 298.15)]
    [InlineData(" 25 °C ", 298.15)]
    [InlineData("25℃", 298.15)]
    [InlineData("25 deg C", 298.15)]
    [InlineData("-10C", 263.15)]
    [InlineData("−10 °C", 263.15)]
    [InlineData("2.9815e2K", 298.15)]
    [InlineData("212F", 373.15)]
    [InlineData("-40F", 233.15)]
    [InlineData("491.67R", 273.15)]
    public void Temperatures(string text, double kelvin) => Checks.Close(kelvin, Quantity.Kelvin(text), 1e-14);

    // NIST Special Publication 811, appendix B.8, which gives seven digits.
    [Theory]
    [InlineData("1Pa", 1)]
    [InlineData("1mPa", 1e-3)]
    [InlineData("1MPa", 1e6)]
    [InlineData("1hPa", 100)]
    [InlineData("1 KPA", 1e3)]
    [InlineData("20mbar", 2000)]
    [InlineData("1 bar abs", 1e5)]
    [InlineData("1atm", 101325)]
    [InlineData("1Torr", 133.3224)]
    [InlineData("1 mm Hg", 133.3224)]
    [InlineData("1 мм рт. ст.", 133.3224)]
    [InlineData("1inHg", 3386.389)]
    [InlineData("1psia", 6894.757)]
    [InlineData("1kgf/cm2", 98066.5)]
    public void Pressures(string text, double pascals) => Checks.Close(pascals, Quantity.Pascals(text), 5e-7);

    [Theory]
    [InlineData("22.9mN/m", nameof(Dimension.SurfaceTension), 0.0229)]
    [InlineData("22.9 dyn cm-1", nameof(Dimension.SurfaceTension), 0.0229)]
    [InlineData("112.8cm3/mol", nameof(Dimension.MolarVolume), 112.8e-6)]
    [InlineData("0.867 g·cm⁻³", nameof(Dimension.Density), 867)]
    [InlineData("1lb/ft3", nameof(Dimension.Density), 16.01846)]
    [InlineData("0.56mPa.s", nameof(Dimension.Viscosity), 0.56e-3)]
    [InlineData("0.56cP", nameof(Dimension.Viscosity), 0.56e-3)]
    [InlineData("560 μPa s", nameof(Dimension.Viscosity), 0.56e-3)]
    [InlineData("1kcal/mol", nameof(Dimension.MolarEnergy), 4184)]
    [InlineData("157 J K-1 mol-1", nameof(Dimension.MolarHeatCapacity), 157)]
    [InlineData("157000J/kmol/K", nameof(Dimension.MolarHeatCapacity), 157)]
    [InlineData("18F", nameof(Dimension.TemperatureDifference), 10)]
    [InlineData("10C", nameof(Dimension.TemperatureDifference), 10)]
    [InlineData("1.08e-3/K", nameof(Dimension.Expansivity), 1.08e-3)]
    [InlineData("0.91/GPa", nameof(Dimension.Compressibility), 0.91e-9)]
    public void Other_quantities(string text, string dimension, double si) => Checks.Close(si, Quantity.Parse(text, Enum.Parse<Dimension>(dimension)).Si, 5e-7);

    [Theory]
    [InlineData("20", "has no unit. Write it like 20mbar")]
    [InlineData("1mpa", "mPa or MPa")]
    [InlineData("1MPA", "mPa or MPa")]
    [InlineData("2barg", "gauge")]
    [InlineData("2 psig", "gauge")]
    [InlineData("2 kPa(g)", "gauge")]
    [InlineData("1,5bar", "decimal point")]
    [InlineData("1.5.2bar", "not a pressure")]
    [InlineData("1 013 mbar", "not a unit of pressure")]
    [InlineData("1 1 bar", "not a unit of pressure")]
    [InlineData("25C", "not a unit of pressure")]
    [InlineData("0Pa", "not a positive pressure")]
    [InlineData("1e308bar", "too large")]
    [InlineData("NaN Pa", "not a pressure")]
    public void A_bad_pressure_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<UsageException>(() => Quantity.Pascals(text)).Message);

    [Fact]
    public void A_temperature_must_be_above_absolute_zero() =>
        Assert.Contains("absolute zero", Assert.Throws<UsageException>(() => Quantity.Kelvin("-274C")).Message);

    [Fact]
    public void A_boiling_point_has_its_pressure()
    {
        Assert.Equal((450, 101325, 1), Quantity.BoilingPoint("450K@1atm"));
        Assert.Equal((452, 1200, 3), Quantity.BoilingPoint("450-454K@12mbar"));
        Assert.Equal(264.15, Quantity.BoilingPoint("-10 – -8 °C@1atm").Kelvin, 9);
        Assert.Contains("both ends in full", Assert.Throws<UsageException>(() => Quantity.BoilingPoint("128-31C@1atm")).Message);
        Assert.Contains("180C@1atm", Assert.Throws<UsageException>(() => Quantity.BoilingPoint("450K")).Message);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_locale_changes_nothing(string name)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(name);
            Assert.Equal("-1.5 psi", Quantity.Parse("-1.500 PSI", Dimension.Pressure).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Every_unit_is_found_by_each_of_its_spellings_and_converts_back()
    {
        (Dimension Dimension, Unit Unit)[] all =
            [.. Enum.GetValues<Dimension>().Skip(1).SelectMany(dimension => Unit.All(dimension).Select(unit => (dimension, unit)))];
        Gen.Double[1, 1000].ForAll(
            value => Assert.All(all, one =>
            {
                Checks.Close(value, one.Unit.FromSi(one.Unit.ToSi(value)), 1e-12);
                foreach (string spelling in one.Unit.Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(one.Unit.Symbol))
                {
                    Assert.Equal(new Quantity(value, one.Unit, one.Dimension), Quantity.Parse($"{Text.Exact(value)} {spelling}", one.Dimension));
                }
            }),
            count: 5);
    }

    [Fact]
    public void Fuzzed_quantities_end_in_a_finite_value_or_a_clear_error()
    {
        string[] seeds = ["25 °C", "-1.5e-3kPa(g)", "101.325kPa", "0.867 g·cm^-3", "157J/(mol K)"];
        Dimension[] dimensions = [Dimension.Temperature, Dimension.Pressure, Dimension.Density, Dimension.MolarHeatCapacity, Dimension.Number];
        Fuzz.Run([.. seeds.Select(Encoding.UTF8.GetBytes)], 5000, (bytes, random) =>
            Assert.True(double.IsFinite(Quantity.Parse(Encoding.UTF8.GetString(bytes), dimensions[random.Next(dimensions.Length)]).Si)));
    }
}

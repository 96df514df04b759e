using Tensio.Units;

namespace Tensio.Tests.Units;

/// <summary>Factors by NIST Special Publication 811.</summary>
public class PublicQuantityTests
{
    [Theory]
    [InlineData("20 mbar", 2000, "Torr", 15.0012)]
    [InlineData("25C", 298.15, "F", 77)]
    [InlineData("300 K", 300, "°C", 26.85)]
    [InlineData("−10 °C", 263.15, "K", 263.15)]
    [InlineData("0.867 g/cm³", 867, "lb/ft3", 54.1250)]
    [InlineData("0.56 cP", 0.00056, "mPa s", 0.56)]
    [InlineData("22.9 mN/m", 0.0229, "dyn/cm", 22.9)]
    public void AQuantityOfAnyKindIsReadAndConverted(string text, double si, string unit, double converted)
    {
        Checks.Close(si, Quantity.Parse(text).Si, 1e-12);
        Checks.Close(converted, Quantity.Parse(text).In(unit), 1e-5);
    }

    [Theory]
    [InlineData("20", "unit")]
    [InlineData("mbar", "number")]
    [InlineData("1,5 bar", "decimal point")]
    [InlineData("2 barg", "gauge")]
    [InlineData("3 furlongs", "not a unit")]
    public void AMistakeIsNamed(string text, string words)
    {
        Assert.Contains(words, Assert.Throws<UsageException>(() => Quantity.Parse(text)).Message);
        Assert.False(Quantity.TryParse(text, out _));
    }

    [Fact]
    public void EveryUnitIsFoundByItsOwnSymbol() => Assert.All(
        Enum.GetValues<Dimension>().Where(dimension => dimension != Dimension.TemperatureDifference).SelectMany(Unit.All, (dimension, unit) => (dimension, unit)),
        each => Checks.Close(each.unit.ToSi(2), new Quantity(2, each.unit.Symbol).In(each.dimension.SiSymbol()), 1e-12));

    [Theory]
    [InlineData("J/(mol K)")]
    [InlineData("j/mol/k")]
    [InlineData("J K-1 mol-1")]
    public void AHeatCapacityIsNoEnergyPerKilomole(string unit)
    {
        Checks.Close(0.075, new Quantity(75, unit).In("kJ/(mol K)"), 1e-12);
        Assert.Throws<UsageException>(() => new Quantity(75, unit).In("J/kmol"));
        Assert.Throws<UsageException>(() => Quantity.Parse("75 " + unit, like: "J/mol"));
    }

    [Fact]
    public void AKindCanBeRequired()
    {
        Checks.Close(0.09214, Quantity.Parse("92.14 g/mol", like: "kg/mol").Si, 1e-12);
        Assert.Contains("not a unit of molar mass", Assert.Throws<UsageException>(() => Quantity.Parse("20 mbar", like: "kg/mol")).Message);
        Assert.Equal(Quantity.Parse("25 degC"), new Quantity(25, "°C"));
    }
}

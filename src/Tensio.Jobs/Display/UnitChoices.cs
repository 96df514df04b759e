using Tensio.Units;

namespace Tensio.Jobs.Display;

/// <summary>A unit to show values in, in place of the SI unit <paramref name="Si"/>.</summary>
/// <param name="Si">The symbol of the answers that it serves.</param>
/// <param name="Unit">The unit; one per mass is sized in the SI unit per kilogram.</param>
/// <param name="IsPerMass">Whether it takes the molar mass to show a molar value in it.</param>
internal sealed record UnitChoice(string Si, Unit Unit, bool IsPerMass = false);

/// <summary>Reads a list of units and of named sets of them, such as "process,kPa".</summary>
internal static class UnitChoices
{
    public static readonly (string Name, string Units)[] Sets =
    [
        ("si", "K,Pa,J/mol,N/m,Pa s,kg/mol,m3/mol,m2/s,1/Pa,kg/m3,J/(mol K),m/s,W/(m K)"),
        ("lab", "°C,mbar,g/cm3"),
        ("process", "°C,bar,kJ/kg,kJ/(kg K),cP,cSt"),
        ("us", "°F,psi,lb/ft3,Btu/lb,Btu/(lb °F),cP,cSt,dyn/cm,ft/s,Btu/(h ft °F)"),
    ];

    /// <exception cref="UsageException">An item is neither a unit nor a set.</exception>
    public static IEnumerable<UnitChoice> Parse(string list) => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .SelectMany(item => Array.Find(Sets, set => set.Name.Equals(item, StringComparison.OrdinalIgnoreCase)).Units is string units ? Parse(units) : [One(item)]);

    private static UnitChoice One(string text) => Quantity.FindDimension(text) switch
    {
        Dimension.SpecificEnergy => new(Dimension.MolarEnergy.SiSymbol(), Unit.Parse(text, Dimension.SpecificEnergy), true),
        Dimension.SpecificHeatCapacity => new(Dimension.MolarHeatCapacity.SiSymbol(), Unit.Parse(text, Dimension.SpecificHeatCapacity), true),
        Dimension dimension and not (Dimension.Number or Dimension.TemperatureDifference or Dimension.MolarDensity or Dimension.Molality) =>
            new(dimension.SiSymbol(), Unit.Parse(text, dimension)),
        _ => throw new UsageException(
            $"{Text.Quote(text)} is not a unit to show answers in. List units with commas, as in C,mbar,kJ/kg, or name a set: {string.Join(", ", Sets.Select(set => set.Name))}."),
    };
}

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
    private const string MolarEnergy = "J/mol";
    private const string MolarHeatCapacity = "J/(mol K)";

    public static readonly (string Name, string Units)[] Sets =
    [
        ("si", "K,Pa,J/mol,N/m,Pa s,kg/mol,m3/mol,m2/s,1/Pa,kg/m3,J/(mol K),m/s,W/(m K)"),
        ("lab", "°C,mbar,g/cm3"),
        ("process", "°C,bar,kJ/kg,kJ/(kg K),cP,cSt"),
        ("us", "°F,psi,lb/ft3,Btu/lb,Btu/(lb °F),cP,cSt,dyn/cm,ft/s,Btu/(h ft °F)"),
    ];

    // The Btu is the International Table's, and the calorie the thermochemical one: NIST Special Publication 811, appendix B.
    private static readonly UnitChoice[] OnlyShown =
    [
        new(MolarEnergy, new("J/kg", 1), true), new(MolarEnergy, new("kJ/kg", 1e3), true), new(MolarEnergy, new("J/g", 1e3), true),
        new(MolarEnergy, new("cal/g", 4184), true), new(MolarEnergy, new("kcal/kg", 4184), true), new(MolarEnergy, new("Btu/lb", 2326), true),
        new(MolarHeatCapacity, new("kcal/(kg K)", 4184), true), new(MolarHeatCapacity, new("Btu/(lb °F)", 4186.8), true),
        new("W/(m K)", new("Btu/(h ft °F)", 1.730735)),
    ];

    /// <exception cref="UsageException">An item is neither a unit nor a set.</exception>
    public static IEnumerable<UnitChoice> Parse(string list) => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .SelectMany(item => Array.Find(Sets, set => set.Name.Equals(item, StringComparison.OrdinalIgnoreCase)).Units is string units ? Parse(units) : [One(item)]);

    private static UnitChoice One(string text)
    {
        string key = UnitSpelling.Key(text);
        if (Array.Find(OnlyShown, choice => UnitSpelling.Key(choice.Unit.Symbol).Equals(key, StringComparison.OrdinalIgnoreCase)) is UnitChoice shown)
        {
            return shown;
        }

        return Quantity.FindDimension(text) switch
        {
            Dimension.SpecificHeatCapacity => new(MolarHeatCapacity, Unit.Parse(text, Dimension.SpecificHeatCapacity), true),
            Dimension dimension and not (Dimension.Number or Dimension.TemperatureDifference or Dimension.MolarDensity) => new(dimension.SiSymbol(), Unit.Parse(text, dimension)),
            _ => throw new UsageException(
                $"{Text.Quote(text)} is not a unit to show answers in. List units with commas, as in C,mbar,kJ/kg, or name a set: {string.Join(", ", Sets.Select(set => set.Name))}."),
        };
    }
}

using Tensio.Units;

namespace Tensio.Conventions;

/// <summary>The units after a convention's name: at most one of temperature and one of the property. What is not given is SI.</summary>
internal sealed class UnitChoice
{
    private readonly Unit? temperature;
    private readonly string? value;

    public UnitChoice(string[] words)
    {
        foreach (string word in words)
        {
            bool isTemperature = Unit.TryParse(word, Dimension.Temperature, out Unit? unit);
            if (isTemperature ? temperature is not null : value is not null)
            {
                throw new UsageException($"{Text.Quote(string.Join(':', words))} is not one unit of the property and one of temperature. Write them like aspen:bar:K.");
            }

            (temperature, value) = isTemperature ? (unit, value) : (temperature, word);
        }
    }

    public bool HasTemperature => temperature is not null;

    public bool HasValue => value is not null;

    public string? ValueText => value;

    public bool IsComplete => HasTemperature && HasValue;

    public Unit Temperature => temperature ?? Unit.Si(Dimension.Temperature);

    /// <summary>The symbol of a temperature in a formula: T on an absolute scale, t on another.</summary>
    public static string Variable(Unit temperature) => temperature.Offset == 0 ? "T" : "t";

    public Unit Of(Dimension dimension) => value is null ? Unit.Si(dimension) : Unit.Parse(value, dimension);

    public bool Suits(Property property) => value is null || Unit.TryParse(value, property.Dimension(), out _) || NeedsMolarMass(property);

    public bool NeedsMolarMass(Property property) => value is not null && PerOtherAmount(property) is Dimension other && Unit.TryParse(value, other, out _);

    /// <summary>The unit of a property, which may count moles where the property counts mass, or the reverse.</summary>
    public Unit Of(Property property, double? molarMass)
    {
        if (!NeedsMolarMass(property))
        {
            return Of(property.Dimension());
        }

        Unit unit = Of(PerOtherAmount(property)!.Value);
        double mass = molarMass ?? throw new UsageException($"A {property.Words()} in {unit.Symbol} needs the molar mass. Give {ConvertNeeds.MolarMass.Like("18.015g/mol")}.");
        return unit with { Scale = unit.Scale * Require.Positive(mass, "The molar mass") };
    }

    private static Dimension? PerOtherAmount(Property property) => property switch
    {
        Property.Density => Dimension.MolarDensity,
        Property.HeatCapacity => Dimension.SpecificHeatCapacity,
        _ => null,
    };
}

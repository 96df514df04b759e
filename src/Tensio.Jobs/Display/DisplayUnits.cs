using Tensio.Mixtures;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.Display;

/// <summary>The units that answers are shown in: the user's where given, else the laboratory's customary ones.</summary>
internal sealed record DisplayUnits(Unit? Temperature = null, Unit? Pressure = null)
{
    public static DisplayUnits Customary { get; } = new();

    /// <summary>Whether the user has chosen a temperature scale.</summary>
    public bool HasTemperature => Temperature is not null;

    public string TemperatureSymbol => For("K", 0).Symbol;

    // The user's other units; of two for one quantity the later counts.
    private UnitChoice[] Others { get; init; } = [];

    private double? KilogramsPerMole { get; init; }

    public static DisplayUnits Parse(string? temperature, string? pressure) => Customary.With(temperature, pressure);

    /// <summary>With these units, where given, in place of earlier ones.</summary>
    public DisplayUnits With(string? temperature, string? pressure) => this with
    {
        Temperature = temperature is null ? Temperature : Unit.Parse(temperature, Dimension.Temperature),
        Pressure = pressure is null ? Pressure : Unit.Parse(pressure, Dimension.Pressure),
    };

    /// <summary>With a list such as "C,mbar,kJ/kg" or "process" in place of earlier units.</summary>
    public DisplayUnits With(string list) => UnitChoices.Parse(list).Aggregate(this, (units, choice) => choice.Si switch
    {
        "K" => units with { Temperature = choice.Unit },
        "Pa" => units with { Pressure = choice.Unit },
        _ => units with { Others = [.. units.Others, choice] },
    });

    /// <summary>With this temperature scale, unless the user has chosen one.</summary>
    public DisplayUnits OrScale(string temperature) => HasTemperature ? this : With(temperature, null);

    /// <summary>For the answers about a substance. Units per mass need its molar mass; without one, values stay per mole.</summary>
    public DisplayUnits Of(Substance? substance) => Others.Length == 0 ? this : OfMolarMass(substance?.Get(Constant.MolarMass).ValueOrNull);

    /// <summary>For the answers about a mixture as a whole.</summary>
    public DisplayUnits Of(Mixture mixture) => Others.Length == 0 ? this
        : OfMolarMass(mixture.Components.Select((each, i) => each.Get(Constant.MolarMass).ValueOrNull * mixture.MoleFractions[i]).Aggregate((sum, next) => sum + next));

    public DisplayUnits OfMolarMass(double? kilogramsPerMole) => this with { KilogramsPerMole = kilogramsPerMole };

    /// <summary>The unit that the user has chosen for values in this SI unit; null if none.</summary>
    public Unit? Chosen(string siSymbol) => siSymbol switch
    {
        "K" => Temperature,
        "Pa" => Pressure,
        _ => Array.FindLast(Others, choice => choice.Si == siSymbol) switch
        {
            null => null,
            { IsPerMass: false } choice => choice.Unit,
            var choice => KilogramsPerMole is double mass ? choice.Unit with { Scale = choice.Unit.Scale * mass } : null,
        },
    };

    /// <summary>The unit to show a value in, given its SI unit and its size.</summary>
    public Unit For(string siSymbol, double value) => Chosen(siSymbol) ?? siSymbol switch
    {
        "Pa" when Math.Abs(value) >= 1e6 => new("MPa", 1e6),
        "J/mol" => new("kJ/mol", 1e3),
        "N/m" => new("mN/m", 1e-3),
        "Pa s" => new("mPa s", 1e-3),
        "kg/mol" => new("g/mol", 1e-3),
        "m3/mol" => new("cm3/mol", 1e-6),
        "m2/s" => new("mm2/s", 1e-6),
        "1/Pa" => new("1/GPa", 1e-9),
        "1" => new("", 1),
        _ => new Unit(siSymbol, 1),
    };
}

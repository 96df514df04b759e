using Tensio.Mixtures;
using Tensio.Mixtures.Excess;

namespace Tensio.Jobs.Mixtures;

/// <summary>One property of a mixture, by its name in batch and table. An answer that belongs to one component is the first one's.</summary>
/// <param name="Name">Its name. Scripts depend on it.</param>
/// <param name="AtTemperature">Its answer at a temperature in K; null if it needs a pressure.</param>
/// <param name="AtPressure">Its answer at a pressure in Pa; null if it needs a temperature.</param>
internal sealed record MixtureProperty(string Name, Func<Mixture, double, Answer>? AtTemperature, Func<Mixture, double, Answer>? AtPressure = null)
{
    public static IReadOnlyList<MixtureProperty> All { get; } =
    [
        .. Enum.GetValues<Property>().Where(MixtureProperties.Has).Select(property => new MixtureProperty(property.Name(), (mixture, kelvin) => mixture.Get(property, kelvin))),
        new("excess-molar-volume", (mixture, kelvin) => mixture.ExcessMolarVolume(kelvin)),
        new("bubble-pressure", (mixture, kelvin) => mixture.BubblePressure(kelvin)),
        new("dew-pressure", (mixture, kelvin) => mixture.DewPressure(kelvin)),
        new("bubble-temperature", null, (mixture, pascals) => mixture.BubbleTemperature(pascals)),
        new("dew-temperature", null, (mixture, pascals) => mixture.DewTemperature(pascals)),
        new("vapor-fraction", (mixture, kelvin) => mixture.Saturated(true, kelvin, null, 1)[1], (mixture, pascals) => mixture.Saturated(true, null, pascals, 1)[1]),
        new("condensate-fraction", (mixture, kelvin) => mixture.Saturated(false, kelvin, null, 1)[1], (mixture, pascals) => mixture.Saturated(false, null, pascals, 1)[1]),
        new("activity-coefficient", (mixture, kelvin) => mixture.ActivityCoefficient(0, kelvin)),
        new("excess-enthalpy", (mixture, kelvin) => mixture.ExcessEnthalpy(kelvin)),
        new("liquid-phases", (mixture, kelvin) => mixture.LiquidPhases(kelvin)),
    ];

    /// <summary>What a table shows unless asked for more.</summary>
    public static IReadOnlyList<string> Usual { get; } = ["bubble-pressure", "density", "viscosity", "surface-tension", "heat-capacity", "thermal-conductivity"];

    /// <summary>Null if mixtures have no such property. A mixture's vapor pressure and boiling point are those of its bubble point.</summary>
    public static MixtureProperty? TryFind(string name)
    {
        string plain = name.Trim().ToLowerInvariant().Replace('_', '-').Replace(' ', '-');
        plain = plain switch { "vapor-pressure" => "bubble-pressure", "boiling-point" => "bubble-temperature", _ => plain };
        return All.FirstOrDefault(property => property.Name == plain);
    }

    public static MixtureProperty Find(string name) => TryFind(name)
        ?? throw new UsageException($"{Text.Quote(name)} is not a property of mixtures. Choose from {string.Join(", ", All.Select(property => property.Name))}.");
}

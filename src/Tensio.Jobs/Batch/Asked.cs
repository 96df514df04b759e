using Tensio.Files.Tables;
using Tensio.Jobs.Mixtures;
using Tensio.Units;

namespace Tensio.Jobs.Batch;

/// <summary>What a row asks for.</summary>
/// <param name="Name">As answers name it.</param>
/// <param name="Unit">Its SI unit.</param>
/// <param name="Place">Its place among all that can be asked.</param>
internal sealed record Asked(string Name, string Unit, int Place)
{
    /// <summary>For a row that names no property.</summary>
    public static Asked Nothing { get; } = new("", "", 0);

    public Property? Property { get; private init; }

    public Constant? Constant { get; private init; }

    /// <summary>Null if mixtures do not have it.</summary>
    public MixtureProperty? OfMixture { get; private init; }

    public bool NeedsTemperature { get; private init; }

    public bool NeedsPressure { get; private init; }

    /// <summary>Whether a temperature or a pressure will do.</summary>
    public bool TakesEither { get; private init; }

    public string Words => Name.Replace('-', ' ');

    /// <exception cref="UsageException">The text names nothing that can be asked.</exception>
    public static Asked Parse(string text)
    {
        string[] ofPure = [.. Names.Properties, .. Names.Constants];
        string[] names = [.. ofPure.Union(MixtureProperty.All.Select(property => property.Name))];
        int index = Names.IndexOf(CellText.Key(text), names, "property");
        var ofMixture = MixtureProperty.TryFind(names[index]);
        if (index >= ofPure.Length)
        {
            return new(names[index], UnitOfMixtures(names[index]), index)
            {
                OfMixture = ofMixture,
                NeedsTemperature = ofMixture!.AtPressure is null,
                NeedsPressure = ofMixture.AtTemperature is null,
                TakesEither = ofMixture is { AtTemperature: not null, AtPressure: not null },
            };
        }

        if (index >= Names.Properties.Length)
        {
            var constant = (Constant)(index - Names.Properties.Length);
            return new(constant.Name(), constant.SiSymbol(), index) { Constant = constant };
        }

        var property = (Property)index;
        return new(property.Name(), property.SiSymbol(), index)
        {
            Property = property,
            OfMixture = ofMixture,
            NeedsTemperature = property != Tensio.Property.BoilingPoint,
            NeedsPressure = PropertyRow.Of(property).NeedsPressure,
        };
    }

    public Answer Refuse(Phrase reason) => Answer.Refusal(Name, Unit, reason);

    // Only refusals need it, for want of an answer to take it from.
    private static string UnitOfMixtures(string name) => name.Split('-')[^1] switch
    {
        "pressure" => "Pa",
        "temperature" => "K",
        "volume" => "m3/mol",
        "enthalpy" => "J/mol",
        _ => "1",
    };
}

using Tensio.Units;

namespace Tensio.Jobs.Batch;

/// <summary>What a row asks for.</summary>
/// <param name="Name">As answers name it.</param>
/// <param name="Unit">Its SI unit.</param>
internal sealed record Asked(string Name, string Unit)
{
    public Property? Property { get; private init; }

    public Constant? Constant { get; private init; }

    public bool NeedsTemperature { get; private init; }

    public bool NeedsPressure { get; private init; }

    public string Words => Name.Replace('-', ' ');

    /// <exception cref="UsageException">The text names nothing that can be asked.</exception>
    public static Asked Parse(string text)
    {
        int index = Names.IndexOf(text, [.. Names.Properties, .. Names.Constants], "property");
        if (index >= Names.Properties.Length)
        {
            var constant = (Constant)(index - Names.Properties.Length);
            return new(constant.Name(), constant.SiSymbol()) { Constant = constant };
        }

        var property = (Property)index;
        return new(property.Name(), property.SiSymbol())
        {
            Property = property,
            NeedsTemperature = property != Tensio.Property.BoilingPoint,
            NeedsPressure = PropertyRow.Of(property).NeedsPressure,
        };
    }

    public Answer Refuse(Phrase reason) => Answer.Refusal(Name, Unit, reason);
}

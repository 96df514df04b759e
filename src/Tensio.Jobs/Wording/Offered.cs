using Tensio.Units;

namespace Tensio.Jobs.Wording;

/// <summary>What a front end lists for its user to choose from.</summary>
internal static class Offered
{
    public static string[] Objectives => Fitting.Objectives.Names;

    /// <summary>The properties that are functions of temperature alone.</summary>
    public static IEnumerable<Property> Curves => Enum.GetValues<Property>().Where(property => !PropertyRow.Of(property).NeedsPressure);

    public static string SiUnit(this Property property) => property.SiSymbol();
}

using Tensio.Correlations;
using Tensio.Files.ChemSep;
using Tensio.Units;

namespace Tensio.Files.Substances;

/// <summary>The vocabulary of the substance file. Files in users' hands depend on every word: add only with a new format number.</summary>
internal static class SubstanceKeys
{
    /// <summary>The newest format. A file is written in the lowest that holds it, so that older versions open all that they can.</summary>
    public const int Format = 2;

    public const string Tait = "compressed_density_kg_per_m3";

    /// <summary>Among the constants: one density, with its temperature.</summary>
    public const string SingleDensity = "density_kg_per_m3";

    public static IEnumerable<Constant> Constants => Enum.GetValues<Constant>();

    public static IEnumerable<Property> Properties => Enum.GetValues<Property>().Where(property => !PropertyRow.Of(property).NeedsPressure);

    public static IEnumerable<string> TaitParameters => TaitSurface.ParameterNames.Zip(TaitSurface.ParameterUnits, WithUnit);

    public static int FormatOf(Property property, Correlation correlation) => property <= Property.InternalPressure && correlation is not ChebyshevSeries ? 1 : 2;

    public static IEnumerable<Correlation> CorrelationsFor(Property property) =>
        Correlation.All.Concat(ChemSepEquations.Own).Append(ChebyshevSeries.Instance).Where(correlation => correlation.Properties.Contains(property));

    public static string Key(this Constant constant) => WithUnit(constant.Name().Replace('-', '_'), constant.SiSymbol());

    public static string Key(this Property property) => WithUnit(property.Name().Replace('-', '_'), property.SiSymbol());

    public static string Key(this CorrelationParameter parameter, Property property) => WithUnit(parameter.Name, parameter.UnitFor(property));

    // B in J/(mol K)/K is B_J_per_mol_K_per_K.
    private static string WithUnit(string name, string unit) => unit == "1" ? name
        : string.Join('_', $"{name} {unit.TrimStart('1').Replace("/", " per ", StringComparison.Ordinal)}".Split([' ', '(', ')'], StringSplitOptions.RemoveEmptyEntries));
}

using System.Text.Json;
using Tensio.Documents;
using Tensio.Substances;

namespace Tensio.Jobs.Json;

internal static class SubstanceJson
{
    /// <summary>What names a substance, and under "data" the properties that it has data on.</summary>
    public static void SubstanceMembers(this Utf8JsonWriter json, Substance substance)
    {
        json.WriteString("name", substance.Name);
        json.WriteString("cas", substance.Cas);
        json.WriteString("inchikey", substance.InChIKey);
        json.WriteString("formula", substance.Formula);
        json.WriteString("smiles", substance.Smiles);
        json.Strings("data", PropertiesWithData(substance));
    }

    public static IEnumerable<string> PropertiesWithData(Substance substance) => Enum.GetValues<Property>()
        .Where(property => property == Property.BoilingPoint ? substance.Data[Constant.NormalBoilingPoint] is not null : substance.Data[property] is not null)
        .Select(property => property.Name());
}

using System.Text.Json;
using Tensio.Conventions;
using Tensio.Documents;
using Tensio.Jobs.Wording;

namespace Tensio.Jobs.Json;

internal static class ExportJson
{
    /// <summary>The parameters are in the convention's units; all other numbers are SI.</summary>
    public static void ExportMembers(this Utf8JsonWriter json, Export export)
    {
        json.WriteString("convention", export.Convention.Name);
        json.WriteString("formula", export.Formula);
        json.WriteStartObject("parameters");
        foreach ((string name, double value) in export.Parameters)
        {
            json.Number(name, value + 0.0);
        }

        json.WriteEndObject();
        json.WriteString("property", export.Set.Property.Name());
        json.WriteString("unit", export.ValueUnit.Symbol);
        json.WriteString("temperature_unit", export.TemperatureUnit.Symbol);
        json.Number("T_min_K", export.Set.Range?.MinKelvin);
        json.Number("T_max_K", export.Set.Range?.MaxKelvin);
        json.WriteBoolean("exact", export.IsExact);
        json.Number("max_deviation", export.MaxDeviation);
        json.Number("rms_deviation", export.Deviation?.RootMeanSquare ?? 0);
        json.Number("check_T_K", export.Check?.Kelvin);
        json.Number("check_value", export.Check?.Value);
        json.WriteString("text", export.ToString().ReplaceLineEndings("\n"));
        json.Strings("warnings", Audience.Words(export.Notices));
    }

    public static void ConventionMembers(this Utf8JsonWriter json, Convention convention)
    {
        json.WriteString("convention", convention.Name);
        json.WriteString("title", convention.Title);
        json.WriteString("formula", convention.Formula);
        json.Strings("parameters", convention.ParameterNames);
        json.Strings("properties", Enum.GetValues<Property>().Where(convention.Serves).Select(Names.Name));
    }
}

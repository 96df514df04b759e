using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Tensio.Correlations;
using Tensio.Substances;
using Tensio.Substances.Index;

namespace Tensio.Files.Substances;

/// <summary>Writes the substance file that docs/substance-files.md describes.</summary>
internal static class SubstanceJsonWriter
{
    public static string Write(SubstanceData data)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            SubstanceData? entry = DatabankEntry(data);
            SourcedCurve[] curves = [.. data.Curves.OfType<SourcedCurve>().Where(curve => curve.Curve.Equation is not null)];
            json.WriteStartObject();
            json.WriteNumber("format", curves.Select(one => SubstanceKeys.FormatOf(one.Curve.Property, one.Curve.Equation!.Correlation)).Append(data.OwnTait is null ? 1 : 2).Max());
            json.Optional("name", data.Identity.Name);
            json.Optional("cas", data.Identity.Cas);
            json.Optional("inchikey", data.Identity.InChIKey);
            json.Optional("formula", data.Identity.Formula);
            json.Optional("smiles", data.Identity.Smiles);
            json.Optional("databank", entry?.Identity.InChIKey);
            json.Constants(data, entry);
            json.WriteStartObject("properties");
            foreach (SourcedCurve curve in curves)
            {
                json.Curve(curve, curve.Curve.Equation!);
            }

            if (data.OwnTait is TaitSurface tait)
            {
                json.Tait(tait);
            }

            json.WriteEndObject();
            json.BoilingPoints(data);
            json.Texts("notes", [.. data.Notes.Except(entry?.Notes ?? [])], always: false);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan) + "\n";
    }

    /// <summary>The entry whose curves the substance still uses; null if it uses none.</summary>
    private static SubstanceData? DatabankEntry(SubstanceData data)
    {
        SubstanceData? entry = null;
        foreach (SourcedCurve curve in data.Curves.OfType<SourcedCurve>().Where(curve => curve.Curve.Equation is null))
        {
            entry ??= data.Identity.InChIKey is string key && Databank.TryFind(key) is int index ? Databank.Load(index) : null;
            if (entry?[curve.Curve.Property] is not SourcedCurve stored || stored.Method != curve.Method || !stored.Sources.SequenceEqual(curve.Sources))
            {
                throw new TensioException($"The {curve.Curve.Property.Words()} of {data.Identity.Name} cannot be saved: its curve is not one of Tensio's correlations. "
                    + "Fit a correlation to its values, and save that.");
            }
        }

        return entry;
    }

    private static void Constants(this Utf8JsonWriter json, SubstanceData data, SubstanceData? entry)
    {
        json.WriteStartObject("constants");
        foreach (Constant constant in SubstanceKeys.Constants)
        {
            if (data[constant] is SourcedValue value && !IsSame(value, entry?[constant]))
            {
                json.Value(constant.Key(), value, null);
            }
        }

        if (data.SingleDensity is (double kelvin, SourcedValue density) && !IsSame(density, entry?.SingleDensity?.Density))
        {
            json.Value(SubstanceKeys.SingleDensity, density, kelvin);
        }

        json.WriteEndObject();
    }

    private static bool IsSame(SourcedValue value, SourcedValue? stored) =>
        stored is not null && (value.Value, value.Method) == (stored.Value, stored.Method) && value.Sources.SequenceEqual(stored.Sources);

    private static void Value(this Utf8JsonWriter json, string key, SourcedValue value, double? kelvin)
    {
        json.WriteStartObject(key);
        json.WriteNumber("value", value.Value);
        if (kelvin is not null)
        {
            json.WriteNumber("T_K", kelvin.Value);
        }

        json.Standing(value.Basis, value.Method, value.Sources, value.Notices);
        json.Interval(value.LogHalfWidth);
        json.WriteEndObject();
    }

    private static void Interval(this Utf8JsonWriter json, double? logHalfWidth)
    {
        if (logHalfWidth is double halfWidth && double.IsFinite(halfWidth))
        {
            json.WriteStartObject("interval_95");
            json.WriteNumber("log_half_width", halfWidth);
            json.WriteEndObject();
        }
    }

    private static void Equation(this Utf8JsonWriter json, string name, string formula, IEnumerable<string> keys, double[] values)
    {
        json.WriteString("correlation", name);
        json.WriteString("formula", formula);
        json.WriteStartObject("parameters");
        foreach ((string key, double value) in keys.Zip(values))
        {
            json.WriteNumber(key, value);
        }

        json.WriteEndObject();
    }

    private static void Tait(this Utf8JsonWriter json, TaitSurface tait)
    {
        json.WriteStartObject(SubstanceKeys.Tait);
        json.Equation(TaitSurface.Name, TaitSurface.Formula, SubstanceKeys.TaitParameters, tait.Parameters);
        json.Numbers("range_K", [tait.Kelvin.Min, tait.Kelvin.Max]);
        json.Numbers("range_Pa", [tait.Pascals.Min, tait.Pascals.Max]);
        json.Standing(tait.Basis, tait.Method, tait.Sources, tait.Notices);
        json.Interval(tait.LogHalfWidth);
        json.WriteEndObject();
    }

    private static void Curve(this Utf8JsonWriter json, SourcedCurve sourced, Equation equation)
    {
        Curve curve = sourced.Curve;
        json.WriteStartObject(curve.Property.Key());
        Correlation correlation = equation.Correlation;
        json.Equation(correlation.Name, correlation.FormulaFor(curve.Property), correlation.Parameters.Select(parameter => parameter.Key(curve.Property)), equation.Parameters);
        json.Numbers("range_K", [sourced.DataMinKelvin, sourced.DataMaxKelvin]);
        json.Numbers("limits_K", [curve.MinKelvin, curve.MaxKelvin]);
        json.Standing(sourced.Basis, sourced.Method, sourced.Sources, sourced.Notices);
        if (IntervalTable.Of(sourced) is IntervalTable table)
        {
            json.WriteStartObject("interval_95");
            json.Numbers("T_K", table.Kelvin);
            json.Numbers("log_half_width", table.HalfWidths);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static void BoilingPoints(this Utf8JsonWriter json, SubstanceData data)
    {
        if (data.KnownPoints.Length == 0)
        {
            return;
        }

        json.WriteStartArray("boiling_points");
        foreach ((double kelvin, double pascals, double halfWidth) in data.KnownPoints)
        {
            json.WriteStartObject();
            json.WriteNumber("T_K", kelvin);
            json.WriteNumber("P_Pa", pascals);
            json.WriteNumber("half_width_95_K", halfWidth);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void Standing(this Utf8JsonWriter json, Basis basis, string method, IReadOnlyList<string> sources, IReadOnlyList<Notice> notices)
    {
        json.WriteString("basis", basis.Name());
        json.WriteString("method", method);
        json.Texts("sources", sources, always: true);
        json.Texts("warnings", Notice.Texts(notices), always: false);
    }

    private static void Optional(this Utf8JsonWriter json, string key, string? text)
    {
        if (text is not null)
        {
            json.WriteString(key, text);
        }
    }

    private static void Texts(this Utf8JsonWriter json, string key, IReadOnlyList<string> texts, bool always)
    {
        if (always || texts.Count > 0)
        {
            json.WriteStartArray(key);
            foreach (string text in texts)
            {
                json.WriteStringValue(text);
            }

            json.WriteEndArray();
        }
    }

    // On one line, where the writer would give each number its own.
    private static void Numbers(this Utf8JsonWriter json, string key, double[] numbers)
    {
        json.WritePropertyName(key);
        json.WriteRawValue($"[{string.Join(", ", numbers.Select(number => double.IsFinite(number) ? Text.Exact(number) : "null"))}]");
    }
}

using System.Text.Json;
using Tensio.Correlations;
using Tensio.Substances;
using Tensio.Substances.Index;

namespace Tensio.Files.Substances;

/// <summary>Reads the substance file that docs/substance-files.md describes.</summary>
internal static class SubstanceJsonReader
{
    private const int MostBoilingPoints = 100, MostKnots = 20_000, MostCharacters = 8 << 20;

    private static readonly string[] Standing = ["basis", "method", "sources", "warnings", "interval_95"];

    public static SubstanceData Read(string text)
    {
        if (!text.AsSpan().TrimStart().StartsWith('{') && !text.AsSpan().TrimStart().StartsWith('/'))
        {
            throw new TensioException("The file is neither a substance file nor ChemSep XML. To make a substance file from measurements, fit them and save the fit.");
        }

        if (text.Length > MostCharacters)
        {
            throw new TensioException(Text.Of($"The substance file has more than {MostCharacters >> 20} MB, which is the limit. Shorten its notes and intervals."));
        }

        using JsonDocument document = Parse(text);
        try
        {
            return Read(new JsonField(document.RootElement, ""));
        }
        catch (InvalidOperationException fault)
        {
            throw new TensioException("The substance file has a \\u escape that is half a character. Correct or remove it.", fault);
        }
    }

    public static JsonDocument Parse(string text, string document = "substance file")
    {
        try
        {
            return JsonDocument.Parse(text, new JsonDocumentOptions
            {
                MaxDepth = Input.DeepestNesting,
                AllowDuplicateProperties = false,
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            });
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            // The parser's own positions count from 0.
            string place = fault is JsonException { LineNumber: long line } ? Text.Of($" on line {line + 1}") : "";
            string cause = fault.Message.Split(" LineNumber:")[0];
            throw new TensioException($"The {document} is not valid JSON{place}: {Text.Printable(cause[..Math.Min(cause.Length, 200)])} Correct it, or check that it is complete.", fault);
        }
    }

    private static SubstanceData Read(JsonField root)
    {
        RequireKnownFormat(root);
        root.Allow("format", "name", "cas", "inchikey", "formula", "smiles", "databank", "constants", "properties", "boiling_points", "notes");
        SubstanceData data = Start(root);
        data = data with { Notes = root["notes"]?.Strings() ?? [] };
        if (root["constants"] is JsonField constants)
        {
            data = WithConstants(data, constants);
        }

        root["properties"]?.Allow([.. SubstanceKeys.Properties.Select(property => property.Key()), SubstanceKeys.Tait]);
        foreach (Property property in SubstanceKeys.Properties)
        {
            data = root["properties"]?[property.Key()] is JsonField curve ? data.With(Curve(curve, property)) : data;
        }

        data = root["properties"]?[SubstanceKeys.Tait] is JsonField tait ? data with { OwnTait = Tait(tait) } : data;
        return (root["boiling_points"]?.Items(MostBoilingPoints, "Fit so many, and save the fit") ?? []).Aggregate(data, WithBoilingPoint);
    }

    private static SubstanceData WithBoilingPoint(SubstanceData data, JsonField point)
    {
        point.Allow("T_K", "P_Pa", "half_width_95_K");
        (double kelvin, double pascals, double halfWidth) = (point.Required("T_K").Positive(), point.Required("P_Pa").Positive(), point["half_width_95_K"]?.Positive() ?? 1);
        return point.Check(() => new Substance(data).WithBoilingPoint(kelvin, pascals, halfWidth).Data);
    }

    // Before any other key is judged: a newer file may have keys that this version does not know.
    private static void RequireKnownFormat(JsonField root)
    {
        JsonField format = root["format"] ?? throw new TensioException("The file is JSON, but not a Tensio substance file: it lacks \"format\": 1.");
        if (format.Number() is not (1 or SubstanceKeys.Format))
        {
            throw format.Number() > SubstanceKeys.Format
                ? root.Fault(Text.Of($"is of format {format.Number()}, and this version of Tensio reads formats up to {SubstanceKeys.Format}. Update Tensio"))
                : format.Fault("must be 1 or 2");
        }
    }

    private static SubstanceData Start(JsonField root)
    {
        string name = root.Required("name").String().Trim() is { Length: > 0 } text ? text : throw root.Required("name").Fault("must not be empty");
        SubstanceData data = new(new Identity(name));
        if (root["smiles"] is JsonField smiles)
        {
            string structure = smiles.String();
            data = smiles.Check(() => Substance.Create(name, structure).Data);
        }

        if (root["databank"] is JsonField entry)
        {
            string key = entry.String();
            data = entry.Check(() => Databank.Load(Databank.Find(key)));
        }

        return data with
        {
            Identity = new Identity(
                name,
                root["cas"]?.String() ?? data.Identity.Cas,
                root["inchikey"]?.String() ?? data.Identity.InChIKey,
                root["formula"]?.String() ?? data.Identity.Formula,
                root["smiles"]?.String() ?? data.Identity.Smiles),
        };
    }

    private static SubstanceData WithConstants(SubstanceData data, JsonField constants)
    {
        constants.Allow([.. SubstanceKeys.Constants.Select(constant => constant.Key()), SubstanceKeys.SingleDensity]);
        foreach (Constant constant in SubstanceKeys.Constants)
        {
            data = constants[constant.Key()] is JsonField field ? data.With(constant, Value(field, signed: constant == Constant.AcentricFactor)) : data;
        }

        return constants[SubstanceKeys.SingleDensity] is JsonField density
            ? data with { SingleDensity = (density.Required("T_K").Positive(), Value(density, signed: false, "T_K")) }
            : data;
    }

    private static SourcedValue Value(JsonField field, bool signed, params string[] moreKeys)
    {
        JsonField? entry = field.Element.ValueKind == JsonValueKind.Object ? field : null;
        entry?.Allow(["value", .. moreKeys, .. Standing]);
        entry?["interval_95"]?.Allow("log_half_width");
        JsonField number = entry?.Required("value") ?? field;
        return new SourcedValue(signed ? number.Number() : number.Positive(), BasisOf(entry), Method(entry), Sources(entry))
        {
            LogHalfWidth = entry?["interval_95"]?.Required("log_half_width").NotNegative(),
            Notices = [.. Remarks(entry)],
        };
    }

    private static SourcedCurve Curve(JsonField entry, Property property)
    {
        entry.Allow(["correlation", "formula", "parameters", "range_K", "limits_K", .. Standing]);
        JsonField name = entry.Required("correlation");
        Correlation correlation = SubstanceKeys.CorrelationsFor(property).FirstOrDefault(known => known.Name.Equals(name.String(), StringComparison.OrdinalIgnoreCase))
            ?? throw name.Fault($"is {Text.Quote(name.String())}, which is no equation for {property.Words()} in this version of Tensio. "
                + $"Choose from {string.Join(", ", SubstanceKeys.CorrelationsFor(property))}, or update Tensio");

        double[] parameters = Parameters(entry, [.. correlation.Parameters.Select(parameter => parameter.Key(property))]);
        (double min, double max) = Range(entry.Required("range_K"));
        (double lowest, double highest) = Range(entry["limits_K"] ?? entry.Required("range_K"));
        if (lowest > min || highest < max)
        {
            throw entry.Required("limits_K").Fault("must enclose range_K");
        }

        Curve curve = entry.Check(() => correlation.CreateCurve(parameters, lowest, highest, property));
        return new SourcedCurve(curve, BasisOf(entry), Method(entry), Sources(entry))
        {
            DataMinKelvin = min,
            DataMaxKelvin = max,
            LogHalfWidth = entry["interval_95"] is JsonField interval ? Interval(interval).At : null,
            Notices = [.. Remarks(entry), .. FormulaWarning(entry, correlation.Name, correlation.FormulaFor(property))],
        };
    }

    private static TaitSurface Tait(JsonField entry)
    {
        entry.Allow(["correlation", "formula", "parameters", "range_K", "range_Pa", .. Standing]);
        entry["interval_95"]?.Allow("log_half_width");
        if (!entry.Required("correlation").String().Equals(TaitSurface.Name, StringComparison.OrdinalIgnoreCase))
        {
            throw entry.Required("correlation").Fault($"must be {TaitSurface.Name}");
        }

        var surface = new TaitSurface(Parameters(entry, [.. SubstanceKeys.TaitParameters]), Range(entry.Required("range_K")), Range(entry.Required("range_Pa"), "pressures"))
        {
            Basis = BasisOf(entry),
            Method = Method(entry),
            Sources = Sources(entry),
            LogHalfWidth = entry["interval_95"]?.Required("log_half_width").NotNegative(),
            Notices = [.. Remarks(entry), .. FormulaWarning(entry, TaitSurface.Name, TaitSurface.Formula)],
        };
        return Array.TrueForAll([surface.Kelvin.Min, surface.Kelvin.Max], kelvin => surface.Density(kelvin, surface.Pascals.Max) >= surface.Density(kelvin, surface.Pascals.Min))
            ? surface
            : throw entry.Fault("gives no density that rises with the pressure throughout its ranges. Check the parameters and their units");
    }

    private static double[] Parameters(JsonField entry, string[] keys)
    {
        JsonField given = entry.Required("parameters");
        given.Allow(keys);
        return Array.ConvertAll(keys, key => given.Required(key).Number());
    }

    // Not refused, since a later version may word a formula otherwise; but someone who edits the text may believe that it is computed.
    private static Notice[] FormulaWarning(JsonField entry, string name, string formula) =>
        entry["formula"]?.String() is not string written || written.Where(c => c != ' ').SequenceEqual(formula.Where(c => c != ' '))
            ? []
            : [new(NoticeKind.Reading, $"The substance file gives the formula {Text.Quote(written)}, but {name} is computed as {formula}. Check that the parameters are for that.")];

    private static (double Min, double Max) Range(JsonField field, string of = "temperatures") =>
        Array.ConvertAll(field.Items(MostKnots), item => item.Positive()) is [double min, double max] && min <= max ? (min, max) : throw field.Fault($"must be two {of}, the lower first");

    private static IntervalTable Interval(JsonField field)
    {
        field.Allow("T_K", "log_half_width");
        double[] kelvin = Array.ConvertAll(field.Required("T_K").Items(MostKnots), item => item.Positive());
        double[] widths = Array.ConvertAll(field.Required("log_half_width").Items(MostKnots), item => item.Element.ValueKind == JsonValueKind.Null ? double.NaN : item.NotNegative());
        return kelvin.Length > 0 && kelvin.Length == widths.Length && kelvin.Zip(kelvin.Skip(1)).All(pair => pair.First < pair.Second)
            ? new IntervalTable(kelvin, widths)
            : throw field.Fault("must have rising temperatures, and one half-width for each");
    }

    private static Basis BasisOf(JsonField? entry) => entry?["basis"] is not JsonField basis ? Basis.Compiled
        : Array.IndexOf(Names.Bases, basis.String().Trim().ToLowerInvariant()) is >= 0 and int index ? (Basis)index
        : throw basis.Fault($"must be one of {string.Join(", ", Names.Bases)}");

    private static string Method(JsonField? entry) => entry?["method"]?.String() ?? "supplied";

    private static string[] Sources(JsonField? entry) => entry?["sources"]?.Strings() ?? ["your substance file"];

    private static IEnumerable<Notice> Remarks(JsonField? entry) => (entry?["warnings"]?.Strings() ?? []).Select(text => new Notice(NoticeKind.Other, text));
}

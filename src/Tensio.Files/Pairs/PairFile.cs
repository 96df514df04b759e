using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Tensio.Files.Pairs;
using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Files;

/// <summary>A fitted pair of your own, as a JSON file with a version.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter, so no call is ambiguous.")]
public static class PairFile
{
    internal const int Format = 1;
    internal const string Kind = "pair";

    /// <summary>Loads a pair.</summary>
    /// <param name="path">The file.</param>
    /// <param name="find">Looks up a component by a name, a CAS number, an InChIKey or a structure, if some are your own; by default, in the databank.</param>
    /// <exception cref="TensioException">The file cannot be read, is of a newer format, holds an unknown key or a bad value, or names an unknown substance.</exception>
    public static Pair Load(string path, Func<string, Substance>? find = null) => PairJsonReader.Read(Input.Read(path), find ?? Substance.Find);

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <inheritdoc cref="Load(string, Func{string, Substance})" path="/exception"/>
    public static Pair Load(Stream stream, Func<string, Substance>? find = null) => PairJsonReader.Read(Input.Read(stream), find ?? Substance.Find);

    /// <summary>Writes a pair file, whole or not at all.</summary>
    /// <exception cref="TensioException">The file cannot be written, or the pair is the databank's.</exception>
    public static void Save(Pair pair, string path) => AtomicFile.WriteText(path, ToJson(pair));

    /// <summary>Writes the same to a stream, as UTF-8, and leaves it open.</summary>
    /// <exception cref="TensioException">The pair is the databank's.</exception>
    public static void Save(Pair pair, Stream stream) => stream.Write(Encoding.UTF8.GetBytes(ToJson(pair)));

    internal static string ToJson(Pair pair)
    {
        FittedModel own = pair.Own as FittedModel ?? throw new TensioException($"{pair} comes from the databank, where it can be found again. Only a fitted pair can be saved.");
        using var bytes = new MemoryStream();
        using var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("kind", Kind);
        List(json, "components", [pair.First, pair.Second], substance => Object(json,
            [("name", substance.Name), ("cas", substance.Cas), ("inchikey", substance.InChIKey), ("smiles", substance.Smiles)]));
        json.WriteString("model", own.Name);
        Numbers(json, "parameters", own.Terms.Values.Select(one => (one.Key, one.Value)));
        if (own.Name != PairTerms.Nrtl)
        {
            Numbers(json, "nrtl", PairTerms.Of(pair.Parameters).Values.Where(one => one.Value != 0).Select(one => (one.Key, one.Value)));
        }

        json.WriteString("vapor", own.IdealVapor ? "ideal" : "real");
        json.WriteNumber("T_min_K", pair.MinKelvin);
        json.WriteNumber("T_max_K", pair.MaxKelvin);
        if (pair.Error?.Invoke(pair.MinKelvin) is PairError error)
        {
            Numbers(json, "errors", PairJsonReader.ErrorKeys.Zip([error.Middle, error.Skew, error.FirstDilute, error.SecondDilute, error.Enthalpy]));
        }

        List(json, "sources", pair.Sources, json.WriteStringValue);
        List(json, "warnings", pair.Notices, notice => Object(json, [("kind", PairJsonReader.NameOf(notice.Kind)), ("text", notice.Text)]));
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(bytes.ToArray()) + "\n";
    }

    private static void List<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        items.ToList().ForEach(write);
        json.WriteEndArray();
    }

    private static void Numbers(Utf8JsonWriter json, string name, IEnumerable<(string Key, double Value)> members)
    {
        json.WriteStartObject(name);
        members.ToList().ForEach(member => json.WriteNumber(member.Key, member.Value));
        json.WriteEndObject();
    }

    private static void Object(Utf8JsonWriter json, (string Key, string? Value)[] members)
    {
        json.WriteStartObject();
        Array.ForEach(Array.FindAll(members, member => member.Value is not null), member => json.WriteString(member.Key, member.Value));
        json.WriteEndObject();
    }
}
